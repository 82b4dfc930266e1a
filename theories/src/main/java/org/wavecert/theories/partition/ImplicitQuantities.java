package org.wavecert.theories.partition;

import static org.wavecert.certificates.Lists.all;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.matrix.IntervalNewton;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;

/**
 * R0, c*, the roots and the endemic state on one cell, each by the interval Newton test around a
 * guess.
 */
@Lemma("ranges#quantities-on-a-cell")
final class ImplicitQuantities {
  private static final int INFLATIONS = 7;

  /** A scalar equation f(x) = 0 at some parameters, with the derivative of whatever moves. */
  @FunctionalInterface
  private interface Equation {
    Dual<Interval> at(Characteristic parameters, Dual<Interval> x);
  }

  /** A quantity, with its derivative in whatever direction some parameters have. */
  record Solved(MeanValue value, Function<Characteristic, Interval> slope) {}

  /** c*, with an enclosure of λ*. */
  record Tangent(Solved speed, Interval lambda) {}

  private final Characteristic still;
  private final Characteristic centre;
  private final List<Characteristic> moving;
  private final List<Interval> offsets;

  ImplicitQuantities(
      Characteristic still,
      Characteristic centre,
      List<Characteristic> moving,
      List<Interval> offsets) {
    this.still = still;
    this.centre = centre;
    this.moving = moving;
    this.offsets = offsets;
  }

  private static Dual<Interval> fixed(double x) {
    return Dual.constant(Interval.point(x));
  }

  /** A box around a guess that reaches a little past an image. */
  private static Interval inflated(double guess, Interval image) {
    Interval offset = image.sub(Interval.point(guess)).hull(Interval.ZERO).mul(Interval.point(1.3));
    return Interval.point(guess).mul(Interval.of(1 - 1e-14, 1 + 1e-14)).add(offset);
  }

  /**
   * One Newton step over a box, given f at the guess and the centre. Its value is undefined unless
   * f's slope has the sign wanted.
   */
  private Solved step(Equation f, double guess, Interval box, Interval residual, boolean falling) {
    Interval own = f.at(still, Dual.variable(box)).derivative();
    Interval slope = (falling ? own.isNegative() : own.isPositive()) ? own : Interval.UNDEFINED;
    Function<Characteristic, Interval> derivative =
        parameters -> f.at(parameters, Dual.constant(box)).derivative().div(slope).neg();
    List<Interval> gradient = Lists.map(moving, derivative);
    Interval middle = Interval.point(guess).sub(residual.div(slope));
    return new Solved(
        new MeanValue(middle.add(MeanValue.dot(gradient, offsets)), middle, gradient), derivative);
  }

  private <R> Optional<R> inflate(
      double guess, Function<Interval, R> step, Function<R, Interval> image) {
    Interval box = inflated(guess, Interval.point(guess));
    for (int k = 0; k < INFLATIONS && guess != 0 && box.isBounded(); k++) {
      R result = step.apply(box);
      if (image.apply(result).isBounded() && box.contains(image.apply(result))) {
        return Optional.of(result);
      }
      box = inflated(guess, image.apply(result));
    }
    return Optional.empty();
  }

  private Optional<Solved> solve(Equation f, double guess, boolean falling) {
    Interval residual = f.at(centre, fixed(guess)).value();
    return inflate(
        guess, box -> step(f, guess, box, residual, falling), solved -> solved.value().range());
  }

  Optional<Solved> reproduction(int pivot, double guess) {
    return solve((p, t) -> p.pencil(pivot, t), guess, true);
  }

  /** λ₁ if it is {@code falling}, and otherwise λ₂. */
  Optional<Solved> root(int pivot, Interval speed, double guess, boolean falling) {
    return solve((p, lambda) -> p.theta(pivot, lambda, Dual.constant(speed)), guess, falling);
  }

  /**
   * Solves min f(·, c) = 0. The minimum is within Λ for the whole box, and not below the tangent at
   * the guess.
   */
  Optional<Tangent> speed(int pivot, double guess, double lambda) {
    Dual<Interval> at = centre.theta(pivot, Dual.variable(Interval.point(lambda)), fixed(guess));
    double curvature =
        centre
                .theta(pivot, Dual.variable(Interval.point(lambda * 1.0001)), fixed(guess))
                .derivative()
                .sub(at.derivative())
                .mid()
            / (lambda * 1e-4);
    return inflate(
        guess,
        box -> {
          Interval around = minimisers(pivot, lambda, curvature, box);
          Interval residual =
              at.value()
                  .add(at.derivative().mul(around.sub(Interval.point(lambda))).hull(Interval.ZERO));
          return new Tangent(
              step((p, c) -> p.theta(pivot, Dual.constant(around), c), guess, box, residual, true),
              around);
        },
        tangent -> tangent.speed().value().range());
  }

  /** Two λ around the guess, at which f falls and rises. */
  private Interval minimisers(int pivot, double lambda, double curvature, Interval speeds) {
    DoubleFunction<Interval> slope =
        x ->
            still
                .theta(pivot, Dual.variable(Interval.point(x)), Dual.constant(speeds))
                .derivative();
    double radius = 1.15 * slope.apply(lambda).mag() / Math.abs(curvature) + 2e-15 * lambda;
    for (int k = 0; k < INFLATIONS && radius > 0 && radius < lambda; k++, radius *= 1.4) {
      if (slope.apply(lambda - radius).isNegative() && slope.apply(lambda + radius).isPositive()) {
        return Interval.of(lambda - radius, lambda + radius);
      }
    }
    return Interval.UNDEFINED;
  }

  /** A positive equilibrium for each point of the cell. */
  Optional<List<MeanValue>> endemic(double[] guess) {
    List<Interval> point = Arrays.stream(guess).mapToObj(Interval::point).toList();
    List<Interval> residual = Lists.map(centre.reactions(point), f -> f.value().neg());
    List<Interval> image = point;
    for (int k = 0; k < INFLATIONS; k++) {
      List<Interval> last = image;
      List<Interval> box = Lists.tabulate(guess.length, i -> inflated(guess[i], last.get(i)));
      Matrix<Interval> jacobian = still.jacobian(box);
      List<Interval> step = Elimination.solve(jacobian, residual);
      List<List<Interval>> slopes =
          Lists.map(
              moving,
              p ->
                  Elimination.solve(
                      jacobian, Lists.map(p.reactions(box), f -> f.derivative().neg())));
      List<MeanValue> state =
          Lists.tabulate(
              guess.length,
              i -> {
                List<Interval> gradient = Lists.map(slopes, slope -> slope.get(i));
                return new MeanValue(
                    point.get(i).add(step.get(i)).add(MeanValue.dot(gradient, offsets)),
                    point.get(i).add(step.get(i)),
                    gradient);
              });
      image = Lists.map(state, MeanValue::range);
      if (still.reactions(box).stream().allMatch(f -> f.value().isBounded())
          && all(image, Interval::isPositive)
          && IntervalNewton.isolates(box, image)) {
        return Optional.of(state);
      }
    }
    return Optional.empty();
  }
}
