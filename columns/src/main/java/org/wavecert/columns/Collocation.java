package org.wavecert.columns;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.ColumnSource;
import org.wavecert.checks.contraction.Indices;
import org.wavecert.checks.contraction.LinearOperator;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Curve;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.SplinePieces;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.spline.Spline;

/** Solves Lv = f at two points of each cell, by least squares in the weighted variables. */
public final class Collocation {
  /** The columns for {@code front} and {@code verify}. */
  public static final ColumnSource COLUMNS = BlockColumns::new;

  private static final double NEGLIGIBLE = 2e-7;
  private static final int NODES = SplinePieces.NODES;
  private static final double[][] VALUES = Bumps.values();

  private final LinearOperator operator;
  private final WaveEquations equations;
  private final int n;
  private final int size;
  private final int margin;
  private final LeastSquares system;

  /** By compartment, what its equations are divided by, beside the weight. */
  private final double[] stiffness;

  /**
   * By field and node: the share of its spline in the equation at hand. All lie from {@code low} up
   * to {@code high}.
   */
  private final double[][] shares;

  private int low;
  private int high;

  /**
   * For each average, named field and cell: the nine nodes' shares in the coefficient that is
   * fitted to its argument.
   */
  private final List<List<double[][]>> fits;

  private final List<double[]> taps;

  /**
   * No spline has coefficients on {@code margin} cells at each end. With {@code pinned}, the
   * infected do not change at ξ = 0.
   */
  public Collocation(LinearOperator operator, int margin, boolean pinned) {
    this.operator = operator;
    this.margin = margin;
    equations = operator.equations();
    n = equations.size();
    size = operator.cells().size();
    system = new LeastSquares(Math.max(0, size - 2 * margin) * n, operator.explicit());
    stiffness = stiffness(equations, operator.cells().step().mid());
    shares = new double[equations.fields()][size];
    fits =
        Lists.tabulate(
            equations.fields() - n,
            j -> Lists.tabulate(equations.named(n + j).size(), place -> fits(n + j, place)));
    taps = Lists.tabulate(equations.fields() - n, j -> operator.mesh().stencil(n + j).weights());
    List<double[][]> transport =
        Lists.tabulate(n, k -> Bumps.transported(equations, k, 0, operator.cells()));
    for (int equation = 0; equation < 2 * n * size; equation++) {
      int cell = equation / (2 * n);
      int point = equation / n % 2;
      int k = equation % n;
      add(k, cell, 1, transport.get(k)[point]);
      for (int place = 0; place < equations.named(k).size(); place++) {
        add(
            equations.named(k).get(place),
            cell,
            -Bumps.value(operator.slope(k, place, cell), Bumps.point(point)),
            VALUES[point]);
      }
      close(divisor(k, cell), e -> Bumps.value(operator.image(e, k, cell), Bumps.point(point)));
    }
    if (pinned) {
      int k = equations.first();
      add(k, operator.cells().before(), rate(equations), VALUES[0]);
      close(operator.weight(k, operator.cells().before()), e -> 0);
    }
    system.factorise();
  }

  /**
   * The normal equations square the condition. So a compartment that diffuses far faster than the
   * infected counts for less, or its rounding would hide the slow changes of the front.
   */
  private static double[] stiffness(WaveEquations equations, double step) {
    IntToDoubleFunction transport =
        k -> equations.speed(k).mag() + 2 * equations.diffusion(k).mid() / step;
    double usual =
        2
            * IntStream.range(0, equations.size())
                .filter(equations.system()::isInfected)
                .mapToDouble(transport)
                .reduce(Double.MIN_NORMAL, Math::max);
    return IntStream.range(0, equations.size())
        .mapToDouble(k -> Math.max(1, transport.applyAsDouble(k) / usual))
        .toArray();
  }

  private double divisor(int k, int cell) {
    return operator.weight(k, cell) * stiffness[k];
  }

  /** The cells that a column must leave free for its averages. */
  public static int margin(int reach) {
    return Spline.REACH + 1 + reach;
  }

  private double[][] fits(int field, int place) {
    double[][] all = new double[size][NODES];
    for (int cell = 0; cell < size; cell++) {
      Taylor slope = operator.slope(field, place, cell);
      Arrays.setAll(all[cell], a -> SplinePieces.fit(p -> product(slope, a, p)));
    }
    return all;
  }

  private static double product(Taylor slope, int node, int power) {
    double sum = 0;
    for (int q = 0; q <= power; q++) {
      sum += slope.coefficient(q) * SplinePieces.basis(node, power - q);
    }
    return sum;
  }

  private void add(int field, int cell, double factor, double[] byNode) {
    int from = Math.max(0, cell - Spline.REACH);
    int to = Math.min(size, cell + Spline.REACH + 1);
    for (int j = from; j < to; j++) {
      shares[field][j] += factor * byNode[j - cell + Spline.REACH];
    }
    low = high == 0 ? from : Math.min(low, from);
    high = Math.max(high, to);
  }

  /** Hands each average's share down to the compartments, and adds the equation. */
  private void close(double weight, IntToDoubleFunction explicit) {
    for (int f = equations.fields() - 1; f >= n; f--) {
      unfold(f);
    }
    int from = Math.max(low, margin);
    int to = Math.min(high, size - margin);
    double[] run = new double[Math.max(0, to - from) * n];
    for (int k = 0; k < n; k++) {
      for (int j = from; j < to; j++) {
        run[(j - from) * n + k] = shares[k][j] * (operator.weight(k, j) / weight);
      }
    }
    double[] border = new double[operator.explicit()];
    Arrays.setAll(border, e -> explicit.applyAsDouble(e) / weight);
    // A kernel's far tail would widen the band, and hardly change the solution.
    double least = NEGLIGIBLE * rate(equations);
    int first = 0;
    int end = run.length;
    while (first < end && Math.abs(run[first]) < least) {
      first++;
    }
    while (first < end && Math.abs(run[end - 1]) < least) {
      end--;
    }
    system.add(
        first == end ? 0 : (from - margin) * n + first,
        Arrays.copyOfRange(run, first, end),
        border);
    for (double[] row : shares) {
      Arrays.fill(row, low, high, 0);
    }
    high = 0;
  }

  private void unfold(int field) {
    double[] weights = taps.get(field - n);
    int first = low - operator.mesh().stencil(field).first() - weights.length + 1;
    double[] argument = new double[high - low + weights.length];
    for (int j = low; j < high; j++) {
      for (int t = 0; shares[field][j] != 0 && t < weights.length; t++) {
        argument[j - low + weights.length - 1 - t] += weights[t] * shares[field][j];
      }
    }
    for (int cell = Math.max(0, first); cell < Math.min(size, first + argument.length); cell++) {
      for (int place = 0;
          argument[cell - first] != 0 && place < equations.named(field).size();
          place++) {
        add(
            equations.named(field).get(place),
            cell,
            argument[cell - first],
            fits.get(field - n).get(place)[cell]);
      }
    }
  }

  LeastSquares system() {
    return system;
  }

  /** Those of some nodes. */
  Indices unknowns(Indices nodes) {
    IntUnaryOperator first = node -> Math.max(0, Math.min(size - margin, node) - margin) * n;
    return new Indices(first.applyAsInt(nodes.from()), first.applyAsInt(nodes.to()));
  }

  /** The problems for the bumps of some compartments on some cells. */
  Strip loaded(Indices unknowns, Indices compartments, Indices bumps) {
    Strip x = Strip.zero(unknowns, operator.explicit(), compartments.length() * bumps.length());
    for (int problem = 0; problem < x.count(); problem++) {
      int k = compartments.from() + problem / bumps.length();
      int j = bumps.from() + problem % bumps.length();
      for (int cell = j - Spline.REACH; cell <= j + Spline.REACH; cell++) {
        for (int point = 0; point < 2; point++) {
          system.load(x, problem, (2 * cell + point) * n + k, bump(k, j, cell, point));
        }
      }
    }
    return x;
  }

  /** The sum, over all the columns, of their absolute multiples of an explicit function. */
  public double gain(int function) {
    double[] influence = system.influence(function);
    double sum = 0;
    for (int k = 0; k < n; k++) {
      for (int j = Spline.REACH; j < size - Spline.REACH; j++) {
        double multiple = 0;
        for (int cell = j - Spline.REACH; cell <= j + Spline.REACH; cell++) {
          for (int point = 0; point < 2; point++) {
            multiple += influence[(2 * cell + point) * n + k] * bump(k, j, cell, point);
          }
        }
        sum += Math.abs(multiple);
      }
    }
    return sum;
  }

  /** The weighted B-spline of cell j, in an equation. */
  private double bump(int k, int j, int cell, int point) {
    return VALUES[point][j - cell + Spline.REACH] * operator.weight(k, j) / divisor(k, cell);
  }

  /** Takes the weights out of solutions, and uses them up. */
  ColumnSource.Batch batch(Strip x, Indices nodes) {
    double[][][] splines = new double[n][nodes.length()][0];
    Indices run = unknowns(nodes);
    for (int i = run.from(); i < run.to(); i++) {
      double weight = operator.weight(i % n, margin + i / n);
      double[] row = x.row(i);
      for (int b = 0; b < row.length; b++) {
        row[b] = Math.abs(row[b]) < 1e-30 ? 0 : row[b] * weight;
      }
      splines[i % n][margin + i / n - nodes.from()] = row;
    }
    return new ColumnSource.Batch(splines, x.border());
  }

  /**
   * The solution for a residual, which may be on a finer mesh.
   *
   * @param explicit the operator's explicit functions
   * @param modes for each of those, its amplitude, its multiple and its speed
   */
  public Change solve(List<Field> residual, List<List<Curve>> explicit, List<double[]> modes) {
    Cells cells = operator.cells();
    double[] x =
        system.solve(
            equation -> {
              int cell = equation / (2 * n);
              double xi =
                  (cell - cells.before() + (1 + Bumps.point(equation / n % 2)) / 2)
                      * cells.step().mid();
              return cell < size
                  ? Bumps.rest(residual.get(equation % n), xi) / divisor(equation % n, cell)
                  : 0;
            });
    int banded = x.length - explicit.size();
    List<double[]> coefficients = Lists.tabulate(n, k -> new double[size]);
    for (int i = 0; i < banded; i++) {
      coefficients.get(i % n)[margin + i / n] = x[i] * operator.weight(i % n, margin + i / n);
    }
    double[] mode = new double[3];
    double[] behind = new double[n];
    for (int e = 0; e < explicit.size(); e++) {
      SplinePieces.addTo(mode, x[banded + e], modes.get(e));
      for (int k = 0; k < n; k++) {
        SplinePieces.addTo(
            coefficients.get(k), x[banded + e], explicit.get(e).get(k).coefficients());
        behind[k] += x[banded + e] * explicit.get(e).get(k).ends().behind().mid();
      }
    }
    return new Change(mode[0], mode[1], mode[2], behind, coefficients);
  }

  /** The rate at which a front passes. */
  public static double rate(WaveEquations equations) {
    double lambda = equations.edge().lambda().mid();
    return lambda
        * (equations.edge().isSteep()
            ? IntStream.range(0, equations.size())
                .filter(equations.system()::isInfected)
                .mapToDouble(k -> equations.speed(k).mag() + lambda * equations.diffusion(k).mid())
                .reduce(0, Math::max)
            : equations.edge().speed().mid());
  }

  /** The change that a combination of splines and explicit functions makes, on this mesh. */
  public record Change(
      double amplitude,
      double multiple,
      double speed,
      double[] behind,
      List<double[]> coefficients) {}
}
