package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.ContractionTheory;
import org.wavecert.checks.Models;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.threshold.Thresholds;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.front.SteepFront;
import org.wavecert.theories.front.StillInfected;
import org.wavecert.theories.front.Waves;

/** What a witness and its equations must satisfy before any bound is computed. */
class LayoutTest {
  private final Fronts fisher = Fronts.of(Fronts.FISHER, "5");
  private final Model model = Fronts.model(Fronts.FISHER);

  private void assertRefused(Fronts front, String reason) {
    assertThatThrownBy(() -> front.contraction(model))
        .isInstanceOf(Undecided.class)
        .hasMessageContaining(reason);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY})
  void eachWeightIsPositiveAndFinite(double value) {
    assertRefused(
        fisher.<List<double[]>>with(
            "weights.values",
            all -> {
              double[] own = all.get(0).clone();
              own[7] = value;
              return List.of(own);
            }),
        "do not fit");
  }

  @Test
  void theListsHaveTheLengthsOfTheMesh() {
    assertRefused(
        fisher.<List<double[]>>with(
            "weights.values", all -> List.of(Arrays.copyOf(all.get(0), all.get(0).length - 1))),
        "do not fit");
    assertRefused(fisher.scaled("radii", -1), "do not fit");
    assertRefused(fisher.set("ansatz.refinement", -1), "budget");
    assertRefused(fisher.set("ansatz.step", -0.01), "budget");
    assertRefused(fisher.set("ansatz.before", 1 << 20), "budget");
    assertRefused(fisher.set("ansatz.after", 31), "too few");
    assertRefused(fisher.set("ansatz.step", 1e-4), "too near");
    assertRefused(fisher.set("ansatz.behind", new double[] {Double.NaN}), "no state behind");
    assertRefused(fisher.set("ansatz.behind", new double[] {1, 1}), "no state behind");
  }

  @Test
  void noWeightFallsMoreSlowlyThanAlpha() {
    double gamma = fisher.witness().weights().gamma();
    assertRefused(fisher.set("weights.alpha", Math.nextUp(gamma)), "do not fall");
  }

  private static Optional<WaveEquations> equations(Model model, double speed, double root) {
    List<LeadingEdge.Mode> modes = List.of(new LeadingEdge.Mode(Interval.ONE, Interval.ZERO));
    LeadingEdge edge =
        new LeadingEdge(
            Interval.point(speed),
            Interval.point(root),
            Interval.point(root),
            false,
            modes,
            List.of(),
            Optional.empty());
    return Undecided.attempt(
        () -> WaveEquations.of(Settings.of(model, false), edge, Waves.CALCULUS));
  }

  @Test
  void aFrontWithModesMovesForwardAndDecays() {
    assertThat(equations(model, 5, 2)).isPresent();
    assertThat(equations(model, -5, 2)).isEmpty();
    assertThat(equations(model, 5, 0)).isEmpty();
    assertThat(
            equations(
                Models.typed("I", "S = 1e-400 - S * I; I = dxx(I) + S * I", "ahead.S = 1"), 5, 2))
        .isEmpty();
  }

  @Test
  void aDriftIsTakenFromTheSpeed() {
    assertThat(
            equations(Fronts.model(Fronts.FISHER + " + 2 * dx(u)"), 5, 2)
                .orElseThrow()
                .speed(0)
                .contains(3))
        .isTrue();
  }

  /** Each guess is an equilibrium to within rounding, and none is one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "S = -S * I; I = S * I - I; R = I + 1e-400 * (1 - S) | 0.5 0 0.3",
        "S = 1 - S - 2 * S * I; I = 2 * S * I - I; R = 1e-400 * I - R | 0.5 0.5 0",
        "S = 1 - S - 2 * S * I; I = 2 * S * I - I + 1e-400 * R * I; R = 0 | 0.5 0.5 0.3"
      })
  void aZeroOrAFreeCompartmentBehindIsExact(String equations, String guess) {
    double[] z = Arrays.stream(guess.split(" ")).mapToDouble(Double::parseDouble).toArray();
    EnclosedSystem<Interval> s = Settings.of(Fronts.model(equations), false).doubles();
    assertThatThrownBy(() -> StateBehind.near(s, z, newton -> newton))
        .isInstanceOf(Undecided.class);
  }

  @Test
  void theCoreTakesNoSteepWitnessAndNoEquationsWithoutALinearSpeed() {
    ContractionTheory core = new ContractionTheory(ColumnSource.NONE, Waves.CALCULUS);
    Thresholds own = fisher.proof().findings().thresholds();
    assertThat(core.problem(own, fisher.witness()).equations().size()).isEqualTo(1);
    Witness.WholeLine steep =
        fisher
            .set("steep", Optional.of(new Witness.Steep(5, 1, List.of(), 1, new double[1])))
            .witness();
    assertThatThrownBy(() -> core.problem(own, steep)).hasMessageContaining("another kind");
    Thresholds reducible =
        Models.prove(Models.typed("u v", Fronts.FISHER + "; v = dxx(v) - v"), "5")
            .findings()
            .thresholds();
    assertThatThrownBy(() -> core.problem(reducible, fisher.witness()))
        .hasMessageContaining("no c*");
  }

  @Test
  void slopesThatAreUndefinedAnywhereAreNotBounded() {
    Model rough = Fronts.model(Fronts.FISHER + " + (u - u) * log((u - 0.5)^2 - 0.01)");
    Contraction c = fisher.contraction(rough);
    assertThat(new Slopes(c.mesh(), c.tube()).areBounded()).isFalse();
    assertThat(
            Supersolution.exists(
                c,
                c.tube(),
                List.of(new BitSet()),
                List.of(Majorant.zero(c.mesh().cells())),
                false))
        .isFalse();
  }

  @Test
  void aNegativeAmplitudeGivesNoWave() {
    assertThat(
            new Positivity(
                    fisher.<Double>with("ansatz.amplitude", a -> -a).contraction(model),
                    Settings.of(model, false))
                .holds())
        .isFalse();
  }

  /**
   * v does not diffuse, and the tube shows nothing of its sign. Only a positive source makes it
   * positive.
   */
  @ParameterizedTest
  @CsvSource({"u - v, true", "-v, false", "u * v - v, false"})
  void anInfectedThatDoesNotDiffuseNeedsASource(String reaction, boolean positive) {
    Model pair = Models.typed("u v", Fronts.FISHER + "; v = " + reaction);
    Precisions precisions = Settings.of(pair, false);
    for (Interval speeds : List.of(Interval.point(5), Interval.point(-5), Interval.of(-1, 1))) {
      StillInfected still =
          new StillInfected(SteepFront.equations(precisions, speeds, 1), new Replay(precisions));
      assertThat(still.arePositive(List.of(1), Set.of(0)))
          .isEqualTo(positive && speeds.isNonZero());
      assertThat(still.arePositive(List.of(1), Set.of())).isFalse();
    }
  }

  @Test
  void onlyAFrontAtTheLinearSpeedHasASpeedOfItsOwn() {
    assertThat(WaveTube.of(fisher.contraction(model)).speed()).isEmpty();
  }

  /**
   * With so wide a tube, nothing shows v to be positive upstream, and the core knows no sources.
   */
  @Test
  void theCoreNeedsAnInfectedThatStandsStillToBePositiveUpstream() {
    Model pair = Models.typed("u v", "u = dxx(u) + v - u^2; v = u - v");
    Fronts front = Fronts.of(Models.prove(pair, "3"));
    WaveEquations equations = front.contraction(pair).mesh().equations();
    Predicate<Fronts> strict =
        own ->
            new Positivity(Contraction.of(() -> equations, own.witness()), Settings.of(pair, false))
                .isStrict();
    assertThat(strict.test(front)).isTrue();
    assertThat(strict.test(front.<double[]>with("radii", r -> new double[] {r[0], 1e100})))
        .isFalse();
  }

  @Test
  void theBudgetCountsCellsPartsAndFields() {
    int cells = fisher.witness().ansatz().before() + fisher.witness().ansatz().after();
    assertRefused(fisher.set("ansatz.refinement", 500_000 / cells + 1), "the mesh is past");
    assertRefused(fisher.set("ansatz.after", 500_000), "the mesh is past");
  }
}
