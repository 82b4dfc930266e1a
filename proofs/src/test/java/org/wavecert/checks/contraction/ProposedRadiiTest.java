package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.contraction.ContractionSearch;
import org.wavecert.certificates.CoreKind;
import org.wavecert.columns.Collocation;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.findings.Shown;
import org.wavecert.theories.front.WholeWave;

/** Radii that a source proposes are judged like a witness's own, on the same columns. */
class ProposedRadiiTest {
  private static final Fronts FRONT = Fronts.of(Fronts.BURNING, "1.2x");

  private static ColumnSource proposing(DoubleUnaryOperator change, int missing) {
    double[] honest = FRONT.witness().radii();
    return new ColumnSource() {
      @Override
      public ColumnSource.Solver prepare(LinearOperator operator, Tiling tiling) {
        return Collocation.COLUMNS.prepare(operator, tiling);
      }

      @Override
      public Optional<double[]> radii(Function<double[], Optional<FixedPoint>> bounds) {
        return Optional.of(Arrays.stream(honest).skip(missing).map(change).toArray());
      }
    };
  }

  private static Fronts thin() {
    return new Fronts(
        FRONT.proof(), FRONT.witness().withRadii(new double[FRONT.witness().radii().length]));
  }

  @Test
  void theEnclosuresAreThoseOfTheRadiiThatWereChecked() {
    Findings wider = thin().findings(proposing(r -> 100 * r, 0));
    assertThat(wider.front().orElseThrow().width().doubleValue())
        .isGreaterThan(50 * FRONT.findings().front().orElseThrow().width().doubleValue());
    assertThat(((WholeWave) wider.tube().orElseThrow()).contraction.witness().radii()[0])
        .isEqualTo(100 * FRONT.witness().radii()[0]);
  }

  @Test
  void radiiThatAreFalseOrDoNotFitProveNothing() {
    for (ColumnSource source :
        List.of(
            Collocation.COLUMNS,
            proposing(r -> r / 2, 0),
            proposing(r -> -r, 0),
            proposing(r -> Double.NaN, 0),
            proposing(r -> r, 1))) {
      assertThat(thin().failure(source)).isEqualTo("contraction.residual");
    }
    assertThat(thin().failure(proposing(r -> 1, 0))).isEqualTo("contraction.defect");
  }

  @Test
  void aSearchChecksOnceAndSavesWhatWasAccepted() {
    Proof proof = FRONT.proof();
    AtomicInteger checks = new AtomicInteger();
    ContractionSearch.Found found =
        ContractionSearch.find(
            proof.findings().thresholds().precisions(),
            proof.findings().speed().orElseThrow(),
            (witness, source) -> {
              checks.incrementAndGet();
              return new Fronts(proof, witness).findings(source);
            },
            Tiling.MOST_WORK);
    assertThat(checks).hasValue(1);
    Findings again = new Fronts(proof, found.witness()).findings();
    assertThat(again.front()).isPresent().isEqualTo(found.findings().front());
    assertThat(again.quantities()).isEqualTo(found.findings().quantities());
    assertThat(again.check(CoreKind.CONTRACTION_DEFECT).map(Shown::evidence))
        .isEqualTo(found.findings().check(CoreKind.CONTRACTION_DEFECT).map(Shown::evidence));
  }
}
