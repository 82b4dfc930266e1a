package org.wavecert.formats.certificate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Fate;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.statement.Certificates;
import org.wavecert.theories.statement.Conclusions;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.SandwichWitness;
import org.wavecert.theories.statement.TheoryKind;

class CertificateJsonTest {
  private static final Model MODEL =
      ModelFile.read(Path.of(System.getProperty("wavecert.root"), "examples/host-vector.toml"))
          .model();

  @Test
  void witnessesComeBackBitForBit() {
    double[] values =
        DoubleStream.concat(
                DoubleStream.of(-0.0, Double.MIN_VALUE, Double.MAX_VALUE, 2e23, 0.1),
                new Random(3)
                    .longs(20_000)
                    .mapToDouble(Double::longBitsToDouble)
                    .filter(Double::isFinite))
            .toArray();
    List<Witness> witnesses =
        List.of(
            new SandwichWitness.Barriers(
                Map.of("M", BigDecimal.TEN),
                List.of(new BigDecimal("1.50"), new BigDecimal("-1e-900")),
                List.of(),
                List.of(new SandwichWitness.Cover("x", -2, values)),
                List.of()));
    List<Witness> read = CertificateJson.parse(text(witnesses), "text").witnesses();
    assertThat(
            Arrays.equals(
                ((SandwichWitness.Barriers) read.get(0)).covers().get(0).breakpoints(), values))
        .isTrue();
    assertThat(read).usingRecursiveComparison().isEqualTo(witnesses);
  }

  @Test
  void onlyAnOptionalKeyMayBeLeftOut() {
    String mixed =
        "{'kind': 'mixed', 'first': {'at': {}, 'thresholds': {}}, 'second': {'at': {}, 'thresholds': {'reproduction': null}}}";
    assertThat(((RangeWitness.Mixed) read(mixed)).first().thresholds().reproduction()).isEmpty();
    String tube =
        "{'kind': 'tube', 'step': 1, 'first': 0, 'depth': 1, 'window_from': 0, 'window_to': 1, 'profiles': [{'lower': [], 'upper': []}]}";
    assertThat(read(tube)).isInstanceOf(SandwichWitness.Tube.class);
    assertThatThrownBy(() -> read(tube.replace("'step': 1,", "")))
        .hasMessageContaining("'step' is missing");
    assertThatThrownBy(() -> read(tube.replace("'step'", "'stride'")))
        .hasMessageContaining("unknown key");
    assertThatThrownBy(() -> read(tube.replace("'lower': []", "'lower': [1e400]")))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> read(tube.replace("'depth': 1", "'depth': 1.5")))
        .hasMessageContaining("whole");
  }

  @Test
  void aCertificateReadsBackAsTheSameText() {
    Certificate certificate =
        Certificates.of(
            MODEL,
            Optional.of(new Speed.Critical()),
            Map.of(Quantity.R0, new Enclosure(BigDecimal.ONE, BigDecimal.TEN)),
            Conclusions.of(Wave.NOT_COVERED, Behind.NOT_CLAIMED, false, false, Fate.NOT_CLAIMED),
            List.of(
                new Certificate.Stated(
                    TheoryKind.BARRIER_LOWER.of("Sh"), Verdict.REFUTED, Map.of("xi", "-12.5"))),
            Optional.of(
                new Certificate.Front(
                    BigDecimal.ONE.negate(), BigDecimal.TEN, new BigDecimal("1e-7"), false)),
            List.of(
                new Witness.Reproduction(
                    0, BigDecimal.ONE, List.of(BigDecimal.ONE), BigDecimal.TEN, List.of())));
    String text = CertificateJson.text(certificate);
    Certificate read = CertificateJson.parse(text, "text");
    assertThat(text).contains("\"kind\": \"reproduction\"", "\"lo_vector\"");
    assertThat(read.witnesses()).isEqualTo(certificate.witnesses());
    assertThat(read.checks()).isEqualTo(certificate.checks());
    assertThat(CertificateJson.text(read)).isEqualTo(text);
  }

  private static String text(List<Witness> witnesses, Certificate.Stated... checks) {
    return CertificateJson.text(
        Certificates.of(
            MODEL,
            Optional.empty(),
            Map.of(),
            Conclusions.of(Wave.UNDECIDED, Behind.NOT_CLAIMED, false, false, Fate.NOT_CLAIMED),
            List.of(checks),
            Optional.empty(),
            witnesses));
  }

  private static Witness read(String witness) {
    String json =
        text(List.of())
            .replace("\"witnesses\": []", "\"witnesses\": [" + witness.replace('\'', '"') + "]");
    return CertificateJson.parse(json, "text").witnesses().get(0);
  }

  @ParameterizedTest
  @MethodSource("org.wavecert.theories.statement.TheoryKind#all")
  void everyCheckIsKnownAgainByItsWords(CheckKind kind) {
    Proposition proposition = new Proposition(kind, Collections.nCopies(kind.places(), "x[1]"));
    assertThat(Wording.read(proposition.id(), Wording.of(proposition))).contains(proposition);
  }

  @Test
  void anUndecidedCheckCarriesNoFreeText() {
    String json =
        text(
            List.of(),
            new Certificate.Stated(
                CoreKind.LINEAR_MOVES.of(), Verdict.UNDECIDED, Map.of("hence", "a wave exists")));
    assertThat(CertificateJson.parse(json, "text").checks().get(0).counterexample()).isEmpty();
    assertThatThrownBy(
            () -> CertificateJson.parse(json.replace("linear.moves", "wave.exists"), "text"))
        .isInstanceOf(InvalidCertificate.class)
        .hasMessageContaining("no check 'wave.exists'");
    assertThatThrownBy(
            () ->
                CertificateJson.parse(
                    json.replace(
                        "\"linear.moves\"", "\"linear.moves\", \"statement\": \"a wave exists\""),
                    "text"))
        .isInstanceOf(InvalidCertificate.class)
        .hasMessageContaining("not what the check");
  }
}
