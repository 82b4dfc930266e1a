package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.columns.Collocation;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.front.Waves;

/** Each hypothesis of the contraction theorem, broken. */
class FalseTwinsTest {
  private static final String ENDS = "contraction.ends";
  private static final String DEFECT = "contraction.defect";
  private static final String RESIDUAL = "contraction.residual";
  private static final String POSITIVE = "contraction.positive";
  private static final String PUSHED = "u = dxx(u) + u * (1 - u) * (1 + 8 * u)";

  private final Fronts fisher = Fronts.of(Fronts.FISHER, "5");
  private final Fronts burning = Fronts.of(Fronts.BURNING, "3");

  private static Fronts bent(Fronts front, int from, int to, IntToDoubleFunction change) {
    int zero = (front.witness().ansatz().before() - 1) * front.witness().ansatz().refinement() + 1;
    return front.<List<double[]>>with(
        "ansatz.coefficients",
        all ->
            Lists.map(
                all,
                c ->
                    IntStream.range(0, c.length)
                        .mapToDouble(
                            j ->
                                c[j]
                                    + (j - zero >= from && j - zero < to
                                        ? change.applyAsDouble(j - zero)
                                        : 0))
                        .toArray()));
  }

  @Test
  void theHonestOnesAreProved() {
    assertThat(fisher.failure()).isEqualTo("none");
    assertThat(burning.failure()).isEqualTo("none");
  }

  @Test
  void aTubeThatIsMovedOrNarrowedHoldsNoFixedPoint() {
    assertThat(fisher.<Double>with("ansatz.amplitude", a -> a * (1 + 1e-8)).failure())
        .isEqualTo(RESIDUAL);
    assertThat(bent(fisher, 100, 200, j -> 1e-8).failure()).isEqualTo(RESIDUAL);
    assertThat(fisher.scaled("radii", 0.6).failure()).isEqualTo(RESIDUAL);
    assertThat(burning.<double[]>with("radii", r -> new double[] {r[0], r[1], r[2] / 2}).failure())
        .isEqualTo(RESIDUAL);
  }

  /** The half to the right of ξ = 0 starts with another slope. */
  @Test
  void aKinkShowsInTheResidual() {
    assertThat(bent(fisher, 0, 2000, j -> 1e-10 * (j + 0.5) * Math.exp(-j / 50.0)).failure())
        .isEqualTo(RESIDUAL);
  }

  @Test
  void aWrongStateBehindIsFound() {
    assertThat(fisher.scaled("ansatz.behind", 1.000001).failure()).isEqualTo(ENDS);
    assertThat(fisher.scaled("ansatz.behind", 0).failure()).isEqualTo(DEFECT);
    assertThat(burning.scaled("ansatz.behind", 1.00000001).failure()).isEqualTo(RESIDUAL);
    assertThat(burning.<double[]>with("ansatz.behind", z -> new double[] {z[0], 1e-12}).failure())
        .isEqualTo(ENDS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S = -S * I; I = S * I - I; R = I | 0.5 0 0.3 | 0 2",
        "S = 0 * (1 - S) - S * I; I = S * I - I | 0.5 0 | 0",
        "S = 1 - S - 2 * S * I; I = 2 * S * I - I | 0.5 0.5 | ''",
        "S = 1e-20 * (1 - S) - S * I; I = S * I - I | 0.5 0 | no",
        "S = -S * I; I = S * I - I; R = 1e-30 * S | 0.5 0 0.3 | no",
        "S = 1 - S - S * I; I = S * I - I | 0 0 | no",
        "S = I - 2 * S * I; I = 2 * S * I - I | 0.5 0.5 | no"
      })
  void onlyExactEquilibriaAreStatesBehind(String equations, String guess, String free) {
    assertThat(
            Undecided.attempt(
                    () ->
                        StateBehind.near(
                            Settings.of(Fronts.model(equations), false).doubles(),
                            Arrays.stream(guess.split(" "))
                                .mapToDouble(Double::parseDouble)
                                .toArray(),
                            newton -> newton))
                .map(state -> String.join(" ", Lists.map(state.free(), String::valueOf)))
                .orElse("no"))
        .isEqualTo(free);
  }

  /**
   * Fisher's roots are 2 and 3 ahead, and −1 behind. The others' are 0.38 ahead, where 2λ is the
   * next exponent, and −0.19 behind.
   */
  @Test
  void aWeightOutsideItsExponentsFails() {
    assertThat(fisher.set("weights.gamma", 1.9).failure()).isEqualTo(ENDS);
    assertThat(fisher.set("weights.gamma", 3.2).failure()).isEqualTo(DEFECT);
    assertThat(fisher.set("weights.beta", 1.2).failure()).isEqualTo(DEFECT);
    assertThat(fisher.set("weights.beta", 0.0).failure()).isEqualTo(ENDS);
    assertThat(burning.set("weights.alpha", 0.0).failure()).isEqualTo(ENDS);
    assertThat(burning.set("weights.alpha", 0.6).failure()).isEqualTo(ENDS);
    assertThat(burning.set("weights.alpha", 0.05).failure()).isEqualTo(DEFECT);
    assertThat(burning.set("weights.beta", 0.25).failure()).isEqualTo(DEFECT);
  }

  /**
   * The groups' difference has the next root, 1 + √0.1, and γ = 1.4 is allowed in every other way.
   */
  @Test
  void aWeightPastTheNextRootFails() {
    Model model =
        Models.typed(
            "u v",
            "u = dxx(u) + 0.95 * u + 0.05 * v - u * u; v = dxx(v) + 0.95 * v + 0.05 * u - v * v");
    Fronts front = Fronts.of(Models.prove(model, "1x"));
    assertThat(front.witness().weights().gamma()).isBetween(1.0, 1 + Math.sqrt(0.1));
    assertThat(front.failure()).isEqualTo("none");
    assertThat(front.set("weights.gamma", 1.4).failure()).isEqualTo(DEFECT);
  }

  /** With this drift, σ = λ² + 5λ + 6 at the speed 5 has the roots −3 and −2. */
  @Test
  void aNegativeRootIsNoLeadingEdge() {
    List<BigDecimal> one = List.of(BigDecimal.ONE);
    Witness.Roots roots =
        new Witness.Roots(
            0,
            List.of(
                new Witness.Probe(new BigDecimal("-3.000001"), one),
                new Witness.Probe(new BigDecimal("-2.999999"), one)),
            List.of(),
            1);
    assertThat(
            Undecided.attempt(
                () ->
                    Waves.of(
                        Settings.of(Fronts.model(Fronts.FISHER + " + 10 * dx(u)"), false),
                        new Speed.Given(new BigDecimal(5)),
                        Optional.of(roots),
                        Optional.empty())))
        .isEmpty();
  }

  @Test
  void theEdgeOfAnotherSpeedOrModelDoesNotServe() {
    assertThat(
            new Fronts(Models.prove(Fronts.model(Fronts.FISHER), "5.000001"), fisher.witness())
                .failure())
        .isEqualTo(ENDS);
    assertThat(
            new Fronts(Models.prove(Fronts.model(Fronts.FISHER), "1x"), fisher.witness()).failure())
        .isEqualTo(ENDS);
    assertThat(
            new Fronts(
                    Models.prove(Fronts.model(Fronts.FISHER + " * (1 + 1e-7 * u)"), "5"),
                    fisher.witness())
                .failure())
        .isEqualTo(RESIDUAL);
    assertThat(
            new Fronts(
                    Models.prove(
                        Models.typed(
                            "u",
                            "u = dxx(u) + 6 * u * (1 - u)",
                            "parameters.p = { from = 1, to = 2 }"),
                        "5"),
                    fisher.witness())
                .failure())
        .isEqualTo(ENDS);
  }

  /** The extra term is 0 wherever it is defined, and so is its derivative's formula. */
  @Test
  void aReactionMustBeDefinedOnTheWholeTube() {
    assertThat(
            new Fronts(
                    Models.prove(
                        Fronts.model(Fronts.FISHER + " + (u - u) * log((u - 0.5)^2 - 0.01)"), "5"),
                    fisher.witness())
                .failure())
        .isEqualTo(DEFECT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.2", "1x"})
  void thePushedFrontsConnectionsAreNoWaves(String speed) {
    assertThat(Fronts.of(PUSHED, speed).failure()).isEqualTo(POSITIVE);
  }

  @Test
  void aboveItsOwnSpeedThePushedFrontIsOne() {
    assertThat(Fronts.of(PUSHED, "2.6").failure()).isEqualTo("none");
  }

  /** R is 0 ahead, so the tube cannot show its sign there. */
  @ParameterizedTest
  @CsvSource({
    "u - R, true",
    "u * u - R - 1e-15 * u * (1 - u), false",
    "u - R + 9 * R * (1 - R), false"
  })
  void theComparisonNeedsSourcesThatAreNotNegativeAndASupersolution(
      String reaction, boolean holds) {
    Model model = Fronts.model(Fronts.FISHER + "; R = dxx(R) + " + reaction);
    Contraction tube = Fronts.of(Fronts.FISHER + "; R = dxx(R) + u - R", "5").contraction(model);
    assertThat(new Positivity(tube, Settings.of(model, false)).holds()).isEqualTo(holds);
  }

  @Test
  void aTubeThatReachesZeroOnTheLeadingEdgeShowsNothing() {
    Model model = Fronts.model(Fronts.FISHER);
    assertThat(
            new Positivity(
                    fisher.set("radii", new double[] {2}).contraction(model),
                    Settings.of(model, false))
                .holds())
        .isFalse();
  }

  private static ColumnSource spoilt(DoubleUnaryOperator change) {
    return (operator, tiling) -> {
      ColumnSource.Solver honest = Collocation.COLUMNS.prepare(operator, tiling);
      return (block, compartments) -> {
        ColumnSource.Batch batch = honest.columns(block, compartments);
        Arrays.stream(batch.splines())
            .flatMap(Arrays::stream)
            .forEach(row -> Arrays.setAll(row, b -> change.applyAsDouble(row[b])));
        return batch;
      };
    };
  }

  @Test
  void wrongColumnsNeverProve() {
    Random random = new Random(14);
    for (DoubleUnaryOperator change :
        List.<DoubleUnaryOperator>of(
            x -> 0,
            x -> -x,
            x -> 2 * x,
            x -> Double.NaN,
            x -> 1e308,
            x -> x * (1 + random.nextGaussian()),
            x -> x == 0 ? 1e-200 : x)) {
      assertThat(burning.failure(spoilt(change))).isEqualTo(DEFECT);
    }
    assertThat(burning.failure(ColumnSource.NONE)).isEqualTo(DEFECT);
    assertThat(
            burning.failure(
                (operator, tiling) ->
                    Collocation.COLUMNS.prepare(
                        operator,
                        new Tiling(
                            tiling.mesh(),
                            new Indices(tiling.window().from() + 1, tiling.window().to() + 1),
                            tiling.length(),
                            tiling.gap(),
                            tiling.overlap()))))
        .isEqualTo(DEFECT);
  }

  /** However few its columns, a long stencil on a long mesh has a matrix that is too large. */
  @Test
  void theBudgetCountsTheFactorisation() {
    LineMesh honest =
        Fronts.of(Fronts.DELAYED, "2").contraction(Fronts.model(Fronts.DELAYED)).mesh();
    Cells cells =
        new Cells(
            Interval.point(0.0004), 9000, 9000, honest.cells().gamma(), honest.cells().beta());
    assertThat(Tiling.work(LineMesh.of(honest.equations(), cells, 0.1, LineMesh.COARSE_DEPTH), 1))
        .isGreaterThan(Tiling.MOST_WORK);
  }

  @Test
  void aWitnessThatDoesNotFitTogetherIsLeftUndecided() {
    for (String path :
        List.of(
            "ansatz.refinement",
            "ansatz.before",
            "ansatz.after",
            "inverse.from",
            "inverse.to",
            "inverse.leftReach",
            "inverse.rightReach")) {
      for (int value : new int[] {Integer.MIN_VALUE, 0, Integer.MAX_VALUE}) {
        assertThat(fisher.set(path, value).failure()).as(path).isEqualTo(ENDS);
      }
    }
    for (String path :
        List.of(
            "ansatz.step", "ansatz.amplitude", "weights.alpha", "weights.beta", "weights.gamma")) {
      for (double value : new double[] {Double.NaN, -1, 1e300}) {
        assertThat(fisher.set(path, value).failure())
            .as("%s = %s", path, value)
            .isNotEqualTo("none");
      }
    }
    for (String path : List.of("ansatz.behind", "inverse.damping", "radii")) {
      for (double[] value : new double[][] {{}, {Double.NaN}, {-1}, {1, 1}}) {
        assertThat(fisher.set(path, value).failure()).as(path).isNotEqualTo("none");
      }
    }
    for (String path : List.of("ansatz.coefficients", "weights.values")) {
      for (List<double[]> value : List.of(List.<double[]>of(), List.of(new double[7]))) {
        assertThat(fisher.set(path, value).failure()).as(path).isEqualTo(ENDS);
      }
    }
    assertThat(fisher.set("window", List.of()).failure()).isEqualTo(ENDS);
    assertThat(fisher.set("window", List.of(BigDecimal.ONE, BigDecimal.ONE)).failure())
        .isEqualTo(ENDS);
  }
}
