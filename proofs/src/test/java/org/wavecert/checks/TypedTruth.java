package org.wavecert.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.findings.Findings;

/** The thresholds of typed equations with one or two infected compartments, by bisection. */
final class TypedTruth {
  private static final double SLACK = 1e-11;
  private static final double FEW = 1e-100;
  private static final double STEEPEST = 20;

  private final Model model;
  private final FloatEquations resting;
  private final List<String> infected;
  private final Map<String, Enclosure> guesses;
  private final Map<String, Double> known = new HashMap<>();
  private final Speed speed;
  private Map<String, Double> ahead;

  /** The findings give only the model, the speed, and first guesses for the constant states. */
  TypedTruth(Findings findings) {
    model = findings.model();
    resting = new FloatEquations(model, 0, 1);
    infected = model.formulation().equations().infected();
    guesses = Models.named(findings.quantities());
    speed = findings.speed().orElse(null);
  }

  /** At the speed that was asked about. */
  FloatEquations equations() {
    return new FloatEquations(model, value("c"), 1);
  }

  double ahead(String name) {
    if (ahead == null) {
      ahead =
          equilibrium(
              resting.names().stream().filter(x -> !infected.contains(x)).toList(),
              x ->
                  guesses.containsKey("ahead." + x)
                      ? guess("ahead." + x)
                      : resting
                          .at(
                              model.formulation().equations().ahead().getOrDefault(x, Expr.ZERO),
                              null,
                              0)
                          .v());
    }
    return ahead.getOrDefault(name, 0.0);
  }

  private double guess(String name) {
    return guesses.get(name).toInterval().mid();
  }

  /** By Newton's method, with all other compartments 0. It fails the test unless it converges. */
  private Map<String, Double> equilibrium(List<String> names, ToDoubleFunction<String> guess) {
    Map<String, Double> x = new HashMap<>();
    names.forEach(name -> x.put(name, guess.applyAsDouble(name)));
    int n = names.size();
    for (int round = 0; round < 30; round++) {
      double[] f =
          names.stream().mapToDouble(k -> resting.rate(k, y -> x.getOrDefault(y, 0.0))).toArray();
      if (new ArrayRealVector(f).getLInfNorm() < 1e-14) {
        return x;
      }
      double[][] slopes = new double[n][n];
      for (int k = 0; k < n * n; k++) {
        String moved = names.get(k % n);
        double there =
            resting.rate(
                names.get(k / n), y -> x.getOrDefault(y, 0.0) + (y.equals(moved) ? 1e-7 : 0));
        slopes[k / n][k % n] = (there - f[k / n]) / 1e-7;
      }
      RealVector step =
          new LUDecomposition(MatrixUtils.createRealMatrix(slopes))
              .getSolver()
              .solve(new ArrayRealVector(f));
      names.forEach(name -> x.merge(name, -step.getEntry(names.indexOf(name)), Double::sum));
    }
    throw new AssertionError("no equilibrium near " + x);
  }

  /** An equation's answer to so few infected that no other term is left. */
  private double theta(FloatEquations equations, double lambda, int i, int j) {
    return equations.residual(
            infected.get(i),
            (name, xi) -> {
              double u = FEW * Math.exp(lambda * xi);
              return name.equals(infected.get(j))
                  ? new Jet(u, lambda * u, lambda * lambda * u)
                  : Jet.of(ahead(name));
            },
            0)
        / FEW;
  }

  private double sigma(double lambda, double c, double fresh) {
    FloatEquations e = new FloatEquations(model, c, fresh);
    double first = theta(e, lambda, 0, 0);
    if (infected.size() == 1) {
      return first;
    }
    double half = (theta(e, lambda, 1, 1) - first) / 2;
    return first + half + Math.sqrt(half * half + theta(e, lambda, 0, 1) * theta(e, lambda, 1, 0));
  }

  /** Where a function that is positive at one end stops being so. */
  private static double root(DoubleUnaryOperator f, double positive, double other) {
    double from = positive;
    double to = other;
    for (int k = 0; k < 64; k++) {
      double middle = (from + to) / 2;
      if (f.applyAsDouble(middle) > 0) {
        from = middle;
      } else {
        to = middle;
      }
    }
    return to;
  }

  /** The λ at which σ(·, c) is least. */
  private double bottom(double c) {
    return root(x -> sigma(x - 1e-5, c, 1) - sigma(x + 1e-5, c, 1), 0, STEEPEST);
  }

  /** Of a quantity, or of the speed c. */
  double value(String name) {
    if (!known.containsKey(name)) {
      known.put(name, compute(name));
    }
    return known.get(name);
  }

  private double compute(String name) {
    String compartment = name.substring(name.indexOf('.') + 1);
    return switch (name.replaceFirst("\\..*", "")) {
      case "c" -> speed instanceof Speed.Given c ? c.value().doubleValue() : value("c_star");
      case "R0" -> root(t -> sigma(0, 0, 1 / t), 0, 100);
      case "c_star" -> root(c -> sigma(bottom(c), c, 1), 0, 100);
      // The fronts of these tests are pulled.
      case "minimal_speed", "spreading_speed" -> value("c_star");
      case "lambda_star" -> bottom(value("c_star"));
      case "lambda_1" -> root(x -> sigma(x, value("c"), 1), 0, bottom(value("c")));
      case "lambda_2" -> root(x -> sigma(x, value("c"), 1), STEEPEST, bottom(value("c")));
      case "ahead" -> ahead(compartment);
      case "endemic" -> equilibrium(resting.names(), x -> guess("endemic." + x)).get(compartment);
      default -> throw new AssertionError("the oracle does not know " + name);
    };
  }

  static void assertHolds(String name, Enclosure enclosure, double value, double slack) {
    assertThat(value)
        .as(name)
        .isBetween(enclosure.lo().doubleValue() - slack, enclosure.hi().doubleValue() + slack);
  }

  /** Asserts its thresholds, its constant states, its checks on those, and its conclusion. */
  void assertTrue(Certificate stated) {
    Models.named(stated.quantities())
        .forEach(
            (name, enclosure) -> {
              if (!FrontTruth.isOfTheFront(name)) {
                assertHolds(
                    name, enclosure, value(name), name.equals("lambda_star") ? 1e-8 : SLACK);
              }
            });
    stated.checks().stream().filter(c -> c.verdict() == Verdict.PROVED).forEach(this::assertTrue);
    if (stated.conclusion().wave() == Wave.EXISTS) {
      assertThat(sigma(0, 0, 1)).as("a wave needs growth").isPositive();
      assertThat(value("c")).as("a wave's speed").isGreaterThan(value("c_star") - SLACK);
    }
    if (stated.conclusion().wave() == Wave.NONE && sigma(0, 0, 1) > SLACK) {
      assertThat(speed).as("the speed without a wave").isInstanceOf(Speed.Given.class);
      assertThat(value("c")).as("the speed without a wave").isLessThan(value("c_star") + SLACK);
    }
  }

  private void assertTrue(Certificate.Stated check) {
    String id = check.id();
    List<String> arguments = check.proposition().arguments();
    switch (id) {
      case "ahead.equilibrium" ->
          resting.names().forEach(k -> assertSide(id, resting.rate(k, this::ahead), "="));
      case "threshold.R0", "threshold.growth" -> assertSide(id, sigma(0, 0, 1), arguments.get(0));
      case "threshold.speed" -> assertSide(id, value("c") - value("c_star"), arguments.get(0));
      case "linear.cooperative", "linear.irreducible" -> {
        for (int i = 0; i < 2 && infected.size() == 2; i++) {
          assertThat(theta(resting, 0, i, 1 - i))
              .as(id)
              .isGreaterThan(id.equals("linear.cooperative") ? -SLACK : 0);
        }
      }
      case "structure.sublinear" -> {
        for (double u = 0.001; u < 1000; u *= 3) {
          assertSublinear(u);
        }
      }
      default -> {
        // The others are held to their consequences.
      }
    }
  }

  private void assertSublinear(double u) {
    for (int i = 0; i < infected.size(); i++) {
      double linear = 0;
      for (int j = 0; j < infected.size(); j++) {
        linear += theta(resting, 0, i, j);
      }
      double rate = resting.rate(infected.get(i), x -> infected.contains(x) ? u : ahead(x));
      assertSide("structure.sublinear", rate / u - linear, "≤");
    }
  }

  private static void assertSide(String id, double x, String side) {
    assertThat(x)
        .as("%s with %s", id, side)
        .isBetween(
            List.of(">", "=").contains(side) ? -SLACK : -Double.MAX_VALUE,
            side.equals(">") ? Double.MAX_VALUE : SLACK);
  }
}
