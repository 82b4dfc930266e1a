package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Behind;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.Models;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.claim.Judge;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.FrontTheory;
import org.wavecert.theories.front.Invaders;
import org.wavecert.theories.statement.Condition;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.Tolerance;

/** Fronts of a reducible Θ. */
class InvadersTest {
  private static final String ENDS = "contraction.ends";

  /** At the speed 5 each has an exact front. They decay as e^{2ξ} and as e^ξ. */
  private static final String APART =
      "u = dxx(u) + 6 * u * (1 - u); v = 2 * dxx(v) + 3 * v * (1 - v)";

  private static final Fronts FRONT = found("u v", APART, "5");

  private static Fronts found(String infected, String equations, String speed) {
    return Fronts.of(Models.prove(Models.typed(infected, equations), speed));
  }

  private static Witness.Invader other() {
    return FRONT.witness().ansatz().invaders().get(0);
  }

  private static String withAmplitude(DoubleUnaryOperator change) {
    return FRONT
        .set(
            "ansatz.invaders",
            List.of(
                new Witness.Invader(
                    other().row(), other().roots(), change.applyAsDouble(other().amplitude()))))
        .failure();
  }

  private static String on(String infected, String equations, String speed) {
    return new Fronts(Models.prove(Models.typed(infected, equations), speed), FRONT.witness())
        .failure();
  }

  @Test
  void theTubeHoldsTheExactFronts() {
    Findings findings = FRONT.findings();
    assertThat(findings.behind()).isEqualTo(Behind.ENDEMIC);
    assertThat(findings.front().orElseThrow().width().doubleValue()).isLessThan(1e-8);
    int later = other().row() - 1;
    double[] rates = {2, 1};
    Interval amplitude =
        Interval.point(other().amplitude())
            .mul(
                Interval.point(FRONT.witness().ansatz().amplitude())
                    .pow(Interval.point(-rates[later] / rates[1 - later])));
    for (int xi = -12; xi <= 20; xi++) {
      for (int k = 0; k < 2; k++) {
        Interval mode =
            Interval.point(rates[k] * xi).exp().mul(k == later ? amplitude : Interval.ONE);
        Interval exact = Interval.ONE.div(Interval.ONE.add(Interval.ONE.div(mode.sqrt())).sqr());
        Interval tube = findings.tube().orElseThrow().enclose(k, Interval.point(xi));
        assertThat(tube.sub(exact).contains(0)).as("%s at %s", k, xi).isTrue();
      }
    }
  }

  @Test
  void whatFailsForThisWaveMayHoldForAnother() {
    Judge judge = new Judge(FRONT.findings(), Optional.empty(), Optional.empty(), 30);
    Expr peak = Expr.name("peak.v");
    assertThat(judge.decide(new Condition.Less(peak, Expr.of(2), true))).isEqualTo(Verdict.PROVED);
    assertThat(judge.decide(new Condition.Less(Expr.of(2), peak, true)))
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(judge.decide(new Condition.Less(Expr.name("c_star"), Expr.of(2), true)))
        .isEqualTo(Verdict.REFUTED);
  }

  @Test
  void aTableMayHoldThePeakOfAnotherWave() {
    assertThat(agrees("peak.v", 1)).isEqualTo(Verdict.PROVED);
    assertThat(agrees("peak.v", 3)).isEqualTo(Verdict.UNDECIDED);
    assertThat(agrees("c_star", 3)).isEqualTo(Verdict.REFUTED);
  }

  private static Verdict agrees(String quantity, int own) {
    return Judge.agrees(
        FRONT.findings(),
        Quantities.parse(quantity).orElseThrow(),
        Optional.of(BigDecimal.valueOf(own)),
        new Tolerance(new BigDecimal("0.01"), false));
  }

  @Test
  void eachGrowingBlockNeedsItsOwnMode() {
    assertThat(FRONT.set("ansatz.invaders", List.of()).failure()).isEqualTo(ENDS);
    assertThat(FRONT.set("ansatz.invaders", List.of(other(), other())).failure()).isEqualTo(ENDS);
    for (int row : new int[] {0, 3 - other().row(), 3}) {
      Witness.Invader misplaced = new Witness.Invader(row, other().roots(), other().amplitude());
      assertThat(FRONT.set("ansatz.invaders", List.of(misplaced)).failure()).isEqualTo(ENDS);
    }
    assertThat(withAmplitude(a -> -a)).isEqualTo(ENDS);
    assertThat(withAmplitude(a -> a * (1 + 1e-7))).isEqualTo("contraction.residual");
    assertThat(on("u v", APART.replace("6 *", "6.000001 *"), "5")).isEqualTo(ENDS);
    assertThat(on("u v", APART.replace("3 *", "3.000001 *"), "5")).isEqualTo(ENDS);
  }

  @Test
  void eachWeightMustFallFasterThanItsOwnMode() {
    double[] rates = FRONT.witness().weights().rates();
    for (double[] wrong :
        new double[][] {{1.9, rates[1]}, {rates[0], 0.9}, {rates[0] + 0.1, rates[1]}, {rates[0]}}) {
      assertThat(FRONT.set("weights.rates", wrong).failure()).isEqualTo(ENDS);
    }
    // With u's rate for both, the weight of v is past its second root.
    assertThat(FRONT.set("weights.rates", new double[0]).failure()).isEqualTo("contraction.defect");
  }

  /** However little v feeds u, it outweighs the mode of u far ahead. */
  @Test
  void aModeThatFeedsAnotherBlockIsNotLeftOut() {
    String fed = APART.replace("(1 - u)", "(1 - u) + 1e-30 * v * (1 - v)");
    assertThat(on("u v", fed, "5")).isIn("contraction.defect", "contraction.residual");
    Fronts twin = new Fronts(Models.prove(Models.typed("u v", fed), "5"), FRONT.witness());
    Problem problem =
        new FrontTheory(ColumnSource.NONE)
            .problem(twin.proof().findings().thresholds(), twin.witness());
    assertThat(problem.residual(Contraction.of(problem, twin.witness()))).isInfinite();
  }

  /** The roots of v are those at its speed 5, which is the linear speed of u. */
  @Test
  void theCriticalSpeedIsThatOfTheFastestBlock() {
    Witness.Invader v = new Witness.Invader(2, rootsOfV(), 1);
    assertThat(critical("6.25", "3", v)).isPresent();
    assertThat(critical("6.25", "4", v)).isEmpty();
  }

  private static Witness.Roots rootsOfV() {
    ThresholdSearch search = new ThresholdSearch(linear("6.25", "3"), 8).within(List.of(1));
    search.criticalSpeed();
    return search.preciseRoots(BigDecimal.valueOf(5)).found().orElseThrow();
  }

  private static LinearHypotheses linear(String first, String second) {
    return Settings.linear(
        Settings.of(
            Models.typed("u v", APART.replace("6 *", first + " *").replace("3 *", second + " *")),
            false));
  }

  private static Optional<WaveEquations> critical(String first, String second, Witness.Invader v) {
    LinearHypotheses linear = linear(first, second);
    return Undecided.attempt(
        () ->
            Invaders.equations(
                linear,
                new Speed.Critical(),
                Optional.empty(),
                new ThresholdSearch(linear, 36).within(List.of(0)).criticalSpeed().found(),
                List.of(v)));
  }

  @Test
  void aBlockMayFeedASlowerOneAndAFollower() {
    Findings findings =
        found(
                "u v h",
                "u = dxx(u) + u * (1 - u); v = dxx(v) + 0.5 * v * (1 - v) + u;"
                    + " h = dxx(h) + v - h",
                "2.5")
            .findings();
    assertThat(findings.behind()).isEqualTo(Behind.ENDEMIC);
    assertThat(findings.tube().orElseThrow().enclose(2, Interval.point(1e6)).contains(2)).isTrue();
  }
}
