package org.wavecert.theories.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Theory;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.Models;
import org.wavecert.checks.verdict.Check;
import org.wavecert.columns.Collocation;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.jobs.Meter;
import org.wavecert.jobs.claims.ClaimsJob;
import org.wavecert.theories.Checker;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Claimed;
import org.wavecert.theories.statement.Partitions;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges;
import org.wavecert.theories.statement.TheoryKind;

/**
 * Claims over ranges, from the claims file to the certificate and back. For {@code sir}, R0 = β/γ
 * and c* = 2√(β − γ).
 */
class RulingTest {
  @TempDir Path dir;

  private ClaimsJob.Item decide(String model, String keys) throws IOException {
    Path file =
        Files.writeString(
            dir.resolve("c.toml"),
            "[[claim]]\nid = 'c'\nmodel = '"
                + Path.of("..", "examples", model + ".toml").toAbsolutePath()
                + "'\n"
                + keys.replace("; ", "\n"));
    return ClaimsJob.run(
            List.of(file),
            new ClaimsJob.Gate(Optional.empty(), Optional.empty(), false),
            dir,
            Meter.SILENT)
        .results()
        .get(0);
  }

  private static String rejection(Certificate certificate) {
    return Checker.verify(certificate, false, Collocation.COLUMNS).reason();
  }

  private static Certificate with(Certificate c, List<Witness> witnesses, Claimed claim) {
    return new Certificate(
        c.model(),
        c.speed(),
        c.quantities(),
        c.conclusion(),
        c.checks(),
        c.front(),
        witnesses,
        Optional.of(claim),
        Theory.ALL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "beddington-deangelis | set.beta = '15:25'; holds = 'c_star > 1' | REFUTED",
        "beddington-deangelis | set.beta = '19:21'; holds = 'endemic.S < 1' | PROVED",
        "beddington-deangelis | set.beta = '19:21'; holds = 'endemic.S * R0 < 0.58' | PROVED",
        "beddington-deangelis | set.beta = '15:25'; speed = '2'; holds = 'lambda_1 + lambda_2 > 2 * lambda_star' | PROVED",
        "sir | set.beta = '1.5:2.5'; holds = '(R0 - 2.1)^2 > 2.5e-13' | REFUTED",
        "sir | set.beta = '2:3'; holds = 'c_star >= 2' | UNDECIDED",
        "sir | set.beta = '0.5:3'; holds = 'c_star < 3' | UNDECIDED",
        "sir | set.beta = '1.5:3'; possible = 'c_star > R0 + 0.01' | REFUTED",
        "sir | set.beta = '1.5:3'; possible = 'c_star > R0 - 1e-6' | PROVED",
        "sir | set.beta = '1.5:3'; possible = 'R0 > 1' | PROVED",
        "sir | set.beta = '1.5:3'; holds = 'c_star = 2 * sqrt(beta - gamma)'; rel_tolerance = 1e-4 | PROVED",
        "sir | set.beta = '1.5:3'; holds = '-c_star = -2 * sqrt(beta - 1.001)'; rel_tolerance = 1e-4 | REFUTED",
        "sir | holds = 'c_star = 2.001'; abs_tolerance = 0.002 | PROVED",
        "sir | holds = 'c_star != 2.001'; abs_tolerance = 0.002 | REFUTED",
        "sir | set.beta = 2.0; rounded = ['beta']; quantity = 'c_star'; printed = '2.03141' | PROVED",
        "sir | set.beta = 2.00; rounded = ['beta']; quantity = 'c_star'; printed = '2.03141' | REFUTED",
        "sir | rounded = ['infected.I.diffusion']; quantity = 'c_star'; printed = '2.4' | PROVED",
        "sir | set.beta = '1.5:3'; holds = 'elasticity.c_star.beta > 0.74' | PROVED",
        "sir | set.beta = '1.5:3'; holds = 'derivative.R0.gamma > -2.99' | REFUTED",
        "systems/svir | set.alpha = '0:50'; possible = 'R0 < 1 and ahead.V > 0.49' | PROVED",
        "sir | quantity = 'rho'; at = { lambda = 1, speed = 2 }; printed = '1.000' | PROVED",
        "nonlocal-delay | quantity = 'c_star'; increasing = { in = 'radius', from = 1, to = 2 } | PROVED",
        "two-group-latent | quantity = 'c_star'; increasing = { in = 'd_I', from = 1, to = 2 } | PROVED",
        "systems/nicholson | speed = '1.5'; nonmonotone = 'N' | PROVED",
        "systems/fisher | speed = '2x'; holds = 'candidate_error < 1e-6' | PROVED",
        "sir | speed = '2/sqrt(2)'; wave = 'none' | PROVED",
        "sir | speed = 'sqrt(5)'; check = 'barrier.lower.I' | PROVED"
      })
  void theCertificateDecidesTheClaimAgainAndNoOtherWay(String model, String keys, Verdict verdict)
      throws IOException {
    ClaimsJob.Item item = decide(model, keys);
    assertThat(item.verdict()).as("%s", item.notes()).isEqualTo(verdict);
    Certificate certificate = CertificateJson.read(item.certificate());
    Claimed claim = Claimed.of(certificate).orElseThrow();
    for (Verdict stated : Verdict.values()) {
      assertThat(
              rejection(
                      with(
                          certificate,
                          certificate.witnesses(),
                          new Claimed("c", claim.assertion(), claim.at(), stated)))
                  .isEmpty())
          .as("%s", stated)
          .isEqualTo(stated == verdict || stated == Verdict.UNDECIDED);
    }
    assertThat(claim.verdict()).isEqualTo(verdict);
  }

  @Test
  void thePointThatDecidesIsExact() throws IOException {
    assertThat(
            new BigDecimal(
                decide("sir", "set.beta = '1.5:2.5'; holds = '(R0 - 2.1)^2 > 2.5e-13'")
                    .point()
                    .get("beta")))
        .isBetween(new BigDecimal("2.0999995"), new BigDecimal("2.1000005"));
    assertThat(decide("sir", "set.beta = '1/3:3'; holds = 'R0 > 1'").point())
        .isEqualTo(Map.of("beta", "1/3"));
    assertThat(decide("sir", "set.beta = '2:3'; holds = 'R0 > 1'").point()).isEmpty();
  }

  @Test
  void whatIsLeftUndecidedSaysHowMuchWasDecided() throws IOException {
    assertThat(decide("sir", "set.beta = '2:3'; holds = 'c_star >= 2'").notes())
        .anyMatch(note -> note.startsWith("It holds on 99.9999% of the ranges"));
  }

  @Test
  void aCoverMustBeWhole() throws IOException {
    Certificate honest =
        CertificateJson.read(
            decide("sir", "set.beta = '1.5:3'; holds = 'c_star < R0 + 0.01'").certificate());
    List<Partitions.Piece> pieces =
        Witness.first(honest.witnesses(), RangeWitness.Partition.class).orElseThrow().pieces();
    Function<List<Partitions.Piece>, String> with =
        changed ->
            rejection(
                with(
                    honest,
                    Lists.map(
                        honest.witnesses(),
                        w ->
                            w instanceof RangeWitness.Partition
                                ? new RangeWitness.Partition(changed)
                                : w),
                    Claimed.of(honest).orElseThrow()));
    assertThat(pieces).hasSizeGreaterThan(5);
    assertThat(with.apply(pieces)).isEmpty();
    for (int k = 0; k < pieces.size(); k++) {
      List<Partitions.Piece> fewer = new ArrayList<>(pieces);
      fewer.remove(k);
      assertThat(with.apply(fewer)).contains("leave it undecided");
    }
    assertThat(
            with.apply(
                Lists.map(
                    pieces,
                    piece ->
                        piece instanceof Partitions.Cut ? new Partitions.Cut("gamma") : piece)))
        .isNotEmpty();
    assertThat(with.apply(Collections.nCopies(1000, pieces.get(0)))).isNotEmpty();
    assertThat(with.apply(Collections.nCopies(1_000_000, pieces.get(0)))).isNotEmpty();
  }

  @Test
  void aPointMustLieInTheRangesAndDecide() throws IOException {
    Certificate honest =
        CertificateJson.read(decide("sir", "set.beta = '1.5:3'; holds = 'R0 < 2.9'").certificate());
    Partitions.Guess guess =
        Witness.first(honest.witnesses(), RangeWitness.Instance.class).orElseThrow().guess();
    for (String fraction : List.of("0.95", "0.9", "1.01")) {
      Witness point = new RangeWitness.Instance(Map.of("beta", new BigDecimal(fraction)), guess);
      assertThat(
              rejection(
                      with(
                          honest,
                          Lists.map(
                              honest.witnesses(),
                              w -> w instanceof RangeWitness.Instance ? point : w),
                          Claimed.of(honest).orElseThrow()))
                  .isEmpty())
          .isEqualTo(fraction.equals("0.95"));
    }
  }

  @Test
  void aClaimOnMonotonicityMustBeOfTheRangeThatWasChecked() throws IOException {
    Certificate honest =
        CertificateJson.read(
            decide(
                    "two-group-latent",
                    "quantity = 'c_star'; increasing = { in = 'd_I[1]', from = 1, to = 2 }")
                .certificate());
    Assertion.Monotone m = (Assertion.Monotone) Claimed.of(honest).orElseThrow().assertion();
    for (Assertion forged :
        List.of(
            new Assertion.Monotone(
                m.quantity(), m.name(), m.parameter(), true, m.from(), Expr.of(3)),
            new Assertion.Monotone(m.quantity(), "d_I", m.parameter(), true, m.from(), m.to()),
            new Assertion.Monotone(m.quantity(), "tau", m.parameter(), true, m.from(), m.to()),
            new Assertion.Monotone(
                m.quantity(), m.name(), m.parameter(), false, m.from(), m.to()))) {
      assertThat(
              rejection(
                  with(
                      honest,
                      honest.witnesses(),
                      new Claimed("c", forged, Optional.empty(), Verdict.PROVED))))
          .isNotEmpty();
    }
  }

  @Test
  void rangesThatTouchTheThresholdKeepABoundOnTheSpeed() {
    Proof proof = Models.prove(Models.example("sir", "beta=0.5:5"), "");
    Check bound = proof.findings().check(TheoryKind.RANGE_SPEED).orElseThrow();
    assertThat(bound.proved()).isTrue();
    assertThat(Double.parseDouble(bound.proposition().arguments().get(0))).isBetween(4.0, 4.000001);
    assertThat(proof.advice())
        .anyMatch(line -> line.contains("R0 is least at beta = 0.5; and greatest at beta = 5"))
        .anyMatch(line -> line.contains("'none' at beta = 0.5"));
    RangeWitness.Region lower =
        new RangeWitness.Region(
            Lists.map(
                Models.witness(proof, RangeWitness.Region.class).bounds(),
                b ->
                    b.quantity() == Ranges.Threshold.R0
                        ? b
                        : new Ranges.Bounds(
                            b.quantity(), b.lo(), b.below(), new BigDecimal("3.999"), b.above())));
    assertThat(Models.verdict(Models.forged(proof, lower), "range.c_star"))
        .isEqualTo(Verdict.UNDECIDED);
  }
}
