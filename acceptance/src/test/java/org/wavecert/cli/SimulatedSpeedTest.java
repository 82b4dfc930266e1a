package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.formats.tree.Node;

/** A simulation's speed is right by default, in any units, and its error is owned up to. */
class SimulatedSpeedTest {
  private static final String NERVE =
      "u = dxx(u) + u * (1 - u) * (u - 0.1) - w; w = 0.001 * (u - 2 * w)";

  @TempDir Path dir;

  /** The infected, the equations with semicolons between them, and more lines of the file. */
  private Path model(String infected, String equations, String... lines) {
    return Run.write(
        dir.resolve("model.toml"),
        "model = 'system'\ninfected = ['%s']\n%s\n[equations]\n%s\n"
            .formatted(
                infected.replace(" ", "', '"),
                String.join("\n", lines),
                equations.replaceAll("(\\w+) = ([^;]+);? ?", "$1 = '$2'\n")));
  }

  private Path data(String rows) {
    return Run.write(dir.resolve("start.csv"), rows.replace('/', '\n'));
  }

  private Run simulate(Path model, Object... options) {
    Stream<Object> command = Stream.of("simulate", model, "--no-front", "--json", "--out", dir);
    return Run.of(Stream.concat(command, Stream.of(options)).toArray()).exits(0);
  }

  private static double real(Run run, String key) {
    return run.json().require(key).real();
  }

  private static void assertSpeed(Run run, double expected) {
    assertThat(real(run, "measured_speed")).isCloseTo(expected, withinPercentage(0.1));
    assertThat(real(run, "speed_error")).isBetween(0.0, 1e-3 * Math.abs(expected));
    assertThat(run.report()).doesNotContain("may not be good");
  }

  /** The compartments at the left end. */
  private double[] behind() {
    String row = Run.read(dir.resolve("simulation.csv")).lines().skip(1).findFirst().orElseThrow();
    return Arrays.stream(row.split(",")).skip(1).mapToDouble(Double::parseDouble).toArray();
  }

  @Test
  void aNervePulseIsResolvedUnlessTheUsersGridPreventsIt() {
    Path model = model("u w", NERVE);
    Path data = data("x,u,w/0,1,0/20,1,0/21,0,0/400,0,0");
    assertSpeed(simulate(model, "--initial", data, "--time", 500), 0.5574);
    Run coarse = simulate(model, "--initial", data, "--time", 500, "--dx", 6.25);
    assertThat(real(coarse, "dx")).isEqualTo(6.25);
    assertThat(real(coarse, "speed_error"))
        .isCloseTo(0.5574 - real(coarse, "measured_speed"), withinPercentage(5));
    assertThat(coarse.report()).contains("± 0.05", "may not be good to 0.1%: --dx is too coarse");
  }

  /** Nagumo's speed is (1 − 2a)√(Dr/2). */
  @ParameterizedTest
  @CsvSource({"0.25, 1e-18, 1e-6, 1e50, 1e-6", "0.6, 1e4, 1e4, 1e-30, 1"})
  void aBistableFrontRunsAtItsSpeedInAnyUnits(double a, double d, double r, double k, double x) {
    Path model =
        model(
            "u", "u = %s * dxx(u) + %s * u * (1 - u / %s) * (u / %3$s - %s)".formatted(d, r, k, a));
    Path data = data("x,u/0,%s/%s,%1$s/%2$s,0/%s,0".formatted(k, 40 * x, 120 * x));
    assertSpeed(simulate(model, "--initial", data), (1 - 2 * a) * Math.sqrt(d * r / 2));
  }

  @Test
  void aSeedNarrowerThanTheGridIsNotLost() {
    Path data = data("x,u/0,0/9.05,0/9.051,100/9.052,0/300,0");
    assertSpeed(simulate(model("u", "u = dxx(u) + u * (1 - u)"), "--initial", data), 2);
  }

  @Test
  void aStepThatIsTooLongIsNamed() {
    Run run = simulate(model("u", "u = 20 * delay(u / (1 + u), 2) - 0.1 * u + dxx(u)"), "--dt", 3);
    assertThat(run.report()).contains("--dt is too long");
    assertThat(real(run, "speed_error")).isGreaterThan(1e-3 * real(run, "measured_speed"));
  }

  /** With w among the infected there is no c*, and the lag is fitted. */
  @ParameterizedTest
  @CsvSource({"u", "u w"})
  void whatTheEquationsMakeNegativeIsNotCutOff(String infected) {
    assertSpeed(simulate(model(infected, "u = dxx(u) + u * (1 - u + w); w = -u - w")), 2);
    assertThat(Arrays.stream(behind()).sorted().toArray())
        .containsExactly(new double[] {-0.5, 0.5}, within(1e-6));
  }

  @Test
  void aRootBearsTheRipplesOfAJumpButNoNegativeDensity() {
    Path data = data("x,E,I/0,0.2,0.2/10,0.2,0.2/10,0,0/40,0,0");
    String seir = "E = dxx(E) + 3 * (1 - E - I) * I - E; I = dxx(I) + E - I - I^1.5";
    assertThat(simulate(model("E I", seir), "--initial", data, "--time", 5).report())
        .contains("not cut off at 0");
    Path undefined = model("u", "u = dxx(u) + u * (1 - u + sqrt(w)); w = -u - w");
    assertThat(Run.of("simulate", undefined, "--out", dir).exits(3).err()).contains("undefined");
  }

  @ParameterizedTest
  @CsvSource({
    "u = 0.3 * dxx(u) + 0.01 * u, 0.109545",
    "u = 1e-9 * dxx(u) + 1e5 * u; R = u, 0.02",
    "u = dxx(u) + 0.5 * u + 0.5 * u / (1 + u), 2"
  })
  void uncheckedGrowthSpreads(String equations, double speed) {
    assertSpeed(simulate(model("u", equations)), speed);
  }

  /** The last column is the density behind, over K. */
  @ParameterizedTest
  @CsvSource({
    "new(2 * u * K^10 / (K^10 + u^10)) - u, 1e40, 1",
    "new(2 * u * K^10 / (K^10 + u^10)) - u, 1e-40, 1",
    "u - u^2 / K, 1e200, 1",
    "u - u^2 / K, 1e-250, 1",
    "K - K * exp(-2 * u / K) - u, 1e-80, 0.796812"
  })
  void noUnitIsTooLargeOrTooSmall(String reaction, String unit, double density) {
    assertSpeed(simulate(model("u", "u = dxx(u) + " + reaction, "parameters.K = " + unit)), 2);
    assertThat(behind()[0] / Double.parseDouble(unit)).isCloseTo(density, within(1e-5));
  }

  @Test
  void aSteepSwitchMayOverflowOnTheWay() {
    String on = "exp(1000 * (u - 0.1))";
    Path model = model("u", "u = dxx(u) + u * (2 - u - %s / (1 + %1$s))".formatted(on));
    simulate(model, "--time", 25, "--length", 80);
    assertThat(behind()[0]).isCloseTo(1, within(1e-3));
  }

  @Test
  void theNumberOfCoresChangesNothing() {
    Path model = model("u w", NERVE);
    Path data = data("x,u,w/0,0,0/480,0,0/490,1,0/500,0,0/1000,0,0");
    List<String> results =
        Stream.of(1, 5)
            .map(
                threads -> {
                  ForkJoinPool pool = new ForkJoinPool(threads);
                  Run run =
                      pool.submit(() -> simulate(model, "--initial", data, "--time", 30)).join();
                  pool.shutdown();
                  return run.out() + Run.read(dir.resolve("simulation.csv"));
                })
            .toList();
    assertThat(results.get(0)).hasSizeGreaterThan(100_000).isEqualTo(results.get(1));
  }

  /** -Dwavecert.simulations=N tries more. */
  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("wavecert.simulations", 8)).map(k -> k + 3);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void aRandomModelRunsAtItsCertifiedSpeedWithinItsEstimate(int seed) {
    Path model = randomModel(seed);
    Run run = simulate(model);
    Node json = run.json();
    double speed = real(run, "measured_speed");
    double error = real(run, "speed_error");
    String text = Run.read(model);
    assertThat(error).as(text).isLessThan(1e-3 * speed);
    assertThat(speed)
        .as(text)
        .isCloseTo(run.quantity("c_star").lo().doubleValue(), withinPercentage(0.2));
    Run finer =
        simulate(
            model,
            "--dx",
            json.require("dx").real() / 1.5,
            "--dt",
            json.require("dt").real() / 2.25);
    assertThat(speed).as(text).isCloseTo(real(finer, "measured_speed"), within(error));
  }

  /** SIR or SEIR, with a random incidence, way to move, delay and units. */
  private Path randomModel(int seed) {
    Random random = new Random(7919L * seed + 28);
    random.nextLong();
    String cases =
        List.of("S * I / K", "S * I / (K + I)", "S * I / (S + I)", "S * I / (K + I^2 / K)")
            .get(random.nextInt(4));
    cases = List.of("%s", "delay(%s, T)", "G(%s)", "J(%s)").get(seed % 4).formatted(cases);
    String moves =
        List.of(
                "L^2 * dxx(I)",
                "2 * (J(I) - I)",
                "L^2 * dxx(I) + 0.2 * L * dx(I)",
                "shift(I, L) + shift(I, -L) - 2 * I")
            .get(random.nextInt(4));
    boolean latent = random.nextBoolean();
    double rate = Math.pow(10, random.nextDouble(-6, 6));
    String infection = "new(beta * " + cases + ")";
    return model(
        latent ? "E I" : "I",
        "S = r * (d * L^2 * dxx(S) + mu * (K - S) - beta * S * I / (K + I)); "
            + (latent ? "E = r * (" + infection + " - sigma * E); " : "")
            + "I = r * (%s + %s - I)".formatted(moves, latent ? "sigma * E" : infection),
        String.format(
            Locale.ROOT,
            "parameters = { r = %.3g, T = %.3g, L = %.3g, K = 1e%d, beta = %.3g, sigma = %.3g, mu = %.3g, d = %.3g }",
            rate,
            random.nextDouble(0.1, 2) / rate,
            Math.pow(10, random.nextDouble(-6, 6)),
            random.nextInt(-30, 30),
            1 + Math.pow(10, random.nextDouble(-0.7, 1)),
            Math.pow(10, random.nextDouble(-1, 1)),
            random.nextDouble(0.5),
            random.nextDouble(2)),
        "ahead.S = 'K'",
        "kernels.G.time = { shape = 'gamma', order = 2, mean = 'T' }",
        "kernels.J.space = { shape = 'triangle', radius = '2 * L' }");
  }
}
