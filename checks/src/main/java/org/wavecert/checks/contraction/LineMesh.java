package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.wavecert.checks.line.Averaging;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.LeadingEdge;
import org.wavecert.checks.line.Line;
import org.wavecert.checks.line.Summand;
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

  /** The mesh must be long enough for the modes to decay beyond it. */
  public static LineMesh of(WaveEquations equations, Cells cells, double alpha, int depth) {
    LeadingEdge edge = equations.edge();
    require(Math.min(cells.before(), cells.after()) >= FEWEST, "the mesh has too few cells");
    require(cells.span(0).mul(edge.lambda()).hi() < -2, "the mesh ends too near the front");
    List<Averaging> stencils = new ArrayList<>();
    for (int f = equations.size(); f < equations.fields(); f++) {
      double rate = equations.system().isInfected(f) ? cells.gamma() : alpha;
      List<Summand> summands = equations.calculus().summands(equations.kernel(f), edge.speed());
      List<Summand.Parts> parts = map(summands, z -> z.on(cells, rate, depth, LONGEST_STENCIL));
      stencils.add(Averaging.of(equations.kernel(f), parts));
    }
    Line line = Line.of(cells, edge, equations.calculus());
    return new LineMesh(equations, line, stencils, alpha, depth);
  }

  /** Divides each inner cell of a mesh. */
  public static Cells divided(Cells coarse, Interval step, int parts) {
    int before = (coarse.before() - 1) * parts + 1;
    return new Cells(step, before, (coarse.after() - 1) * parts + 1, coarse.gamma(), coarse.beta());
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
      int inner = equations.named(f).stream().mapToInt(g -> reach[g]).max().orElse(0);
      reach[f] = stencil(f).reach() + Spline.REACH + inner;
    }
    return Arrays.stream(reach).max().orElse(0);
  }

  /** A profile from the state ahead to a state behind. */
  public List<Curve> profile(
      IntFunction<LeadingEdge.Mode> modes, List<Interval> behind, List<double[]> coefficients) {
    List<Interval> ahead = equations.setting().ahead();
    IntFunction<Curve.Ends> ends =
        k -> equations.ends(k, ahead.get(k), modes.apply(k), behind.get(k));
    return tabulate(equations.size(), k -> Curve.of(line, ends.apply(k), coefficients.get(k)));
  }

  /**
   * The compartments, and then the averages, each of an argument that is made from the fields
   * before it.
   */
  List<Field> withAverages(
      List<Field> compartments, BiFunction<Integer, List<Field>, Field> argument) {
    List<Field> all = concat(compartments, Collections.nCopies(stencils.size(), line.of(0)));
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
    List<Field> fields = withAverages(map(curves, Curve::value), formula);
    return tabulate(
        curves.size(),
        k -> curves.get(k).imbalance(formula.apply(k, fields), equations.system().isInfected(k)));
  }
}
