package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.verdict.Undecided.require;
import static org.wavecert.interval.Interval.point;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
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
 *
 * @param profile on the fine mesh
 * @param centre the profile on the coarse mesh
 */
@Lemma({"contraction#the-profile", "contraction#the-contraction-theorem"})
public record Contraction(
    Problem problem,
    Witness.WholeLine witness,
    LineMesh mesh,
    LineMesh fine,
    List<Curve> profile,
    List<Field> centre,
    List<Majorant> weights,
    List<List<Curve>> explicit,
    List<List<Field>> loads) {
  /** In cells of the fine mesh times fields. */
  public static final double MOST_CELLS = 5e5;

  private static final String MISFIT = "the lists of the witness do not fit its mesh";

  public static Contraction of(Problem problem, Witness.WholeLine w) {
    WaveEquations equations = problem.equations();
    Witness.Ansatz ansatz = w.ansatz();
    Witness.Weights norm = w.weights();
    int parts = ansatz.refinement();
    double size = ((double) ansatz.before() + ansatz.after()) * parts * equations.fields();
    require(parts >= 1 && ansatz.step() > 0 && size <= MOST_CELLS, "the mesh is past the budget");
    require(
        Math.min(ansatz.before(), ansatz.after()) >= LineMesh.FEWEST, "the mesh has too few cells");
    require(suits(equations, norm), "the weights do not fall as they must");
    Interval step = point(ansatz.step());
    Cells cells =
        new Cells(
            step.mul(point(parts)), ansatz.before(), ansatz.after(), norm.gamma(), norm.beta());
    Cells divided = LineMesh.divided(cells, step, parts);
    require(fits(w, equations.size(), cells, divided), MISFIT);
    StateBehind behind = problem.behind(ansatz.behind());
    LineMesh coarse = LineMesh.of(equations, cells, norm.alpha(), LineMesh.COARSE_DEPTH);
    require(
        Tiling.work(coarse, w.inverse().to() - w.inverse().from()) <= Tiling.MOST_WORK,
        "the columns are past the budget");
    LineMesh fine = LineMesh.of(equations, divided, norm.alpha(), LineMesh.FINE_DEPTH);
    List<List<Curve>> explicit = ExplicitFunctions.of(coarse, behind.free());
    List<List<Field>> loads = problem.loads(coarse, behind);
    require(areRadii(w.radii(), equations.size() + explicit.size() + loads.size()), MISFIT);
    List<Curve> profile =
        fine.profile(k -> problem.mode(k, ansatz), behind.values(), ansatz.coefficients());
    List<Field> centre = map(profile, curve -> curve.value().coarsened(coarse.line(), parts));
    List<Majorant> weights = weights(equations, cells, norm);
    return new Contraction(problem, w, coarse, fine, profile, centre, weights, explicit, loads);
  }

  private static boolean areRadii(double[] radii, int count) {
    return radii.length == count && all(count, k -> radii[k] >= 0);
  }

  /** Another tube around the same profile. Empty if the radii do not fit. */
  Optional<Contraction> withRadii(double[] proposed) {
    Witness.WholeLine w = witness.withRadii(proposed.clone());
    return Optional.of(
            new Contraction(problem, w, mesh, fine, profile, centre, weights, explicit, loads))
        .filter(c -> areRadii(w.radii(), witness.radii().length));
  }

  /** Whether each weight falls both ways, and ahead faster than its compartment's modes. */
  private static boolean suits(WaveEquations equations, Witness.Weights w) {
    int n = equations.size();
    boolean listed =
        w.rates().length == 0 || (w.rates().length == n && !equations.edge().isSteep());
    IntPredicate falls =
        k -> {
          double rate = rate(equations, w, k);
          return w.alpha() <= rate
              && rate <= w.gamma()
              && equations.edgeOf(k).stream().allMatch(edge -> rate > edge.second().hi());
        };
    return w.beta() > 0 && w.alpha() > 0 && listed && all(n, falls);
  }

  private static double rate(WaveEquations equations, Witness.Weights w, int k) {
    return w.rates().length > 0
        ? w.rates()[k]
        : equations.system().isInfected(k) ? w.gamma() : w.alpha();
  }

  private static boolean fits(Witness.WholeLine w, int n, Cells cells, Cells divided) {
    Witness.Inverse inverse = w.inverse();
    List<double[]> coefficients = w.ansatz().coefficients();
    List<double[]> weights = w.weights().values();
    return coefficients.size() == n
        && all(coefficients, c -> c.length == divided.size())
        && weights.size() == n
        && all(weights, c -> c.length == cells.size())
        && all(weights, c -> all(c.length, j -> c[j] > 1e-290 && c[j] < 1e290))
        && inverse.damping().length == n
        && inverse.from() > Spline.REACH
        && inverse.from() < inverse.to()
        && inverse.to() < cells.size() - Spline.REACH
        && Math.min(inverse.leftReach(), inverse.rightReach()) >= SplinePieces.NODES
        && Math.max(inverse.leftReach(), inverse.rightReach()) <= cells.size()
        && w.window().size() == 2
        && w.window().get(0).compareTo(w.window().get(1)) < 0;
  }

  public static List<Majorant> weights(WaveEquations equations, Cells cells, Witness.Weights w) {
    return tabulate(
        equations.size(),
        k -> new Majorant(cells, w.values().get(k).clone(), rate(equations, w, k), w.beta()));
  }

  /** The weighted norm of Φ on a mesh that divides the weights' into so many parts. */
  public static double residual(List<Field> rows, Cells cells, int parts, List<Majorant> weights) {
    return Defect.norm(map(rows, row -> coarsened(row, cells, parts)), weights);
  }

  private static Majorant coarsened(Field row, Cells cells, int parts) {
    Majorant size = row.size();
    double[] values = new double[cells.size()];
    for (int cell = 0; cell < row.line().cells().size(); cell++) {
      int parent = LineMesh.parent(cell, parts);
      values[parent] = Math.max(values[parent], size.at(cell));
    }
    return new Majorant(cells, values, size.left(), size.right());
  }

  /** Of rows on the fine mesh. */
  public double norm(List<Field> rows) {
    return residual(rows, mesh.cells(), witness.ansatz().refinement(), weights);
  }

  /** Empty unless F is smooth on these fields. */
  Optional<Slopes> slopes(List<Field> fields) {
    return Optional.of(new Slopes(mesh, fields)).filter(Slopes::areBounded);
  }

  /** What a unit of each explicit function, and then of each scalar, adds to each row. */
  List<List<Field>> images(Slopes slopes) {
    return concat(map(explicit, slopes::image), loads);
  }

  /** Each compartment of the tube, on the coarse mesh. */
  public List<Field> tube() {
    return tabulate(profile.size(), this::tube);
  }

  private Field tube(int k) {
    Field sum = centre.get(k);
    for (int e = 0; e < explicit.size(); e++) {
      sum = sum.add(explicit.get(e).get(k).value().mul(mesh.line().constant(multiples(e))));
    }
    return sum.widened(weights.get(k).times(witness.radii()[k]));
  }

  private Interval multiples(int function) {
    return Taylor.CELL.mul(point(witness.radii()[profile.size() + function]));
  }

  /** Bounds the distance of a compartment from the profile, on the coarse mesh. */
  public Majorant deviation(int k) {
    Majorant sum = weights.get(k).times(witness.radii()[k]);
    for (int e = 0; e < explicit.size(); e++) {
      sum = sum.plus(explicit.get(e).get(k).value().size().times(multiples(e).hi()));
    }
    return sum;
  }
}
