package org.wavecert.checks.contraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.line.Averaging;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/** The equations on one mesh, with a stencil for each kernel. */
@Lemma("contraction#the-profile")
public record LineMesh(
    WaveEquations equations, Line line, List<Averaging> stencils, double alpha, int depth) {
  /**
   * The stencils leave out a mass of about e^{−depth}: little for the residual, and more for the
   * slopes.
   */
  public static final int FINE_DEPTH = 33;

  public static final int COARSE_DEPTH = 16;

  /** The fewest cells on each side of ξ = 0. */
  public static final int FEWEST = 32;

  public static final int LONGEST_STENCIL = 6000;

  /** Empty if the mesh is too short for the modes to decay beyond it, or a stencil too long. */
  public static Optional<LineMesh> of(
      WaveEquations equations, Cells cells, double alpha, int depth) {
    if (Math.min(cells.before(), cells.after()) < FEWEST
        || !(cells.span(0).mul(equations.edge().lambda()).hi() < -2)) {
      return Optional.empty();
    }
    List<Averaging> stencils = new ArrayList<>();
    for (int f = equations.size(); f < equations.fields(); f++) {
      Averaging.of(
              equations.kernel(f),
              equations.edge().speed(),
              cells,
              equations.system().isInfected(f) ? cells.gamma() : alpha,
              depth,
              LONGEST_STENCIL)
          .ifPresent(stencils::add);
    }
    return stencils.size() < equations.system().averages().size()
        ? Optional.empty()
        : Optional.of(
            new LineMesh(equations, new Line(cells, equations.edge()), stencils, alpha, depth));
  }

  /** A steep front's mesh, at other speeds. */
  public Optional<LineMesh> at(Interval speeds) {
    return of(equations.steep(speeds, equations.edge().lambda().mid()), cells(), alpha, depth);
  }

  /** Divides each inner cell of a mesh. */
  public static Cells divided(Cells coarse, Interval step, int parts) {
    return new Cells(
        step,
        (coarse.before() - 1) * parts + 1,
        (coarse.after() - 1) * parts + 1,
        coarse.gamma(),
        coarse.beta());
  }

  /** The cell that a divided mesh's cell lies in. */
  public static int parent(int cell, int parts) {
    return (cell + parts - 1) / parts;
  }

  public Cells cells() {
    return line.cells();
  }

  public Averaging stencil(int field) {
    return stencils.get(field - equations.size());
  }

  /** By how many nodes the averages, one within another, widen a spline. */
  public int reach() {
    int[] reach = new int[equations.fields()];
    for (int f = equations.size(); f < reach.length; f++) {
      reach[f] =
          stencil(f).reach()
              + Spline.REACH
              + equations.named(f).stream().mapToInt(g -> reach[g]).max().orElse(0);
    }
    return Arrays.stream(reach).max().orElse(0);
  }

  /** A profile from the state ahead to a state behind. */
  public List<Curve> profile(
      double amplitude,
      double multiple,
      List<Double> others,
      List<Interval> behind,
      List<double[]> coefficients) {
    return Lists.tabulate(
        equations.size(),
        k ->
            Curve.of(
                line,
                equations.ends(
                    k,
                    equations.setting().ahead().get(k),
                    equations.mode(k, amplitude, multiple, others),
                    behind.get(k)),
                coefficients.get(k)));
  }

  /**
   * The compartments, and then the averages, each of an argument that is made from the fields
   * before it.
   */
  List<Field> withAverages(
      List<Field> compartments, BiFunction<Integer, List<Field>, Field> argument) {
    List<Field> all =
        Lists.tabulate(
            equations.fields(), f -> f < compartments.size() ? compartments.get(f) : line.of(0));
    for (int f = compartments.size(); f < all.size(); f++) {
      Field g = argument.apply(f, all);
      // The infected equations have no slope ahead in an average that is not infected.
      all.set(f, stencil(f).of(equations.system().isInfected(f) ? g : g.flattened()));
    }
    return all;
  }

  /** Φ, for a profile whose ends are equilibria. */
  public List<Field> residual(List<Curve> profile) {
    return imbalance(profile, equations::value);
  }

  List<Field> imbalance(List<Curve> curves, BiFunction<Integer, List<Field>, Field> formula) {
    List<Field> fields = withAverages(Lists.map(curves, Curve::value), formula);
    return Lists.tabulate(
        curves.size(),
        k -> curves.get(k).imbalance(formula.apply(k, fields), equations.system().isInfected(k)));
  }
}
