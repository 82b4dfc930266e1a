package org.wavecert.candidates.partition;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavecert.candidates.threshold.PlainSurface;
import org.wavecert.candidates.threshold.RestStates;
import org.wavecert.candidates.threshold.ThresholdSearch;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.matrix.Elimination;
import org.wavecert.checks.system.Precisions;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.partition.Characteristic;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Partitions.Guess;
import org.wavecert.theories.statement.Ranges;

/**
 * The quantities at a point of the ranges, in floating point: by Newton's method from a
 * neighbour's, or else afresh.
 */
final class Guesses {
  private static final int STEPS = 14;

  private final Domain domain;
  private final Model model;
  private final boolean needsR0;
  private final boolean needsSpeed;
  private final boolean needsRoots;
  private final boolean needsEndemic;

  Guesses(Domain domain, Collection<Quantity> wanted) {
    this.domain = domain;
    model = domain.model();
    Set<Quantity> all =
        wanted.stream()
            .map(q -> Ranges.Threshold.sloping(q).map(Ranges.Threshold::quantity).orElse(q))
            .collect(Collectors.toSet());
    needsR0 = all.contains(Quantity.R0);
    needsRoots =
        domain.speed().isPresent()
            && (all.contains(Quantity.LAMBDA_1) || all.contains(Quantity.LAMBDA_2));
    needsSpeed =
        needsRoots
            || all.stream().anyMatch(domain::isCritical)
            || all.contains(Quantity.C_STAR)
            || all.contains(Quantity.LAMBDA_STAR);
    // Among several, a cell might follow another equilibrium than its points alone would.
    needsEndemic =
        all.stream().anyMatch(q -> q.kind() == Quantity.Kind.ENDEMIC)
            && !RestStates.areSeveral(model);
  }

  Guess at(Box point, Guess near) {
    Interrupts.check();
    Characteristic f = Characteristic.on(model, point);
    Guess warm = polished(f, near);
    boolean complete =
        (!needsR0 || warm.r0() != 0)
            && (!needsSpeed || warm.lambda() != 0)
            && (!needsRoots || (warm.first() != 0 && (warm.second() != 0 || near.second() == 0)))
            && (!needsEndemic || warm.endemic().length > 0);
    return complete
        ? warm
        : point.model().map(part -> polished(f, afresh(part, warm))).orElse(warm);
  }

  /** For what is still missing. */
  private Guess afresh(Model point, Guess known) {
    Precisions precisions = domain.precisions().about(point);
    PlainSurface surface = new PlainSurface(precisions.doubles());
    boolean grows = surface.grows();
    ThresholdSearch search = new ThresholdSearch(Settings.linear(precisions), 0);
    double r0 =
        needsR0 && known.r0() == 0 ? surface.perron(surface.nextGeneration()).value() : known.r0();
    double[] tangent = {known.lambda(), known.speed()};
    if (needsSpeed && grows && known.lambda() == 0) {
      tangent =
          surface
              .tangency(1, 1)
              .or(surface::locate)
              .map(p -> new double[] {p.lambda(), p.c()})
              .or(
                  () ->
                      search
                          .criticalSpeed()
                          .found()
                          .map(
                              w ->
                                  new double[] {
                                    w.below().get(1).lambda().doubleValue(), w.hi().doubleValue()
                                  }))
              .orElse(tangent);
    }
    double[] roots = {known.first(), known.second()};
    if (needsRoots
        && (known.first() == 0 || known.second() == 0)
        && tangent[0] != 0
        && domain.speed().orElseThrow().lo().doubleValue() > tangent[1]
        && search.criticalSpeed().found().isPresent()) {
      roots =
          search
              .roots(domain.speed().orElseThrow().lo())
              .found()
              .map(
                  w ->
                      new double[] {
                        w.first().get(0).lambda().doubleValue(),
                        w.second().isEmpty() ? 0 : w.second().get(0).lambda().doubleValue()
                      })
              .orElse(roots);
    }
    double[] endemic =
        needsEndemic && grows && known.endemic().length == 0
            ? search
                .endemic()
                .found()
                .map(w -> w.centre().stream().mapToDouble(BigDecimal::doubleValue).toArray())
                .orElse(known.endemic())
            : known.endemic();
    return new Guess(0, 0, 0, r0, tangent[1], tangent[0], roots[0], roots[1], endemic);
  }

  private static Dual<Interval> fixed(double x) {
    return Dual.constant(Interval.point(x));
  }

  private static Dual<Interval> moving(double x) {
    return Dual.variable(Interval.point(x));
  }

  /**
   * The compartment that matters most makes the equation flattest, and keeps its pole furthest off.
   */
  private int pivot(IntFunction<Dual<Interval>> f) {
    return IntStream.rangeClosed(1, model.system().infected().size())
        .filter(k -> f.apply(k).derivative().isNegative())
        .boxed()
        .min(Comparator.comparingDouble(k -> f.apply(k).derivative().mag()))
        .orElse(0);
  }

  private Guess polished(Characteristic f, Guess start) {
    int first = start.r0() == 0 ? 0 : pivot(k -> f.pencil(k, moving(start.r0())));
    int second =
        start.lambda() == 0
            ? 0
            : pivot(k -> f.theta(k, fixed(start.lambda()), moving(start.speed())));
    double[] tangent = tangent(f, second, start.lambda(), start.speed());
    double c = domain.speed().map(speed -> speed.lo().doubleValue()).orElse(0.0);
    int third = start.second() == 0 ? 0 : pivot(k -> f.theta(k, fixed(start.second()), moving(c)));
    double lower = newton(lambda -> f.theta(second, moving(lambda), fixed(c)), start.first());
    double upper = newton(lambda -> f.theta(third, moving(lambda), fixed(c)), start.second());
    return new Guess(
        first,
        second,
        third,
        newton(t -> f.pencil(first, moving(t)), start.r0()),
        tangent[1],
        tangent[0],
        lower < tangent[0] ? lower : 0,
        upper > tangent[0] ? upper : 0,
        endemic(f, start.endemic()));
  }

  /** 0 if it does not converge. */
  private static double newton(DoubleFunction<Dual<Interval>> f, double start) {
    double x = start;
    for (int k = 0; k < STEPS && x > 0; k++) {
      Dual<Interval> value = f.apply(x);
      double step = value.value().mid() / value.derivative().mid();
      x = Math.max(x - step, x / 3);
      if (Math.abs(step) < 1e-9 * x) {
        return x;
      }
    }
    return 0;
  }

  private static double[] tangent(
      Characteristic f, int pivot, double lambdaGuess, double speedGuess) {
    double lambda = lambdaGuess;
    double c = speedGuess;
    for (int k = 0; k < STEPS && lambda > 0; k++) {
      Dual<Interval> value = f.theta(pivot, fixed(lambda), moving(c));
      double slower = value.value().mid() / value.derivative().mid();
      c -= slower;
      double slope = f.theta(pivot, moving(lambda), fixed(c)).derivative().mid();
      double step =
          slope
              * 1e-5
              * lambda
              / (f.theta(pivot, moving(lambda * (1 + 1e-5)), fixed(c)).derivative().mid() - slope);
      lambda = Math.max(lambda - step, lambda / 3);
      if (Math.abs(step) < 1e-10 * lambda && Math.abs(slower) < 1e-10 * Math.abs(c)) {
        return new double[] {lambda, c};
      }
    }
    return new double[2];
  }

  private static double[] endemic(Characteristic f, double[] start) {
    double[] x = start.clone();
    for (int k = 0;
        k < STEPS && x.length > 0 && Arrays.stream(x).allMatch(entry -> entry > 0);
        k++) {
      List<Interval> point = Arrays.stream(x).mapToObj(Interval::point).toList();
      List<Interval> step =
          Elimination.solve(f.jacobian(point), Lists.map(f.reactions(point), Dual::value));
      Arrays.setAll(x, i -> x[i] - step.get(i).mid());
      if (IntStream.range(0, x.length).allMatch(i -> Math.abs(step.get(i).mid()) < 1e-9 * x[i])) {
        return x;
      }
    }
    return new double[0];
  }
}
