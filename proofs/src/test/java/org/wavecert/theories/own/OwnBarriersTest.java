package org.wavecert.theories.own;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wavecert.candidates.Proof;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.checks.Models;
import org.wavecert.checks.logic.Theorem;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.SandwichWitness;

/** Each hypothesis of the sandwich theorem on an author's functions, with a false twin. */
class OwnBarriersTest {
  private static final String FISHER = "dxx(u) + 6 * u * (1 - u)";
  private static final String UPPER = "'min(exp(lambda_1 * xi), 1)'";
  private static final String LOWER = "'max(exp(lambda_1 * xi) - 2 * exp((lambda_1 + 1) * xi), 0)'";

  private static Proof scalar(
      String equation, String upper, String lower, String speed, String... more) {
    return Models.prove(
        Models.parse(
            "model = 'system'\ninfected = ['u']\nequations.u = '"
                + equation
                + "'\nbarriers.upper.u = "
                + upper
                + "\nbarriers.lower.u = "
                + lower
                + "\n"
                + String.join("\n", more)),
        speed);
  }

  private static List<String> open(Proof proof) {
    return proof.findings().checks("barrier.*").stream()
        .filter(check -> !check.proved())
        .map(check -> check.id().substring(8) + " " + check.verdict().label())
        .toList();
  }

  private static void provesAWave(Proof proof) {
    assertThat(open(proof)).as("%s", proof.advice()).isEmpty();
    assertThat(applies(proof.findings())).isTrue();
  }

  private static boolean applies(Findings findings) {
    return findings.theorems().stream()
        .anyMatch(
            a -> a.theorem().name() == Theorem.Name.OWN_SANDWICH && a.verdict() == Verdict.PROVED);
  }

  private static double failure(Proof proof, String id) {
    return Double.parseDouble(proof.findings().check(id).orElseThrow().counterexample().get("xi"));
  }

  @ParameterizedTest
  @CsvSource({
    "fisher, 5.5",
    "fisher-critical, 1x",
    "predator-prey, 1.3x",
    "dispersal, 1.1x",
    "standard-incidence, 1x",
    "beddington-deangelis, 1.2"
  })
  void eachExampleGivesAWave(String name, String speed) {
    provesAWave(Models.prove(Models.example("barriers/" + name), speed));
  }

  /** The residual is positive just if M^(3/2) ≥ 2.56/√5, which is M ≥ 1.09440. */
  @Test
  void theLeastMOfFisherIsFoundToFourDigits() {
    provesAWave(Models.prove(Models.example("barriers/fisher", "M=1.0945"), "5.5"));
    Proof proof = Models.prove(Models.example("barriers/fisher", "M=1.0943"), "5.5");
    assertThat(open(proof)).containsExactly("lower.u refuted");
    assertThat(failure(proof, "barrier.lower.u")).isBetween(-1.74, -1.66);
    assertThat(applies(proof.findings())).isFalse();
  }

  @Test
  void anUnboundedSolutionIsNoWave() {
    Proof proof = scalar("dxx(u) + u", "'exp(lambda_1 * xi)'", "'exp(lambda_1 * xi)'", "3");
    assertThat(open(proof)).containsExactly("bounded undecided");
    assertThat(proof.findings().wave()).isEqualTo(Wave.UNDECIDED);
  }

  /** The nonlinear term e^(3ξ) outweighs 1.5 M e^((3 + δ)ξ) only left of ξ = −ln(M/4)/δ. */
  @Test
  void aFailureIsFoundFarOutOnATail() {
    Proof proof =
        scalar(
            FISHER,
            UPPER,
            "'max(exp(lambda_1 * xi) - 1000 * exp((2 * lambda_1 + 1e-5) * xi), 0)'",
            "5.5");
    assertThat(open(proof)).containsExactly("lower.u refuted");
    assertThat(failure(proof, "barrier.lower.u")).isLessThan(-5e5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'min(exp(lambda_1 * xi), 0.9)' | | upper.u refuted",
        "'min(exp(1.4 * xi), 1)' | | upper.u refuted",
        "'min(0.5 * exp(lambda_1 * xi), 1)' | | order refuted",
        " | 'exp(lambda_1 * xi) - 2 * exp((lambda_1 + 1) * xi)' | lower.u refuted, order refuted, nontrivial undecided",
        " | 0 | nontrivial refuted",
        "1 | | nontrivial refuted",
        "[{ formula = 'exp(lambda_1 * xi)', to = -0.001 }, { formula = 1 }] | | continuous refuted",
        "[{ formula = 'exp(lambda_1 * xi)', to = 0 }, { formula = 1, to = 5 }, { formula = '2 - exp(5 - xi)' }] | | corners refuted",
        "[{ formula = 'exp(lambda_1 * xi)', to = 0 }, { formula = 1 }] | [{ formula = 'exp(lambda_1 * xi) - 2 * exp((lambda_1 + 1) * xi)', to = '-log(2)' }, { formula = 0 }] | ",
        "'min(exp(lambda_1 * xi), 1, 2 + exp(xi))' | 'max(0, exp(lambda_1 * xi) * (1 - 2 * min(exp(xi), 7)))' | ",
        "'min(exp(lambda_1 * xi), endemic.u)' | 'max(eta.u * exp(lambda_1 * xi) - 2 * 2^(2.5 * xi / log(2)), ahead.u)' | ",
        "'1 / (1 + exp(-lambda_1 * xi))' | | "
      })
  void justTheHypothesisThatFailsIsRefuted(String upper, String lower, String expected) {
    assertThat(
            String.join(
                ", ",
                open(
                    scalar(
                        FISHER,
                        upper == null ? UPPER : upper,
                        lower == null ? LOWER : lower,
                        "5.5"))))
        .isEqualTo(expected == null ? "" : expected);
  }

  @Test
  void aCornerThatOnlyTouchesIsDecidedBothWays() {
    String upper =
        "[{ formula = '-exp(1) * lambda_star * xi * exp(lambda_star * xi)', to = 'END' }, { formula = '-exp(1) * lambda_star * END * exp(lambda_star * END)' }]";
    String lower =
        "[{ formula = 'exp(1) * lambda_star * (-xi - 9 * sqrt(-xi)) * exp(lambda_star * xi)', to = -81 }, { formula = 0 }]";
    provesAWave(scalar(FISHER, upper.replace("END", "(-1 / lambda_star)"), lower, "1x"));
    assertThat(open(scalar(FISHER, upper.replace("END", "(-0.999 / lambda_star)"), lower, "1x")))
        .contains("corners refuted");
  }

  @Test
  void aCompartmentThatStandsStillInTheWaveIsRefuted() {
    String upper = "'min(exp(xi), 1)'";
    assertThat(
            open(
                scalar(
                    "2 * dx(u) + shift(u, 1) - u + u * (1 - u)",
                    upper,
                    LOWER.replace("lambda_1", "1"),
                    "2")))
        .contains("drift refuted");
    assertThat(
            open(
                scalar(
                    "2 * dx(u) + shift(u, 1) - u + u * (1 - u)",
                    upper,
                    LOWER.replace("lambda_1", "1"),
                    "3")))
        .doesNotContain("drift refuted");
  }

  @Test
  void aRootThatReachesZeroIsNotLipschitz() {
    assertThat(open(scalar("dxx(u) + 6 * u * sqrt(1 - u)", UPPER, LOWER, "5.5")))
        .contains("lipschitz undecided");
    provesAWave(
        scalar(
            "dxx(u) + 6 * u * (2 * sqrt(1.25 - u) - 1) / (sqrt(5) - 1)",
            UPPER,
            LOWER.replace("2 *", "9 *"),
            "5.5"));
  }

  /** With the cap 2.1, the births 6 N e^(−N) are 1.54 at the cap and 2.21 at N = 1. */
  @Test
  void aDelayedValueRangesOverAllThatLiesBetweenTheBounds() {
    String equation = "dxx(u) - u + 6 * delay(u * exp(-u), 0.02)";
    String lower = "'max(exp(lambda_1 * xi) - 30 * exp(1.2 * lambda_1 * xi), 0)'";
    provesAWave(scalar(equation, "'min(exp(lambda_1 * xi), 2.3)'", lower, "1.5x"));
    Proof proof = scalar(equation, "'min(exp(lambda_1 * xi), 2.1)'", lower, "1.5x");
    assertThat(open(proof)).containsExactly("upper.u refuted");
    assertThat(Models.witness(proof, SandwichWitness.Own.class).misses().get(0).shares().get(0))
        .isLessThan(BigDecimal.ONE);
  }

  /** The last kernel's tail brings e^(10ξ) from the cap, which outweighs u² ~ ξ²e^(11.6ξ). */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "0 | shape = 'gaussian', variance = 1 | true",
        "1 | shape = 'laplace', scale = 0.1 | true",
        "0 | shape = 'laplace', scale = 0.1 | false"
      })
  void aKernelWithoutBoundIsJudgedAtTheCriticalSpeed(int d, String kernel, boolean holds) {
    Proof proof =
        scalar(
            d + " * dxx(u) + J(u) - u + u * (1 - u)",
            "[{ formula = '-exp(1) * lambda_star * xi * exp(lambda_star * xi)', to = '-1 / lambda_star' }, { formula = 1 }]",
            "[{ formula = 'exp(1) * lambda_star * (-xi - 30 * sqrt(-xi)) * exp(lambda_star * xi)', to = -900 }, { formula = 0 }]",
            "1x",
            "kernels.J.space = { " + kernel + " }");
    assertThat(open(proof)).hasSize(holds ? 0 : 1).allMatch(check -> check.startsWith("upper.u"));
  }

  @Test
  void aFormulaThatIsNotMonotoneIsAveraged() {
    // Far left this lower function is above the upper one, which is no fault of the upper one.
    assertThat(
            open(
                scalar(
                    "dxx(u) - u + 3 * delay(u * exp(-u), 0.5)",
                    "'min(exp(1.1 * lambda_1 * xi), 2)'",
                    "'max(exp(lambda_1 * xi) - 20 * exp(1.4 * lambda_1 * xi), 0)'",
                    "1.5x")))
        .containsExactly("order refuted");
    assertThat(
            open(
                scalar(
                    "dxx(u) - u + 3 * delay(u * exp(-u), 0.5)",
                    "'min(exp(lambda_1 * xi), 1.1)'",
                    "'max(exp(lambda_1 * xi) - 20 * exp(1.4 * lambda_1 * xi), 0)'",
                    "1.5x")))
        .containsExactly("upper.u refuted");
    provesAWave(
        scalar(
            "0.4 * dxx(u) - u + 3 * K(u * exp(-u))",
            "'min(exp(lambda_1 * xi), 2)'",
            "'max(exp(lambda_1 * xi) - 20 * exp(1.4 * lambda_1 * xi), 0)'",
            "1.5x",
            "kernels.K = { space = { shape = 'uniform', radius = 0.5 }, time = { shape = 'fixed', delay = 0.5 } }"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'max((-xi - 30 * sqrt(-xi)) * exp(lambda_1 * xi), 0)' | undefined, or only touch",
        "'sqrt(-xi) * exp(xi)' | may be undefined",
        "[{ formula = 0, to = 1 }, { formula = 0, to = 0 }, { formula = 0 }] | not proved to increase",
        "'eta_prime.u * exp(xi)' | eta_prime.u has no value",
        "'exp(xi) / (1 - 1)' | divides by 0",
        "'xi^1e9 * exp(xi)' | too high"
      })
  void whatIsNoFunctionIsNotJudged(String lower, String reason) {
    Proof proof = scalar(FISHER, UPPER, lower, "5.5");
    assertThat(proof.findings().checks("barrier.*"))
        .hasSize(9)
        .allMatch(check -> check.verdict() == Verdict.UNDECIDED);
    assertThat(proof.advice())
        .anyMatch(sentence -> sentence.contains("barriers.lower.u") && sentence.contains(reason));
  }

  @Test
  void aRangeIsNeverRefutedAndItsValueIsChecked() {
    assertThat(open(Models.prove(Models.example("barriers/fisher", "M=0.5:1.05"), "5.5")))
        .containsExactly("lower.u undecided");
    Proof proof = Models.prove(Models.example("barriers/fisher", "M=0.5:1.2"), "5.5");
    provesAWave(proof);
    assertThat(Models.witness(proof, SandwichWitness.Own.class).constants().get("M").doubleValue())
        .isBetween(1.0944, 1.2);
    for (Map<String, BigDecimal> forged :
        List.of(
            Map.of("M", BigDecimal.TEN),
            Map.of("M", BigDecimal.ONE),
            Map.<String, BigDecimal>of())) {
      assertThat(applies(Models.forged(proof, new SandwichWitness.Own(forged, List.of()))))
          .isFalse();
    }
  }

  @Test
  void aForgedFailureRefutesNothing() {
    Proof proof =
        scalar(
            "dxx(u) - u + 3 * delay(u / (1 + u), 1)",
            "'min(exp(lambda_1 * xi), 2)'",
            "'max(exp(lambda_1 * xi) - 9 * exp(1.2 * lambda_1 * xi), 0)'",
            "1.5x");
    for (String check : List.of("barrier.upper.u", "barrier.lower.u", "barrier.order")) {
      for (List<BigDecimal> shares :
          List.of(
              Models.decimals(3), Models.decimals(-50), Models.decimals(1), Models.decimals())) {
        SandwichWitness.Own forged =
            new SandwichWitness.Own(
                Map.of(), List.of(new SandwichWitness.Miss(check, BigDecimal.TEN, shares)));
        assertThat(Models.verdict(Models.forged(proof, forged), check)).isEqualTo(Verdict.PROVED);
      }
    }
  }

  private static Proof sir(String infections, String functions) {
    return Models.prove(
        Models.parse(
            """
        model = 'system'
        infected = ['I']
        ahead.S = 1
        kernels.K = { space = { shape = 'uniform', radius = 0.5 } }
        equations = { S = 'dxx(S) + 0.5 * (1 - S) - 2 * S * I', I = 'dxx(I) + %s - I', R = 'dxx(R) + 0.5 * I - 0.5 * R' }
        [barriers]
        upper.S = 1
        upper.I = 'exp(lambda_1 * xi)'
        lower.S = 'max(1 - 9 * exp(0.2 * xi), 0)'
        lower.I = 'max(exp(lambda_1 * xi) - 200 * exp((lambda_1 + 0.1) * xi), 0)'
        %s"""
                .formatted(infections, functions)),
        "2.6");
  }

  @Test
  void theEquationsMayBoundAWaveWithoutACap() {
    String removed = "upper.R = '9 * exp(lambda_1 * xi)'\nlower.R = 0";
    provesAWave(sir("2 * S * I", removed));
    provesAWave(sir("K(2 * S * I)", ""));
    // Only the general form bounds this one, and it puts R between no functions.
    assertThat(open(sir("K(2 * S * I)", removed))).containsExactly("bounded undecided");
  }

  /** The predator eats nothing, or is not lost, or outruns the Green's function. */
  @ParameterizedTest
  @CsvSource({
    "U * (1 - U), 1.5 * U * W - 0.6 * W, lambda_1",
    "U * (1 - U - W), 0.9 * U * W, lambda_1",
    "U * (1 - U - W), 1.5 * U * W - 0.6 * W, 3"
  })
  void aBalanceNeedsEachOfItsHypotheses(String prey, String predator, String rate) {
    Proof proof =
        Models.prove(
            Models.parse(
                """
        model = 'system'
        infected = ['W']
        ahead.U = 1
        equations = { U = 'dxx(U) + %s', W = 'dxx(W) + %s' }
        barriers.upper = { U = 1, W = 'exp(%s * xi)' }
        barriers.lower = { U = 0, W = 0 }"""
                    .formatted(prey, predator, rate)),
            "2.5");
    assertThat(open(proof)).contains("bounded undecided");
  }

  @Test
  void twoGroupsCancelByTheirNullVectorsAtTheCriticalSpeed() {
    String functions =
        """
        barriers.upper.# = [{ formula = 'min(-20 * (xi * eta.# + eta_prime.#) * exp(lambda_star * xi), 1)', to = -2 }, { formula = 1 }]
        barriers.lower.# = 0
        """;
    String model =
        "model = 'system'\ninfected = ['u', 'v']\nequations = { u = 'dxx(u) - u + 2 * v - u^2', v = '0.3 * dxx(v) - v + 1.5 * u - v^2' }\n"
            + functions.replace("#", "u")
            + functions.replace("#", "v");
    assertThat(open(Models.prove(Models.parse(model), "1x"))).containsExactly("nontrivial refuted");
    assertThat(open(Models.prove(Models.parse(model.replace(" + eta_prime.v", "")), "1x")))
        .anyMatch(check -> check.matches("upper.. refuted"));
  }

  /**
   * The rate is 0, but is enclosed as [−tiny, 0]. So the powers of ξ decide, and neither end is
   * known.
   */
  @Test
  void aRateThatMayBeZeroDecidesNoLimit() {
    Proof proof =
        scalar(
            "dxx(u) + u",
            "[{ formula = 'exp(xi)', to = 0 }, { formula = '(1 + xi) * exp(-z^2 * xi)' }]",
            "[{ formula = 'exp(-z^2 * xi) / (1 - xi)', to = 0 }, { formula = 1 }]",
            "5.5",
            "barriers.constants.z = 'sqrt(2) * sqrt(3) - sqrt(6)'");
    assertThat(open(proof)).contains("bounded undecided", "nontrivial undecided");
  }

  /** With k = 0 the reaction is −V − u, but its formula is 0/0 at V = 0. */
  @ParameterizedTest
  @CsvSource({"0, false", "1, true"})
  void zeroIsALowerSolutionOnlyWhereTheReactionIsDefined(int k, boolean proved) {
    Proof proof =
        scalar(
            FISHER,
            "'min(exp(1.5 * xi), 1)'",
            "'max(exp(1.5 * xi) - 2 * exp(2.5 * xi), 0)'",
            "5.5",
            "parameters.k = " + k,
            "equations.V = 'dxx(V) - V - u * V / (V + k * u)'",
            "ahead.V = 0",
            "barriers.upper.V = 'min(exp(1.5 * xi), 1)'",
            "barriers.lower.V = 0");
    assertThat(Models.verdict(proof.findings(), "barrier.lower.V") == Verdict.PROVED)
        .isEqualTo(proved);
  }

  /** On the tail e^(−λξ) the residual is (e^(0.15λ²) − 2 + cλ) times it. */
  @ParameterizedTest
  @CsvSource({"2, PROVED", "0.2, REFUTED"})
  void aTailThatDecaysIsAveragedWithItsOwnRate(String rate, Verdict verdict) {
    Proof proof =
        scalar(
            "dxx(u) + 2 * S * u / (1 + u) - u",
            UPPER,
            "0",
            "2.5",
            "kernels.J.space = { shape = 'gaussian', variance = 0.3 }",
            "equations.S = 'J(S) - S - 2 * S * u / (1 + u)'",
            "ahead.S = 1",
            "barriers.upper.S = 1",
            "barriers.lower.S = [{ formula = '1 - 20 * exp(0.25 * xi)', to = '-4 * log(21)' }, { formula = 'exp(-"
                + rate
                + " * (xi + 4 * log(21))) / 21' }]");
    assertThat(Models.verdict(proof.findings(), "barrier.lower.S")).isEqualTo(verdict);
  }

  /** The drift is the speed, so the residual of ξ² + 1 is the variance 1/3 less a(ξ² + 1). */
  @ParameterizedTest
  @CsvSource({"0.4, PROVED", "0.27, REFUTED"})
  void aSquareGainsTheKernelsVariance(String a, Verdict verdict) {
    Proof proof =
        scalar(
            FISHER,
            UPPER,
            LOWER,
            "5.5",
            "kernels.J.space = { shape = 'uniform', radius = 1 }",
            "equations.V = 'J(V) - V + 5.5 * dx(V) - " + a + " * V'",
            "barriers.upper.V = 'xi^2 + 1'",
            "barriers.lower.V = 0");
    assertThat(Models.verdict(proof.findings(), "barrier.upper.V")).isEqualTo(verdict);
  }

  /**
   * The drift is the speed, so V̄ is an upper solution just if its average exceeds it by at most a
   * times itself.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "shift(V, 1) | exp(0.5 * xi) | 0.66 | 0.64",
        "shift(V, -1) | exp(-0.5 * xi) | 0.66 | 0.64",
        "delay(V, 0.2) | exp(-0.5 * xi) | 0.74 | 0.72",
        "shift(V, 1) | xi^2 + 1 | 1.7 | 1.6",
        "U(V) | xi^4 + 1 | | 1.1",
        "G(V) | xi^2 + 1 | | 0.297",
        "L(V) | xi^2 + 1 | | 0.178",
        "G(V) | (xi^2 + 1) * exp(xi) | 1.5 | 0.8",
        "L(V) | exp(4 * xi) | | 50",
        "L(V) | cosh(3 * xi) | 4.3 | 4.2"
      })
  void anAverageIsNotUnderstated(String average, String upper, String enough, String tooLittle) {
    Function<String, Verdict> verdict =
        a ->
            Models.verdict(
                scalar(
                        FISHER,
                        UPPER,
                        LOWER,
                        "5.5",
                        average.startsWith("U")
                            ? "kernels.U.space = { shape = 'uniform', radius = 1 }"
                            : "",
                        average.startsWith("G")
                            ? "kernels.G.space = { shape = 'gaussian', variance = 0.3 }"
                            : "",
                        average.startsWith("L")
                            ? "kernels.L.space = { shape = 'laplace', scale = 0.3 }"
                            : "",
                        "equations.V = '" + average + " - V + 5.5 * dx(V) - " + a + " * V'",
                        "barriers.upper.V = '" + upper + "'",
                        "barriers.lower.V = 0")
                    .findings(),
                "barrier.upper.V");
    assertThat(verdict.apply(tooLittle)).isNotEqualTo(Verdict.PROVED);
    assertThat(enough == null || verdict.apply(enough) == Verdict.PROVED).isTrue();
  }

  /** The number z is 0, which no interval shows. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "dxx(V) + V | 'exp(xi)' | 0 | bounded",
        "dxx(V) + V | [{ formula = 'exp(xi)', to = 0 }, { formula = '1 + 1e-9 * xi' }] | 0 | bounded",
        "dxx(V) - V | [{ formula = 'exp(xi)', to = 0 }, { formula = 'exp(xi^2)' }] | 0 | bounded",
        "dxx(V) - V | 'min(1 / (1 + xi^2) + 1e-30, 1)' | 0 | nontrivial",
        "dxx(V) - V | 'min(exp(xi), 1)' | [{ formula = 0, to = 1 }, { formula = '(xi - 1)^2 * exp(5 - xi)' }] | order",
        "dxx(V) - V | [{ formula = 0, to = 0 }, { formula = 'xi^3 - 1e-6 * xi^2', to = 1 }, { formula = '1 - 1e-6' }] | 0 | order",
        "dxx(V) - V | [{ formula = 0, to = 0 }, { formula = 'xi^2 - 1e-6 * xi', to = 1 }, { formula = '1 - 1e-6' }] | 0 | order",
        "dxx(V) - V | [{ formula = 'exp(xi)', to = 0 }, { formula = '1 + z + 1e-30' }] | 0 | continuous",
        "dxx(V) - V | [{ formula = 'exp(xi)', to = 0 }, { formula = '1 + (1 + z + 1e-30) * xi' }] | 0 | corners",
        "(5.5 + z) * dx(V) - V | 'min(exp(xi), 1)' | 0 | drift",
        "dxx(V) - V + sqrt(1 - V) * u | 'min(exp(xi), 1)' | 0 | lipschitz",
        "dxx(V) - V + u * log(V + 1) | 'min(exp(xi), 1)' | 'max(-exp(xi), -2)' | lipschitz",
        "dxx(V) - V - 1e-9 * u | 'min(exp(xi), 1)' | 0 | lower.V"
      })
  void aHypothesisThatFailsByLittleIsNotProved(String rate, String upper, String lower, String id) {
    Proof proof =
        scalar(
            FISHER,
            UPPER,
            LOWER,
            "5.5",
            "parameters.z = 'sqrt(2) * sqrt(3) - sqrt(6)'",
            "equations.V = '" + rate + "'",
            "barriers.upper.V = " + upper,
            "barriers.lower.V = " + lower);
    assertThat(open(proof)).as("the functions are read").hasSizeLessThan(9);
    assertThat(Models.verdict(proof.findings(), "barrier." + id)).isNotEqualTo(Verdict.PROVED);
    assertThat(applies(proof.findings())).isFalse();
  }
}
