package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.greatest;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.checks.contraction.LinearOperator.limit;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Lemma;

/** Bounds on an approximate inverse B, and on I − Φ′B over a tube. */
@Lemma("contraction#the-defect")
public final class Defect {
  /** The parts of I − Φ′B. */
  public enum Part {
    FINE_SCALES("fine scales"),
    COLUMNS("columns"),
    KERNELS("kernels"),
    AHEAD("half-line ahead"),
    BEHIND("half-line behind"),
    NONLINEAR("nonlinear part");

    private final String label;

    Part(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  private final Slopes slopes;
  private final WaveEquations equations;
  private final Cells cells;
  private final LinearOperator operator;
  private final List<Majorant> weights;
  private final Majorant zero;
  private final Map<Part, List<Majorant>> parts = new EnumMap<>(Part.class);
  private final List<Double> gains;

  /** The slopes are those on the tube. */
  Defect(Contraction tube, Slopes slopes, CheckedColumns columns) {
    this.slopes = slopes;
    weights = tube.weights();
    operator = columns.operator();
    equations = slopes.mesh().equations();
    cells = slopes.mesh().cells();
    zero = Majorant.zero(cells);
    int n = equations.size();
    double[] damping = tube.witness().inverse().damping();
    ColumnSums window = columns.window();
    ColumnSums all = window.plus(columns.ahead()).plus(columns.behind());
    List<Majorant> primitives = map(weights, weight -> FineScales.primitive(cells, weight));
    List<Majorant> fine =
        tabulate(n, k -> FineScales.of(equations, k, damping[k], primitives.get(k)));
    parts.put(Part.FINE_SCALES, FineScales.defect(slopes, damping, fine));
    LineMesh mesh = slopes.mesh();
    IntFunction<Majorant> jumps =
        f -> f < n ? all.jumps().get(f) : mesh.stencil(f).weighed(all.jumps().get(f));
    parts.put(Part.COLUMNS, slopes.propagate(jumps, f -> misfit(all, f)));
    IntFunction<Majorant> errors =
        f -> f < n ? zero : mesh.stencil(f).error(all.arguments().get(f), all.roughness().get(f));
    parts.put(Part.KERNELS, slopes.propagate(errors, f -> zero));
    parts.put(Part.AHEAD, gap(columns.ahead(), (f, k) -> limit(columns.slopes(), true, f, k)));
    parts.put(Part.BEHIND, gap(columns.behind(), (f, k) -> limit(columns.slopes(), false, f, k)));
    List<Majorant> nonlinear = gap(window, (f, k) -> operator.slopes().get(f).get(k)::get);
    List<List<Field>> images = tube.images(slopes);
    for (int e = 0; e < images.size(); e++) {
      for (int k = 0; k < n; k++) {
        Majorant gap = gap(images.get(e).get(k), operator.images().get(e).get(k)::get);
        nonlinear.set(k, nonlinear.get(k).plus(gap.times(window.shares().get(e))));
      }
    }
    parts.put(Part.NONLINEAR, nonlinear);
    IntFunction<Majorant> size = k -> all.sizes().get(k).plus(all.jumps().get(k)).plus(fine.get(k));
    gains = concat(tabulate(n, k -> size.apply(k).over(weights.get(k))), window.shares());
  }

  /** The columns' own misfit in a field's formula, and what the jumps at the seams add. */
  private Majorant misfit(ColumnSums all, int f) {
    Majorant jumps = all.jumps().get(f);
    if (f >= equations.size()) {
      return all.misfits().get(f).plus(jumps);
    }
    Majorant sum = all.misfits().get(f).plus(jumps.times(slopes.of(f, 0).size()));
    sum = sum.plus(jumps.times(operator.speed(f).abs().add(operator.diffusion(f)).hi()));
    for (int e = 0; e < operator.explicit(); e++) {
      sum =
          sum.plus(
              Majorant.of(cells, operator.images().get(e).get(f)::get).times(all.slips().get(e)));
    }
    return sum;
  }

  /**
   * What the distance of the slopes from those that some columns were checked against does to these
   * columns.
   */
  private List<Majorant> gap(ColumnSums columns, LinearOperator.Table used) {
    return slopes.propagate(f -> zero, f -> gap(columns, f, used));
  }

  private Majorant gap(ColumnSums columns, int f, LinearOperator.Table used) {
    Majorant sum = zero;
    for (int place = 0; place < equations.named(f).size(); place++) {

      Majorant size = columns.sizes().get(equations.named(f).get(place));
      sum = sum.plus(gap(slopes.of(f, place), used.slope(f, place)).times(size));
    }
    return sum;
  }

  private Majorant gap(Field exact, IntFunction<Taylor> used) {
    return Majorant.of(cells, cell -> exact.value(cell).sub(used.apply(cell)));
  }

  /** The weighted norm of one bound for each row. */
  public static double norm(List<Majorant> rows, List<Majorant> weights) {
    return greatest(rows.size(), k -> rows.get(k).over(weights.get(k)));
  }

  /**
   * With a bound on the weighted norm of the residual. The parts are added at each ξ, so θ is at
   * most the sum of their norms.
   */
  FixedPoint bounds(double residual) {
    Map<Part, Double> norms = new EnumMap<>(Part.class);
    List<Majorant> sum = tabulate(weights.size(), k -> zero);
    for (Map.Entry<Part, List<Majorant>> part : parts.entrySet()) {
      norms.put(part.getKey(), norm(part.getValue(), weights));
      for (int k = 0; k < sum.size(); k++) {
        sum.set(k, sum.get(k).plus(part.getValue().get(k)));
      }
    }
    return new FixedPoint(norm(sum, weights), norms, residual, List.copyOf(gains));
  }
}
