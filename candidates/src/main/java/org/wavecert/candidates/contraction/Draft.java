package org.wavecert.candidates.contraction;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.simulation.SimulatedFront;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.LineMesh;
import org.wavecert.checks.contraction.Slopes;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.columns.Bumps;
import org.wavecert.columns.Collocation;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.Invaders;
import org.wavecert.theories.front.SteepFront;

/** A profile on a mesh, as the checks will read it. */
final class Draft {
  final LineMesh mesh;
  final double amplitude;
  final double multiple;

  /** The amplitudes of the later blocks, which pick one wave of their family. */
  final List<Double> others;

  final StateBehind behind;
  final List<Curve> curves;
  private @Nullable Slopes slopes;

  Draft(
      LineMesh mesh,
      double amplitude,
      double multiple,
      List<Double> others,
      StateBehind behind,
      List<double[]> coefficients) {
    Interrupts.check();
    this.mesh = mesh;
    this.amplitude = amplitude;
    this.multiple = multiple;
    this.others = others;
    this.behind = behind;
    curves =
        mesh.profile(
            k -> Invaders.mode(mesh.equations(), k, amplitude, multiple, others),
            behind.values(),
            coefficients);
  }

  List<Field> residual() {
    return mesh.residual(curves);
  }

  double speed() {
    return mesh.equations().edge().speed().mid();
  }

  private LineMesh at(double speed) {
    return Optional.of(Interval.point(speed))
        .filter(Interval::isBounded)
        .flatMap(c -> Undecided.attempt(() -> SteepFront.at(mesh, c)))
        .orElseThrow(
            () -> new Resisted(Obstacle.NO_CONVERGENCE, "Newton's method lost the front's speed"));
  }

  /** Near ∂Φ/∂c, for a steep front. */
  List<Field> speedSlope() {
    double step =
        1e-5 * Collocation.rate(mesh.equations()) / mesh.equations().edge().lambda().mid();
    List<List<Field>> ends =
        Stream.of(-step, step)
            .parallel()
            .map(
                h ->
                    new Draft(
                            at(speed() + h),
                            0,
                            0,
                            others,
                            behind,
                            Lists.map(curves, Curve::coefficients))
                        .residual())
            .toList();
    return Lists.tabulate(
        curves.size(),
        k ->
            ends.get(1)
                .get(k)
                .sub(ends.get(0).get(k))
                .mul(mesh.line().constant(Interval.point(0.5 / step))));
  }

  Slopes slopes() {
    if (slopes == null) {
      slopes = new Slopes(mesh, Lists.map(curves, Curve::value));
    }
    return slopes;
  }

  Draft minus(double factor, Collocation.Change change) {
    List<Interval> values =
        Lists.tabulate(
            curves.size(),
            k ->
                behind.free().contains(k)
                    ? Interval.point(behind.values().get(k).mid() - factor * change.behind()[k])
                    : behind.values().get(k));
    return new Draft(
        change.speed() == 0 ? mesh : at(speed() - factor * change.speed()),
        amplitude - factor * change.amplitude(),
        multiple - factor * change.multiple(),
        others,
        new StateBehind(values, behind.free(), behind.totals()),
        Lists.tabulate(
            curves.size(),
            k -> {
              double[] sum = curves.get(k).coefficients().clone();
              SplinePieces.addTo(sum, -factor, change.coefficients().get(k));
              return sum;
            }));
  }

  /**
   * The largest difference from another draft on this mesh, relative to each compartment's size.
   */
  double distance(Draft other, double[] sizes) {
    return IntStream.range(0, curves.size())
        .mapToDouble(
            k ->
                IntStream.range(1, mesh.cells().size() - 1)
                    .mapToDouble(
                        cell ->
                            Math.abs(
                                    curves.get(k).value().value(cell).coefficient(0)
                                        - other.curves.get(k).value().value(cell).coefficient(0))
                                / sizes[k])
                    .reduce(0, Math::max))
        .reduce(0, Math::max);
  }

  Outline outline() {
    return new Outline(
        mesh.equations(),
        amplitude,
        multiple,
        others,
        behind,
        (k, xi) -> Bumps.rest(curves.get(k).value(), xi));
  }

  Landmarks marks() {
    Cells cells = mesh.cells();
    return Landmarks.of(
        outline()::value, mesh.equations(), cells.span(1).lo(), cells.span(cells.size() - 2).hi());
  }

  /** The checks' ξ at this one's 0. */
  private double origin(Landmarks marks) {
    if (mesh.equations().edge().isSteep()) {
      return -marks.halfway(outline()::value);
    }
    return StrictMath.log(Math.abs(amplitude)) / mesh.equations().edge().lambda().mid();
  }

  /** Samples in the checks' ξ, and the window that they cover. */
  record Sampled(List<BigDecimal> window, SimulatedFront front) {}

  /**
   * From where the infected are at a millionth of their peak to where all is that near its limit.
   */
  Sampled sampled() {
    Landmarks marks = marks();
    double origin = origin(marks);
    double from = marks.rise(1e-6) + origin;
    double to = marks.settled(1e-6, behind.values()) + origin;
    int scale = 2 - (int) Math.floor(StrictMath.log10(to - from));
    List<BigDecimal> window =
        List.of(
            BigDecimal.valueOf(from).setScale(scale, RoundingMode.FLOOR),
            BigDecimal.valueOf(to).setScale(scale, RoundingMode.CEILING));
    Outline outline = outline();
    Landmarks samples =
        Landmarks.of(
            (k, xi) -> outline.value(k, xi - origin),
            mesh.equations().system(),
            window.get(0).doubleValue(),
            window.get(1).doubleValue(),
            1000);
    return new Sampled(
        window, new SimulatedFront(samples.xi(), samples.values(), Double.POSITIVE_INFINITY));
  }
}
