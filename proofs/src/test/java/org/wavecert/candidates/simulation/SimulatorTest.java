package org.wavecert.candidates.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wavecert.candidates.Pacing;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.model.Model;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.jobs.Values;
import org.wavecert.theories.form.Forms;

/** The numerics of the simulator. */
class SimulatorTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("wavecert.root"), "examples");

  private static Model example(String name, String... settings) {
    return ModelFile.read(EXAMPLES.resolve(name + ".toml")).set(List.of(settings)).model();
  }

  private static Model kernel(String space, String time) {
    return ModelFile.parse(
            """
            model = "nonlocal-delay"
            parameters = { d_S = 1, d_I = 0.3, S0 = 1, beta = 2, gamma = 0.5 }
            kernel = { space = { %s }, time = { %s } }
            """
                .formatted(space, time),
            "test")
        .model();
  }

  /** Smooth data on [0, 8], run to t = 2. */
  private static Run walled(Model model, double dx, double dt) {
    int susceptible = Forms.generalForm(model).susceptible().size();
    State data = (c, x, t) -> c < susceptible ? 1 : 0.2 + 0.15 * Math.cos(Math.PI * x / 4);
    Scenario scenario =
        new Scenario(
            Optional.empty(),
            Optional.of(new Scenario.Given(0, 8, data)),
            OptionalDouble.of(dx),
            OptionalDouble.of(dt),
            OptionalDouble.empty(),
            OptionalDouble.of(2));
    return Simulator.run(model, scenario, done -> {});
  }

  private static double distance(Run coarse, Run fine) {
    int ratio = (fine.mesh().points() - 1) / (coarse.mesh().points() - 1);
    double largest = 0;
    for (int c = 0; c < coarse.profiles().length; c++) {
      for (int k = 0; k < coarse.mesh().points(); k++) {
        largest =
            Math.max(largest, Math.abs(coarse.profiles()[c][k] - fine.profiles()[c][ratio * k]));
      }
    }
    return largest;
  }

  private static double order(Function<Double, Run> run, double coarsest) {
    Run exact = run.apply(coarsest / 16);
    return Math.log(distance(run.apply(coarsest), exact) / distance(run.apply(coarsest / 4), exact))
        / Math.log(4);
  }

  @Test
  void isOfSixthOrderInSpace() {
    assertThat(order(dx -> walled(example("sir"), dx, 0.002), 0.5)).isGreaterThan(5.5);
    assertThat(order(dx -> walled(example("nonlocal-delay"), dx, 0.004), 0.5)).isGreaterThan(5);
  }

  /**
   * A constant past meets the solution at a corner, which costs a delayed model up to two orders.
   */
  @ParameterizedTest
  @CsvSource({
    "seir, beta=1.2, 3.7",
    "sir, beta=2, 3.5",
    "standard-incidence, tau=0.6, 2.8",
    "standard-incidence, tau=0.61, 1.9",
    "nonlocal-delay, beta=2, 1.9"
  })
  void isOfFourthOrderInTimeAndOfSecondFromACorner(String name, String setting, double least) {
    assertThat(order(dt -> walled(example(name, setting), 0.5, dt), 0.05)).isGreaterThan(least);
  }

  @Test
  void aDelayShorterThanTheStepIsResolved() {
    Run none = walled(example("standard-incidence", "tau=0"), 0.5, 0.05);
    Run brief = walled(example("standard-incidence", "tau=0.01"), 0.5, 0.05);
    assertThat(distance(none, walled(example("standard-incidence", "tau=1e-9"), 0.5, 0.05)))
        .isLessThan(1e-8);
    Run resolved = walled(example("standard-incidence", "tau=0.01"), 0.5, 0.001);
    assertThat(distance(brief, resolved)).isLessThan(0.05 * distance(none, resolved));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void aWholeOrderNeedsNoLongMemoryAndAgreesWithItsNeighbour(int order) {
    Function<String, Run> run =
        k ->
            walled(kernel("shape = 'point'", "shape = 'gamma', mean = 1, order = " + k), 0.5, 0.02);
    assertThat(distance(run.apply(order + ""), run.apply(order + ".00000001")))
        .isBetween(1e-14, 1e-7);
  }

  @Test
  void aStepFarTooLongForTheGridIsStable() {
    assertThat(distance(walled(example("sir"), 0.02, 0.1), walled(example("sir"), 0.02, 0.01)))
        .isLessThan(1e-5);
  }

  private static void assertRunsAtTheCriticalSpeed(Model model) {
    Scenario.Pace pace = Pacing.of(model, new SpeedChoice.Any()).pace().orElseThrow();
    Run run = Simulator.run(model, Scenario.of(pace), done -> {});
    assertThat(run.track().pulledSpeed(pace.lambda()).orElseThrow())
        .isCloseTo(pace.speed(), withinPercentage(0.1));
    assertThat(run.track().slope().orElseThrow()).isBetween(0.99 * pace.speed(), pace.speed());
    assertThat(Arrays.stream(run.profiles()).flatMapToDouble(Arrays::stream).min().orElseThrow())
        .isNotNegative();
    assertThat(run.mesh().origin()).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beddington-deangelis",
        "fiv",
        "host-vector",
        "no-delay",
        "nonlocal-delay",
        "rabies",
        "seir",
        "sir",
        "standard-incidence",
        "two-group-latent",
        "two-group-recruitment"
      })
  void anOutbreakSpreadsAtTheCriticalSpeed(String name) {
    assertRunsAtTheCriticalSpeed(example(name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "shape = 'triangle', radius = 3 | shape = 'uniform', from = 0.3, to = 2",
        "shape = 'gaussian', variance = 2 | shape = 'gamma', order = 0.5, mean = 0.4",
        "shape = 'uniform', radius = 1e-6 | shape = 'gamma', order = 1e6, mean = 1"
      })
  void soItDoesWithEveryKernel(String space, String time) {
    assertRunsAtTheCriticalSpeed(kernel(space, time));
  }

  @Test
  void andWithAnIncidenceThatCancelsOnTheLeadingEdge() throws IOException {
    String toml =
        Files.readString(EXAMPLES.resolve("rabies.toml")).replace("S * I", "S * (1 - exp(-I))");
    assertRunsAtTheCriticalSpeed(ModelFile.parse(toml, "test").model());
  }

  /** The exact speed is (ν + 2)/√(2ν), on a front seven times as steep as its leading edge. */
  @Test
  void aSteepFrontIsRefinedUnlessTheBudgetForbidsIt() {
    Model model =
        ModelFile.parse(
                """
                model = "system"
                infected = ["u"]
                equations.u = "dxx(u) + u * (1 - u) * (1 + 98 * u)"
                """,
                "test")
            .model();
    OptionalDouble none = OptionalDouble.empty();
    Simulator simulator =
        new Simulator(
            model,
            new Scenario(
                Pacing.of(model, new SpeedChoice.Any()).pace(),
                Optional.empty(),
                none,
                none,
                OptionalDouble.of(40),
                OptionalDouble.of(6)));
    ErrorControl.Result refined = ErrorControl.run(simulator, r -> r.track().slope(), done -> {});
    ErrorControl.Result held = ErrorControl.run(simulator, r -> r.track().slope(), done -> {}, 0);
    assertThat(refined.obstacle()).isEmpty();
    assertThat(refined.error().orElseThrow()).isLessThan(1e-3 * 100 / 14);
    assertThat(held.obstacle()).contains(ErrorControl.Obstacle.BUDGET);
    assertThat(refined.run().mesh().dx()).isLessThan(held.run().mesh().dx());
    for (ErrorControl.Result result : List.of(refined, held)) {
      assertThat(result.speed().orElseThrow())
          .isCloseTo(100.0 / 14, within(result.error().orElseThrow()));
    }
  }

  private static SimulatedFront front(Model model, SpeedChoice speed) {
    Scenario.Pace pace = Pacing.of(model, speed).pace().orElseThrow();
    return FrontSimulation.run(model, pace.speed(), pace.lambda(), pace.eta().orElseThrow(), 0.95);
  }

  /** The reference is an eighth-order boundary-value solve, good to 1e-8. */
  @Test
  void theFrontOfAGivenSpeedIsTheWave() {
    SimulatedFront front = front(example("beddington-deangelis"), Values.speed("1.2", "speed"));
    double[][] points = {
      {-6, 0.99887006612, 0.00016841535296},
      {-2, 0.70211627084, 0.050260406108},
      {-1, 0.27652358633, 0.16833923415},
      {0, 0.055916905339, 0.35266118891},
      {2, 0.042596612916, 0.29620752396}
    };
    for (double[] point : points) {
      assertThat(front.at(0, point[0])).isCloseTo(point[1], within(1e-6));
      assertThat(front.at(1, point[0])).isCloseTo(point[2], within(1e-6));
    }
    assertThat(front.columns()[1][0]).isLessThan(1e-7);
    assertThat(front.error()).isLessThan(1e-5);
  }

  /** Theorem 3.10 of the sir-latent paper, on the simulated front of its base point. */
  @Test
  void theLatentFrontObeysTheFinalSizeRelations() {
    Model model = example("two-group-latent");
    Scenario.Pace pace = Pacing.of(model, Values.speed("1.2x", "speed")).pace().orElseThrow();
    Run run = Simulator.run(model, Scenario.of(pace), done -> {});
    double left = run.profiles()[0][0];
    double infected = Math.exp(-1) * (50 - left);
    double integral = Arrays.stream(run.profiles()[2]).sum() * run.mesh().dx();
    assertThat(integral).isCloseTo(pace.speed() * infected / 1.1, withinPercentage(0.01));
    assertThat(Arrays.stream(run.profiles()[2]).max().orElseThrow()).isLessThan(infected);
    assertThat(Math.exp(-1) * 0.32 * left / 1.1).isLessThan(1);
    assertThat(run.track().slope().orElseThrow()).isCloseTo(pace.speed(), withinPercentage(0.01));
  }

  @Test
  void immobileFoxesSurviveInTheKnownFraction() {
    Model model = example("rabies");
    Run run =
        Simulator.run(
            model,
            Scenario.of(Pacing.of(model, Values.speed("1.5x", "speed")).pace().orElseThrow()),
            done -> {});
    assertThat(run.profiles()[0][0]).isCloseTo(0.20318786997998, within(1e-6));
  }
}
