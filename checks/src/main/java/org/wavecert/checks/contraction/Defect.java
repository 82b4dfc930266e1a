package org.wavecert.checks.contraction;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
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
  private final List<Majorant> weights;
  private final Map<Part, List<Majorant>> parts = new EnumMap<>(Part.class);
  private final List<Double> gains;

  Defect(
      Slopes slopes,
      List<List<Field>> images,
      List<Majorant> weights,
      Witness.Inverse layout,
      CheckedColumns columns) {
    this.slopes = slopes;
    this.weights = weights;
    equations = slopes.mesh().equations();
    cells = slopes.mesh().cells();
    int n = equations.size();
    LinearOperator operator = columns.operator();
    ColumnSums window = columns.window();
    ColumnSums all = window.plus(columns.ahead()).plus(columns.behind());
    List<Majorant> fine =
        Lists.tabulate(
            n,
            k ->
                FineScales.of(
                    equations,
                    k,
                    layout.damping()[k],
                    FineScales.primitive(cells, weights.get(k))));
    Majorant zero = Majorant.zero(cells);
    parts.put(Part.FINE_SCALES, FineScales.defect(slopes, layout.damping(), fine));
    parts.put(Part.COLUMNS, columns(operator, all));
    parts.put(
        Part.KERNELS,
        slopes.propagate(
            f ->
                f < n
                    ? zero
                    : operator.stencil(f).error(all.arguments().get(f), all.roughness().get(f)),
            f -> zero));
    parts.put(
        Part.AHEAD, gap(columns.ahead(), (f, place) -> cell -> columns.limit(true, f, place)));
    parts.put(
        Part.BEHIND, gap(columns.behind(), (f, place) -> cell -> columns.limit(false, f, place)));
    List<Majorant> nonlinear = gap(window, (f, place) -> cell -> operator.slope(f, place, cell));
    for (int e = 0; e < images.size(); e++) {
      for (int k = 0; k < n; k++) {
        nonlinear.set(
            k,
            nonlinear
                .get(k)
                .plus(gap(images.get(e).get(k), operator, e, k).times(window.shares().get(e))));
      }
    }
    parts.put(Part.NONLINEAR, nonlinear);
    gains =
        Lists.tabulate(
            n,
            k ->
                all.sizes().get(k).plus(all.jumps().get(k)).plus(fine.get(k)).over(weights.get(k)));
    gains.addAll(window.shares());
  }

  /** The columns' own misfits, and what the jumps at the seams add. */
  private List<Majorant> columns(LinearOperator operator, ColumnSums all) {
    int n = equations.size();
    List<Majorant> jumps = all.jumps();
    return slopes.propagate(
        f -> f < n ? jumps.get(f) : operator.stencil(f).weighed(jumps.get(f)),
        f -> {
          if (f >= n) {
            return all.misfits().get(f).plus(jumps.get(f));
          }
          Majorant sum =
              all.misfits()
                  .get(f)
                  .plus(jumps.get(f).times(slopes.of(f, 0).size()))
                  .plus(
                      jumps.get(f).times(operator.speed(f).abs().add(operator.diffusion(f)).hi()));
          for (int e = 0; e < operator.explicit(); e++) {
            int function = e;
            sum =
                sum.plus(
                    Majorant.of(cells, cell -> operator.image(function, f, cell))
                        .times(all.slips().get(e)));
          }
          return sum;
        });
  }

  /**
   * What the distance of the slopes from those that some columns were checked against does to these
   * columns.
   */
  private List<Majorant> gap(
      ColumnSums columns, BiFunction<Integer, Integer, IntFunction<Taylor>> used) {
    return slopes.propagate(
        f -> Majorant.zero(cells),
        f -> {
          Majorant sum = Majorant.zero(cells);
          for (int place = 0; place < equations.named(f).size(); place++) {
            Field slope = slopes.of(f, place);
            IntFunction<Taylor> other = used.apply(f, place);
            sum =
                sum.plus(
                    Majorant.of(cells, cell -> slope.value(cell).sub(other.apply(cell)))
                        .times(columns.sizes().get(equations.named(f).get(place))));
          }
          return sum;
        });
  }

  private Majorant gap(Field image, LinearOperator operator, int function, int row) {
    return Majorant.of(cells, cell -> image.value(cell).sub(operator.image(function, row, cell)));
  }

  /** The weighted norm of one bound for each row. */
  public static double norm(List<Majorant> rows, List<Majorant> weights) {
    return IntStream.range(0, rows.size())
        .mapToDouble(k -> rows.get(k).over(weights.get(k)))
        .reduce(0, Math::max);
  }

  /**
   * With a bound on the weighted norm of the residual. The parts are added at each ξ, so θ is at
   * most the sum of their norms.
   */
  public FixedPoint bounds(double residual) {
    Map<Part, Double> norms = new EnumMap<>(Part.class);
    parts.forEach((part, rows) -> norms.put(part, norm(rows, weights)));
    double theta =
        norm(
            Lists.tabulate(
                weights.size(),
                k ->
                    parts.values().stream()
                        .map(rows -> rows.get(k))
                        .reduce(Majorant::plus)
                        .orElseThrow()),
            weights);
    return new FixedPoint(theta, norms, residual, List.copyOf(gains));
  }
}
