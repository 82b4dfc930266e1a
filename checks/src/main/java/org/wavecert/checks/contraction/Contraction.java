package org.wavecert.checks.contraction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * A witness laid out on its two meshes: the profile, the weights, and the tube around the profile.
 */
@Lemma({"contraction#the-profile", "contraction#the-contraction-theorem"})
public final class Contraction {
  /** In cells of the fine mesh times fields, and in multiplications. */
  public static final double MOST_CELLS = 5e5;

  public static final double MOST_WORK = 1e12;

  /** Of the banded matrix that the columns are solved from. */
  private static final double MOST_ENTRIES = 3e7;

  private final Problem problem;
  private final Witness.WholeLine witness;
  private final LineMesh coarse;
  private final LineMesh fine;
  private final List<Curve> profile;
  private final List<Majorant> weights;
  private final List<List<Curve>> explicit;
  private final List<List<Field>> loads;

  /** The profile on the coarse mesh. */
  private final List<Field> centre;

  private final List<Field> tube;

  private Contraction(
      Problem problem, Witness.WholeLine w, LineMesh coarse, LineMesh fine, StateBehind behind) {
    this.problem = problem;
    witness = w;
    this.coarse = coarse;
    this.fine = fine;
    profile =
        fine.profile(
            w.ansatz().amplitude(),
            w.ansatz().multiple(),
            Lists.map(w.ansatz().invaders(), Witness.Invader::amplitude),
            behind.values(),
            w.ansatz().coefficients());
    weights = weights(coarse.equations(), coarse.cells(), w.weights());
    explicit = ExplicitFunctions.of(coarse, behind.free());
    loads = ExplicitFunctions.loads(coarse, behind);
    centre =
        Lists.map(
            profile, curve -> curve.value().coarsened(coarse.line(), w.ansatz().refinement()));
    tube = widened();
  }

  private Contraction(Contraction same, double[] radii) {
    problem = same.problem;
    witness = same.witness.withRadii(radii);
    coarse = same.coarse;
    fine = same.fine;
    profile = same.profile;
    weights = same.weights;
    explicit = same.explicit;
    loads = same.loads;
    centre = same.centre;
    tube = widened();
  }

  /** Another tube around the same profile. Empty if the radii do not fit. */
  Optional<Contraction> withRadii(double[] proposed) {
    return Optional.of(proposed.clone())
        .filter(
            radii ->
                radii.length == witness.radii().length
                    && Arrays.stream(radii).allMatch(r -> r >= 0))
        .map(radii -> new Contraction(this, radii));
  }

  /**
   * Empty if the witness does not fit together, is past the budget, or has no equilibrium behind.
   */
  public static Optional<Contraction> of(Problem problem, Witness.WholeLine w) {
    WaveEquations equations = problem.equations();
    Witness.Ansatz ansatz = w.ansatz();
    Witness.Weights norm = w.weights();
    if (!(ansatz.refinement() >= 1
        && Math.min(ansatz.before(), ansatz.after()) >= LineMesh.FEWEST
        && ansatz.step() > 0
        && ((double) ansatz.before() + ansatz.after()) * ansatz.refinement() * equations.fields()
            <= MOST_CELLS
        && norm.beta() > 0
        && norm.alpha() > 0
        && norm.alpha() <= norm.gamma()
        && ansatz.invaders().size() == equations.edge().blocks().size() - 1
        && ansatz.invaders().stream().allMatch(invader -> invader.amplitude() > 0)
        && (norm.rates().length == 0
            || (norm.rates().length == equations.size() && !equations.edge().isSteep()))
        && IntStream.range(0, equations.size()).allMatch(k -> suits(equations, norm, k)))) {
      return Optional.empty();
    }
    Interval step = Interval.point(ansatz.step());
    Cells cells =
        new Cells(
            step.mul(Interval.point(ansatz.refinement())),
            ansatz.before(),
            ansatz.after(),
            norm.gamma(),
            norm.beta());
    Cells divided = LineMesh.divided(cells, step, ansatz.refinement());
    return StateBehind.near(
            equations.setting(),
            ansatz.behind(),
            Lists.map(ansatz.totals(), total -> new Total(equations, total)))
        .filter(behind -> fits(w, problem, cells, divided, behind))
        .flatMap(
            behind ->
                LineMesh.of(equations, cells, norm.alpha(), LineMesh.COARSE_DEPTH)
                    .filter(
                        coarse -> work(coarse, w.inverse().to() - w.inverse().from()) <= MOST_WORK)
                    .flatMap(
                        coarse ->
                            LineMesh.of(equations, divided, norm.alpha(), LineMesh.FINE_DEPTH)
                                .map(fine -> new Contraction(problem, w, coarse, fine, behind))));
  }

  /** Whether a weight falls ahead, and faster than its compartment's modes. */
  private static boolean suits(WaveEquations equations, Witness.Weights w, int k) {
    double rate = rate(equations, w, k);
    return w.alpha() <= rate
        && rate <= w.gamma()
        && equations.edgeOf(k).stream().allMatch(edge -> rate > edge.second().hi());
  }

  private static double rate(WaveEquations equations, Witness.Weights w, int k) {
    return w.rates().length == 0
        ? equations.system().isInfected(k) ? w.gamma() : w.alpha()
        : w.rates()[k];
  }

  private static boolean fits(
      Witness.WholeLine w, Problem problem, Cells cells, Cells divided, StateBehind behind) {
    WaveEquations equations = problem.equations();
    int n = equations.size();
    Witness.Inverse inverse = w.inverse();
    return w.ansatz().coefficients().size() == n
        && w.ansatz().coefficients().stream().allMatch(c -> c.length == divided.size())
        && w.weights().values().size() == n
        && w.weights().values().stream()
            .allMatch(
                c ->
                    c.length == cells.size()
                        && Arrays.stream(c).allMatch(x -> x > 1e-290 && x < 1e290))
        && inverse.damping().length == n
        && inverse.from() > Spline.REACH
        && inverse.from() < inverse.to()
        && inverse.to() < cells.size() - Spline.REACH
        && IntStream.of(inverse.leftReach(), inverse.rightReach())
            .allMatch(reach -> reach >= SplinePieces.NODES && reach <= cells.size())
        && w.radii().length
            == n
                + behind.free().size()
                + behind.totals().size()
                + Math.min(1, equations.edge().free().size())
                + problem.scalars()
        && Arrays.stream(w.radii()).allMatch(r -> r >= 0)
        && w.window().size() == 2
        && w.window().get(0).compareTo(w.window().get(1)) < 0;
  }

  /** About the multiplications that it takes to find and to check the columns of so many cells. */
  public static double work(LineMesh mesh, int window) {
    return Math.min(work(mesh, window, false), work(mesh, window, true));
  }

  /** The same with bundles, or without. */
  private static double work(LineMesh mesh, int window, boolean chained) {
    WaveEquations equations = mesh.equations();
    double band = (SplinePieces.NODES + 2.0 * mesh.reach()) * equations.size();
    double unknowns = (double) mesh.cells().size() * equations.size();
    double each =
        IntStream.range(0, equations.fields())
                .mapToDouble(f -> 200 + 50 * equations.named(f).size())
                .sum()
            + 2 * band * equations.size();
    Tiling tiling = Tiling.chained(mesh, new Indices(0, window));
    // So many cells' columns cost as much as a cell's own and its two bundles.
    double near = 2.0 * (tiling.length() + tiling.gap() + tiling.overlap());
    return unknowns * band > MOST_ENTRIES
        ? Double.POSITIVE_INFINITY
        : unknowns * (each * (chained ? near : window) + 3 * band * band);
  }

  /** The ways to check the columns that the budget allows, from the cheapest to the sharpest. */
  List<Tiling> layouts() {
    Indices window = new Indices(witness.inverse().from(), witness.inverse().to());
    double whole = work(coarse, window.length(), false);
    List<Tiling> layouts = new ArrayList<>();
    if (work(coarse, window.length(), true) < whole) {
      layouts.add(Tiling.chained(coarse, window));
    }
    if (whole <= MOST_WORK) {
      layouts.add(Tiling.whole(coarse.equations(), coarse.cells().size(), window));
    }
    return layouts;
  }

  public static List<Majorant> weights(WaveEquations equations, Cells cells, Witness.Weights w) {
    return Lists.tabulate(
        equations.size(),
        k -> new Majorant(cells, w.values().get(k).clone(), rate(equations, w, k), w.beta()));
  }

  /** The weighted norm of Φ on a mesh that divides the weights' into so many parts. */
  public static double residual(List<Field> rows, Cells cells, int parts, List<Majorant> weights) {
    return Defect.norm(
        Lists.map(
            rows,
            row -> {
              Majorant size = row.size();
              double[] values = new double[cells.size()];
              for (int cell = 0; cell < row.line().cells().size(); cell++) {
                int parent = LineMesh.parent(cell, parts);
                values[parent] = Math.max(values[parent], size.at(cell));
              }
              return new Majorant(cells, values, size.left(), size.right());
            }),
        weights);
  }

  /** Empty unless F is smooth along the profile. */
  Optional<CheckedColumns> columns(Tiling tiling, ColumnSource source) {
    return slopes(centre)
        .map(
            slopes ->
                CheckedColumns.of(
                    slopes, images(slopes), weights, witness.inverse(), tiling, source));
  }

  /** With columns that were checked for this profile. Empty unless F is smooth on the tube. */
  Optional<Defect> defect(CheckedColumns columns) {
    return slopes(tube)
        .map(slopes -> new Defect(slopes, images(slopes), weights, witness.inverse(), columns));
  }

  private Optional<Slopes> slopes(List<Field> fields) {
    return Optional.of(new Slopes(coarse, fields)).filter(Slopes::areBounded);
  }

  private List<List<Field>> images(Slopes slopes) {
    List<List<Field>> images = Lists.map(explicit, slopes::image);
    images.addAll(loads);
    images.addAll(problem.images(coarse.line()));
    return images;
  }

  /** Bounds the weighted norm of the problem's rows at the profile. */
  public double residual() {
    return problem.residual(this);
  }

  /** Φ at the profile, on the fine mesh. */
  List<Field> rows() {
    return fine.residual(profile);
  }

  /** The same for a steep front, at some of its speeds. */
  Optional<List<Field>> rows(Interval speeds) {
    return fine.at(speeds)
        .map(
            mesh ->
                mesh.residual(
                    mesh.profile(
                        0,
                        0,
                        List.of(),
                        Lists.map(profile, curve -> curve.ends().behind()),
                        witness.ansatz().coefficients())));
  }

  double norm(List<Field> rows) {
    return residual(rows, coarse.cells(), witness.ansatz().refinement(), weights);
  }

  Problem problem() {
    return problem;
  }

  /** Each compartment of the tube, on the coarse mesh. */
  List<Field> tube() {
    return List.copyOf(tube);
  }

  private List<Field> widened() {
    return Lists.tabulate(
        profile.size(),
        k -> {
          Field sum = centre.get(k);
          for (int e = 0; e < explicit.size(); e++) {
            sum = sum.add(explicit.get(e).get(k).value().mul(coarse.line().constant(multiples(e))));
          }
          return sum.widened(weights.get(k).times(witness.radii()[k]));
        });
  }

  private Interval multiples(int function) {
    return Taylor.CELL.mul(Interval.point(witness.radii()[profile.size() + function]));
  }

  /** Bounds the distance of a compartment from the profile, on the coarse mesh. */
  Majorant deviation(int k) {
    Majorant sum = weights.get(k).times(witness.radii()[k]);
    for (int e = 0; e < explicit.size(); e++) {
      sum = sum.plus(explicit.get(e).get(k).value().size().times(multiples(e).hi()));
    }
    return sum;
  }

  /** On the fine mesh. */
  Field profile(int k) {
    return profile.get(k).value();
  }

  LineMesh mesh() {
    return coarse;
  }

  Witness.WholeLine witness() {
    return witness;
  }
}
