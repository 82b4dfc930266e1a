package org.wavecert.theories.partition;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.wavecert.candidates.Proof;
import org.wavecert.candidates.Prover;
import org.wavecert.candidates.SpeedChoice;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.Models;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.Checker;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Partitions;
import org.wavecert.theories.statement.Ranges;

/** Enclosures on cells, against the thresholds of single points in 60 digits. */
class CellValuesTest {
  static Stream<String> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("..", "examples", "systems"))) {
      return Stream.concat(
          Models.EXAMPLES.stream(),
          files
              .map(file -> "systems/" + file.getFileName().toString().replace(".toml", ""))
              .sorted())
          .toList()
          .stream();
    }
  }

  private static Map<Quantity, Enclosure> slopes(Model model) {
    return Prover.withSlopes(
            Prover.withoutSurvey(model, new SpeedChoice.Any(), 0),
            List.of(Ranges.Threshold.values()))
        .findings()
        .quantities();
  }

  @Test
  void theElasticitiesOfKermackAndMcKendrickAreTheKnownOnes() {
    Map<Quantity, Enclosure> all =
        slopes(Models.example("systems/kermack-mckendrick", "beta=1.7", "gamma=0.45", "d_I=3"));
    Map.of("d_I", "0.5", "beta", "0.68", "gamma", "-0.18", "d_S", "0")
        .forEach(
            (name, exact) -> {
              Enclosure elasticity = all.get(Ranges.Threshold.C_STAR.elasticity(name));
              assertThat(elasticity.contains(new BigDecimal(exact))).as(name).isTrue();
              assertThat(elasticity.toInterval().width()).isLessThan(1e-11);
            });
  }

  /** In one parameter of each example, which is picked by its name's hash. */
  @ParameterizedTest
  @MethodSource("examples")
  void aDerivativeIsThatOfTwoRunsInSixtyDigits(String name) {
    Model model = Models.example(name);
    Map<Quantity, Enclosure> all = slopes(model);
    List<String> parameters =
        model.parameters().keySet().stream()
            .filter(p -> model.constants().positive(Expr.name(p)))
            .toList();
    String parameter = parameters.get(Math.floorMod(name.hashCode(), parameters.size()));
    Expr moved =
        ((Parameter.Fixed) model.parameters().get(parameter))
            .value()
            .add(Expr.of(new BigDecimal("1e-25")));
    Findings here = Prover.certify(model, new SpeedChoice.Any(), 60).findings();
    Findings there =
        Prover.certify(
                model.with(Map.of(parameter, new Parameter.Fixed(moved))),
                new SpeedChoice.Any(),
                60)
            .findings();
    assertThat(here.quantity(Quantity.C_STAR)).isPresent();
    for (Ranges.Threshold q : Ranges.Threshold.values()) {
      here.quantity(q.quantity())
          .ifPresent(
              value -> {
                double quotient =
                    there
                        .quantity(q.quantity())
                        .orElseThrow()
                        .lo()
                        .subtract(value.lo())
                        .scaleByPowerOfTen(25)
                        .doubleValue();
                Interval derivative = all.get(q.derivative(parameter)).toInterval();
                assertThat(quotient)
                    .as("%s in %s", q, parameter)
                    .isBetween(derivative.lo() - 1e-20, derivative.hi() + 1e-20);
                model
                    .parameters()
                    .keySet()
                    .forEach(
                        p ->
                            assertThat(all.get(q.elasticity(p)).toInterval().width())
                                .as(p)
                                .isLessThan(1e-9));
              });
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "two-group-recruitment | beta[1][1]=0.9:1.1 tau=0.9:1.1",
        "systems/svir | alpha=0.15:0.25 beta=2.5:3",
        "systems/second-strain | mu=0.49:0.51",
        "systems/mosquito-wind | wind=0.1:0.4",
        "seir | mu=0.04:0.06 sigma=2*mu:0.2"
      })
  void theHullsHoldEveryPointAndLittleMore(String name, String ranges) {
    Model model = Models.example(name, ranges.split(" "));
    Proof plain = Models.prove(model, "1.3x");
    Map<Quantity, Enclosure> tight = plain.findings().quantities();
    Proof proof = Prover.withSlopes(plain, List.of(Ranges.Threshold.C_STAR));
    assertThat(Checker.verify(proof.certificate(), false).reason()).isEmpty();
    Random random = new Random(19);
    Map<Quantity, Interval> seen = new HashMap<>();
    for (int k = 0; k < 8; k++) {
      Map<String, BigDecimal> at = new HashMap<>();
      List<String> free = Box.of(model).free();
      for (int j = 0; j < free.size(); j++) {
        at.put(free.get(j), BigDecimal.valueOf(k < 4 ? (k >> j) % 2 : random.nextDouble()));
      }
      // As numbers, since a range stands still when a parameter in its ends moves.
      Model placed = Box.point(model, at).orElseThrow().model().orElseThrow();
      Map<String, Parameter> numbers = new HashMap<>();
      for (String range : free) {
        double value = placed.constants().value(Expr.name(range), Interval.ARITHMETIC).mid();
        numbers.put(range, new Parameter.Fixed(Expr.of(BigDecimal.valueOf(value))));
      }
      Model point = model.with(numbers);
      Proof one =
          Prover.withoutSurvey(
              point, new SpeedChoice.Exactly(proof.findings().speed().orElseThrow()), 0);
      Prover.withSlopes(one, List.of(Ranges.Threshold.C_STAR))
          .findings()
          .quantities()
          .forEach((q, value) -> seen.merge(q, value.toInterval().midpoint(), Interval::hull));
    }
    for (Quantity q : Hulls.surveyed(model, List.of(Ranges.Threshold.C_STAR))) {
      Interval hull =
          Optional.ofNullable(tight.get(q))
              .or(() -> proof.findings().quantity(q))
              .orElseThrow(() -> new AssertionError(q))
              .toInterval();
      assertThat(hull.add(Interval.of(-1e-6, 1e-6)).contains(seen.get(q)))
          .as("%s: %s in %s", q, seen.get(q), hull)
          .isTrue();
      if (tight.containsKey(q)) {
        assertThat(tight.get(q).toInterval().width())
            .as("%s", q)
            .isLessThan(1.3 * seen.get(q).width() + 0.02 * seen.get(q).mag());
      }
    }
  }

  private static Interval on(Model model, String speed, Partitions.Guess guess, String name) {
    return new Domain(
            Settings.linear(Settings.of(model, false)),
            Optional.of(new Speed.Given(new BigDecimal(speed))))
        .on(Box.of(model), guess)
        .of(Expr.name(name))
        .range();
  }

  /** R0 = c* = 2 and λ* = 1; at the speed 2.5 the roots are ½ and 2. */
  @Test
  void aWrongGuessGivesTheTruthOrNothing() {
    Model model = Models.example("sir");
    Map<String, Double> truth =
        Map.of("R0", 2.0, "c_star", 2.0, "lambda_star", 1.0, "lambda_1", 0.5, "lambda_2", 2.0);
    double[] values = {Double.NaN, -2, -1, 0.5, 0.51, 1, 1.001, 2, 2.001, 7, 1e300};
    Random random = new Random(2);
    int enclosed = 0;
    for (int k = 0; k < 1500; k++) {
      DoubleSupplier any = () -> values[random.nextInt(values.length)];
      Partitions.Guess guess =
          new Partitions.Guess(
              random.nextInt(3),
              k % 9 == 0 ? 2 : 1,
              1,
              any.getAsDouble(),
              k % 2 == 0 ? 2 : any.getAsDouble(),
              k % 4 == 0 ? 1 : any.getAsDouble(),
              any.getAsDouble(),
              any.getAsDouble(),
              new double[k % 3]);
      for (Map.Entry<String, Double> exact : truth.entrySet()) {
        Interval range = on(model, "2.5", guess, exact.getKey());
        enclosed += range.isDefined() ? 1 : 0;
        assertThat(!range.isDefined() || range.contains(exact.getValue()))
            .as("%s from %s", exact, guess)
            .isTrue();
      }
    }
    assertThat(enclosed).isGreaterThan(1000);
  }

  /**
   * In the first the other group has the larger R0; the second is not cooperative; the third has a
   * state ahead that is no equilibrium.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "u v | u = dxx(u) + new(2 * u) - u; v = dxx(v) + new(3 * v) - v",
        "u v | u = dxx(u) + new(2 * u) - u - 1e-9 * v; v = dxx(v) + u - v",
        "u | u = dxx(u) + new(2 * u) - u; S = 1"
      })
  void nothingIsEnclosedWithoutTheStandingConditions(String infected, String equations) {
    for (String name : List.of("R0", "c_star", "lambda_1")) {
      assertThat(
              on(
                      Models.typed(infected, equations),
                      "2.5",
                      new Partitions.Guess(1, 1, 1, 2, 2, 1, 0.5, 2, new double[0]),
                      name)
                  .isDefined())
          .as(name)
          .isFalse();
    }
  }

  @Test
  void anEndemicStateMustBePositive() {
    Partitions.Guess guess =
        new Partitions.Guess(0, 0, 0, 0, 0, 0, 0, 0, new double[] {1 / 1.5, 1.5 - 1 / 1.5 - 0.5});
    IntFunction<Model> model =
        sign ->
            Models.typed(
                "I",
                "S = 1 - S - 1.5 * S * I; I = dxx(I) + 1.5 * S * I - I; R = " + sign + " * I - R",
                "ahead.S = 1");
    for (int sign : new int[] {1, -1}) {
      double[] state = {guess.endemic()[0], guess.endemic()[1], sign * guess.endemic()[1]};
      assertThat(
              on(
                      model.apply(sign),
                      "1",
                      new Partitions.Guess(0, 0, 0, 0, 0, 0, 0, 0, state),
                      "endemic.S")
                  .isDefined())
          .isEqualTo(sign > 0);
    }
  }
}
