package org.wavecert.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.Witness;
import org.wavecert.interval.Enclosure;

class CertificateJsonTest {
  private static final Model MODEL =
      ModelFile.read(Path.of(System.getProperty("wavecert.root"), "examples/host-vector.toml"))
          .model();

  record Sample(
      double step,
      double[] values,
      int[] counts,
      List<BigDecimal> exact,
      Map<String, BigDecimal> named,
      Optional<String> addedLater) {}

  private static Sample again(String json) {
    return (Sample)
        WitnessJson.read(
            JsonReader.parse("{\"witnesses\": " + json + "}", "text", "file").require("witnesses"),
            Sample.class);
  }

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
    Sample sample =
        new Sample(
            0.1,
            values,
            new int[] {1, -2},
            List.of(new BigDecimal("1.50"), new BigDecimal("-1e-900")),
            Map.of("M", BigDecimal.TEN),
            Optional.of("x"));
    Sample read = again(JsonWriter.text(WitnessJson.data(sample, Sample.class)));
    assertThat(Arrays.equals(read.values(), values)).isTrue();
    assertThat(read).usingRecursiveComparison().isEqualTo(sample);
  }

  @Test
  void onlyAnOptionalKeyMayBeLeftOut() {
    String json = "{\"step\": 1, \"values\": [], \"counts\": [], \"exact\": [], \"named\": {}}";
    assertThat(again(json).addedLater()).isEmpty();
    assertThatThrownBy(() -> again(json.replace("\"step\": 1,", "")))
        .hasMessageContaining("'step' is missing");
    assertThatThrownBy(() -> again(json.replace("\"values\": []", "\"values\": [1e400]")))
        .hasMessageContaining("finite");
    assertThatThrownBy(() -> again(json.replace("\"counts\": []", "\"counts\": [1.5]")))
        .hasMessageContaining("whole");
  }

  @Test
  void aCertificateReadsBackAsTheSameText() {
    Certificate certificate =
        new Certificate(
            MODEL,
            Optional.of(new Speed.Critical()),
            Map.of("R0", new Enclosure(BigDecimal.ONE, BigDecimal.TEN)),
            Wave.NOT_COVERED,
            Behind.NOT_CLAIMED,
            List.of(
                new Certificate.Stated("a.b", "ξ < \"1\"", Verdict.REFUTED, Map.of("xi", "-12.5"))),
            Optional.of(
                new Certificate.Front(
                    BigDecimal.ONE.negate(), BigDecimal.TEN, new BigDecimal("1e-7"))),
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
}
