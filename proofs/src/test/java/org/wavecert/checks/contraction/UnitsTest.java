package org.wavecert.checks.contraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.candidates.FrontProver;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.Models;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.IntervalNewton;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.formats.formula.Formulas;
import org.wavecert.formats.model.ModelWriter;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;

/** A front is the same in any units, and with its compartments in any order. */
class UnitsTest {
  private static final String VIRUS =
      "T = 1e7 - 0.2 * T - 5e-10 * T * V; J = 5e-10 * T * V - 0.3 * J; V = 0.1 * dxx(V) + 400 * J - 3 * V";

  private static Model typed(String infected, String equations, String ahead) {
    return ahead.isEmpty()
        ? Models.typed(infected, equations)
        : Models.typed(infected, equations, "ahead." + ahead);
  }

  static Stream<Arguments> fronts() {
    return Stream.of(
        Arguments.of(
            "1",
            typed(
                "I V",
                "I = dxx(I) + 3 * (1 - I) * V - I; V = 0.2 * dxx(V) + 2 * I * (1 - V) - V",
                "")),
        Arguments.of(
            "1.2",
            typed(
                "I B",
                "S = dxx(S) + 0.5 * (1 - S) - 3 * S * B / (1 + B); I = dxx(I) + 3 * S * B / (1 + B) - I; B = I - B",
                "S = 1")),
        Arguments.of("1", typed("I", Fronts.BURNING, "S = 1")),
        Arguments.of(
            "",
            typed(
                "A J", "A = dxx(A) + J - A; J = 0.2 * dxx(J) + 5 * A^2 / (1 + A^2) - 1.5 * J", "")),
        Arguments.of("", Models.example("steep/hadeler-rothe")),
        Arguments.of("", Models.example("steep/competition")),
        Arguments.of("", Models.example("steep/reinfection")));
  }

  /** Each compartment, x and t get a power of ten from −9 to 9, and the equations are shuffled. */
  private static Model rescaled(Model model, Random random) {
    ReactionSystem system = model.system();
    Map<String, Expr> old = new HashMap<>();
    Map<String, Expr> units = new HashMap<>();
    for (String name : system.names()) {
      Expr unit = power(random);
      units.put(name, unit);
      old.put(name, Expr.name(name).div(unit));
    }
    Expr length = power(random);
    Expr rate = power(random);
    List<Integer> order = Lists.tabulate(system.names().size(), k -> k);
    Collections.shuffle(order, random);
    StringBuilder toml = new StringBuilder("model = 'system'\n");
    toml.append(
        order.stream()
            .filter(system::isInfected)
            .map(k -> "'" + system.names().get(k) + "'")
            .collect(Collectors.joining(", ", "infected = [", "]\n")));
    model
        .parameters()
        .forEach(
            (name, value) ->
                toml.append(
                    "parameters.%s = '%s'\n"
                        .formatted(name, Formulas.text(((Parameter.Fixed) value).value()))));
    for (int k : order) {
      String name = system.names().get(k);
      Expr unit = Objects.requireNonNull(units.get(name));
      toml.append(
          "equations.%s = '(%s) * dxx(%s) + (%s)'\n"
              .formatted(
                  name,
                  Formulas.text(
                      rate.mul(length).mul(length).mul(system.compartments().get(k).diffusion())),
                  name,
                  Formulas.text(rate.mul(unit).mul(Rewriting.replace(system.formula(k), old)))));
      if (!system.isInfected(k)) {
        toml.append(
            "ahead.%s = '%s'\n"
                .formatted(name, Formulas.text(unit.mul(system.compartments().get(k).ahead()))));
      }
    }
    return Models.parse(toml.toString());
  }

  /** Half of them are at an end of the range. */
  private static Expr power(Random random) {
    return Expr.of(
        BigDecimal.ONE.scaleByPowerOfTen(Math.max(-9, Math.min(9, random.nextInt(37) - 18))));
  }

  /** At a multiple of c*, or at the speed that the equations select. */
  private static Findings front(Model model, String factor) {
    Proof proof =
        factor.isEmpty()
            ? Models.selected(model)
            : FrontProver.certify(
                    model,
                    new SpeedChoice.Multiple(new BigDecimal(factor)),
                    0,
                    FrontProver.Method.CONTRACTION)
                .proof();
    assertThat(proof.findings().front())
        .as("%s%n%s", ModelWriter.toml(model), proof.advice())
        .isPresent();
    return proof.findings();
  }

  private static double width(Findings findings) {
    return findings.front().orElseThrow().width().doubleValue();
  }

  @ParameterizedTest
  @MethodSource("fronts")
  void theVerdictAndTheWidthAreKept(String factor, Model model) {
    Findings plain = front(model, factor);
    Random random = new Random(ModelWriter.toml(model).hashCode());
    for (int trial = 0; trial < Integer.getInteger("wavecert.models", 1); trial++) {
      Model other = rescaled(model, random);
      Findings scaled = front(other, factor);
      assertThat(scaled.behind()).isEqualTo(plain.behind());
      assertThat(width(scaled) / width(plain)).as(ModelWriter.toml(other)).isBetween(1.0 / 3, 3.0);
    }
  }

  @Test
  void cellsAndVirionsMayBeCounted() {
    assertThat(width(front(typed("J V", VIRUS, "T = 5e7"), "1"))).isLessThan(1e-8);
  }

  /** Larvae are counted in billions, and nymphs in billionths. */
  @Test
  void aStateAheadIsSolvedForInAnyUnits() {
    Model model =
        Models.typed(
            "I",
            "H = H * (1 - H / 12); L = 5e-9 * A - 0.4 * L - 0.06 * L * H; P = 6e16 * L * H - P * (0.5 + 0.06 * H); A = 6e-11 * H * P - 0.2 * A - 0.02 * A^2; I = dxx(I) + 0.05 * A * I - I",
            "ahead = { H = 10, L = 9e-8, P = 6e10, A = 100 }");
    assertThat(Settings.of(model, false).doubles().ahead().get(3).mid())
        .isBetween(84.847775175, 84.847775176);
  }

  /** They run low far ahead, so the infected lie far below their mode where the halves meet. */
  @Test
  void susceptiblesMayBeFortyTimesAsFast() {
    Model model =
        typed(
            "I",
            "S = 40 * dxx(S) + 0.5 * (1 - S) - 2.5 * S * I; I = dxx(I) + 2.5 * S * I - I",
            "S = 1");
    assertThat(width(front(model, "1"))).isLessThan(1e-6);
  }

  /** The plain elimination loses the first unknown to the rounding of the second row's size. */
  @Test
  void aLinearSystemIsSolvedSharplyInAnyUnits() {
    double[][] a = {{1, 1e18}, {0.5, 1}};
    Matrix<Interval> matrix = Matrix.of(2, (i, j) -> Interval.point(a[i][j]));
    List<Interval> b = List.of(Interval.point(1e18), Interval.point(2));
    assertThat(Elimination.solve(matrix, b).get(0).width()).isGreaterThan(1);
    Interval first = IntervalNewton.sharply(matrix, b).get(0);
    // It is 2 / (1 − 2e-18), just above 2.
    assertThat(first.lo()).isBetween(2 - 1e-12, 2.0);
    assertThat(first.hi()).isBetween(Math.nextUp(2.0), 2 + 1e-12);
  }
}
