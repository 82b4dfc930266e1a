package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.FrontKind;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;

/**
 * A front of unknown speed holds the ones that are known exactly, and each hypothesis has a false
 * twin.
 */
class SteepFrontTest {
  private static final String ENDS = "contraction.ends";
  private static final String DEFECT = "contraction.defect";
  private static final String RESIDUAL = "contraction.residual";
  private static final String SPEED = "contraction.speed";
  private static final String POSITIVE = "contraction.positive";

  private final Fronts nagumo = Fronts.selected(Models.example("steep/nagumo"));
  private final Fronts pushed = Fronts.selected(Models.example("steep/hadeler-rothe"));

  private static void holdsLogistic(Findings findings, Interval speed, Interval rate) {
    Enclosure proved = findings.quantity(Quantity.FRONT_SPEED).orElseThrow();
    assertThat(proved.toInterval().contains(speed)).as("%s in %s", speed, proved).isTrue();
    assertThat(proved.toInterval().width()).isLessThan(1e-8);
    double width = findings.front().orElseThrow().width().doubleValue();
    assertThat(width).isLessThan(1e-6);
    for (double xi = -60; xi < 60; xi += 0.0625) {
      Interval exact = Interval.ONE.div(Interval.ONE.add(rate.mul(Interval.point(-xi)).exp()));
      Interval tube = findings.tube().orElseThrow().enclose(0, Interval.point(xi));
      assertThat(tube.sub(exact).contains(0)).as("at %s", xi).isTrue();
      assertThat(tube.width()).isLessThanOrEqualTo(width);
    }
  }

  @Test
  void theExactFrontsAreEnclosed() {
    Random random = new Random(26);
    Interval two = Interval.point(2);
    for (int k = 0; k < 3; k++) {
      BigDecimal a = BigDecimal.valueOf(k == 0 ? 500 : 50 + random.nextInt(900), 3);
      Findings bistable = Models.selected(Models.example("steep/nagumo", "a=" + a)).findings();
      holdsLogistic(
          bistable,
          Interval.ONE.sub(two.mul(Interval.of(a))).div(two.sqrt()),
          Interval.ONE.div(two.sqrt()));
      assertThat(bistable.conclusion().kind()).contains(FrontKind.BISTABLE);
      BigDecimal nu = BigDecimal.valueOf(k == 0 ? 220 : 250 + random.nextInt(3000), 2);
      Findings fast = Models.selected(Models.example("steep/hadeler-rothe", "nu=" + nu)).findings();
      holdsLogistic(
          fast,
          Interval.of(nu).add(two).div(two.mul(Interval.of(nu)).sqrt()),
          Interval.of(nu).div(two).sqrt());
      assertThat(fast.conclusion().kind()).contains(FrontKind.PUSHED);
      assertThat(fast.isMinimal()).isFalse();
    }
  }

  @Test
  void belowTheChangeTheFrontIsPulled() {
    Findings findings = Models.selected(Models.example("steep/hadeler-rothe", "nu=1.9")).findings();
    assertThat(findings.conclusion().kind()).contains(FrontKind.PULLED);
    assertThat(findings.quantity(Quantity.SPREADING_SPEED).orElseThrow().toInterval().contains(2))
        .isTrue();
    assertThat(findings.conclusion().allSpeeds()).isTrue();
  }

  @Test
  void anIntervalThatMissesTheSpeedIsNotProved() {
    double slack = nagumo.witness().steep().orElseThrow().slack();
    assertThat(nagumo.scaled("radii", 10).failure()).isEqualTo("none");
    for (double shift : new double[] {-3, -1.05, 1.05, 3}) {
      assertThat(
              nagumo
                  .scaled("radii", 10)
                  .<Double>with("steep.speed", c -> c + shift * slack)
                  .failure())
          .isEqualTo(SPEED);
    }
    assertThat(nagumo.<Double>with("steep.speed", c -> c + 1e-3).failure()).isEqualTo(RESIDUAL);
    assertThat(nagumo.set("steep.slack", slack / 1e4).failure()).isEqualTo(SPEED);
  }

  /** With −ψ the scalar has the other sign at each end, which the residuals there betray. */
  @ParameterizedTest
  @ValueSource(doubles = {-1, 0.2, 0})
  void aForgedSignAtAnEndIsNotProved(double factor) {
    Fronts forged =
        nagumo
            .scaled("radii", 100)
            .<List<double[]>>with(
                "steep.load",
                all -> Lists.map(all, row -> Arrays.stream(row).map(x -> factor * x).toArray()));
    assertThat(forged.failure()).isEqualTo(factor == 0 ? DEFECT : SPEED);
  }

  /** At c = 2.5 the roots ahead are 0.5 and 2. */
  @Test
  void aWeightOrASupersolutionOutsideTheRootsFails() {
    assertThat(pushed.set("weights.gamma", 2.2).failure()).isEqualTo(DEFECT);
    for (double kappa : new double[] {0, 0.49, 1.9, -0.1, Double.NaN}) {
      assertThat(pushed.set("steep.kappa", kappa).failure())
          .as("κ = %s", kappa)
          .isEqualTo(POSITIVE);
    }
    assertThat(pushed.set("steep.kappa", 0.51).failure()).isEqualTo("none");
    assertThat(pushed.scaled("steep.eta", -1).failure()).isEqualTo(POSITIVE);
  }

  /** The delayed gain leaves σ(κ, c) < 0 only on an interval, which the check must see as it is. */
  @Test
  void theSupersolutionCountsWhatComesThroughAKernel() {
    Fronts front =
        Fronts.selected(
            Models.typed("u", "u = dxx(u) - u + delay((1.5 * u + 12 * u^2) / (1 + 4 * u^2), 0.7)"));
    double c = front.witness().steep().orElseThrow().speed();
    double root = 0;
    while (root * root - c * root - 1 + 1.5 * Math.exp(-0.7 * c * root) > 0) {
      root += 1e-5;
    }
    assertThat(front.set("steep.kappa", 1.002 * root).failure()).isEqualTo("none");
    assertThat(front.set("steep.kappa", 0.998 * root).failure()).isEqualTo(POSITIVE);
  }

  @Test
  void aWitnessThatDoesNotFitIsLeftUndecided() {
    for (String path : List.of("steep.speed", "steep.slack")) {
      for (double value : new double[] {Double.NaN, Double.POSITIVE_INFINITY}) {
        assertThat(nagumo.set(path, value).failure()).isEqualTo(ENDS);
      }
    }
    assertThat(nagumo.set("steep.slack", 0.0).failure()).isEqualTo(ENDS);
    assertThat(nagumo.set("steep.load", List.of()).failure()).isEqualTo(ENDS);
    assertThat(nagumo.set("steep.eta", new double[0]).failure()).isEqualTo(ENDS);
    assertThat(nagumo.set("steep.load", List.of(new double[3])).failure()).isEqualTo(DEFECT);
  }

  @Test
  void itSaysNothingOfAGivenSpeedOrOfOtherEquations() {
    Model model = Models.example("steep/hadeler-rothe");
    assertThat(new Fronts(Models.prove(model, "2.1"), pushed.witness()).failure()).isEqualTo(ENDS);
    assertThat(nagumo.on(Models.example("steep/nagumo", "a=0.250001")).failure())
        .isEqualTo(RESIDUAL);
  }

  /** The tube cannot see a source of −1e-17, but the algebra does. */
  @Test
  void aSteepConnectionThatDipsBelowZeroIsNoWave() {
    String equations = "u = dxx(u) + u * (1 - u) * (u - 0.25); R = dxx(R) + u^2 - R";
    Fronts front = Fronts.selected(Models.typed("u", equations));
    assertThat(front.failure()).isEqualTo("none");
    assertThat(front.on(Models.typed("u", equations + " - 1e-17 * u * (1 - u)")).failure())
        .isEqualTo(POSITIVE);
  }

  /**
   * Without diffusion, only a jump against the flow keeps the infected from vanishing far ahead.
   */
  @ParameterizedTest
  @CsvSource({
    "'4 * (shift(u, 1) - 2 * u + shift(u, -1))', true",
    "'4 * (shift(u, -1) - u)', false",
    "'4 * (delay(u, 1) - u)', false",
    "'shift(u^2 * (u - 1)^2, 1)', false"
  })
  void theInfectedNeedAReasonToBePositive(String motion, boolean holds) {
    String growth = " + u * (1 - u) * (u - 0.2)";
    Fronts front =
        Fronts.selected(Models.typed("u", "u = 4 * (shift(u, 1) - 2 * u + shift(u, -1))" + growth));
    Model model = Models.typed("u", "u = " + motion + growth);
    assertThat(new Positivity(front.contraction(model), Settings.of(model, false)).isStrict())
        .isEqualTo(holds);
  }
}
