package org.wavecert.candidates.contraction;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.contraction.Contraction;
import org.wavecert.checks.contraction.FineScales;
import org.wavecert.checks.contraction.Slopes;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Roundoff;
import org.wavecert.checks.line.SplinePieces;

/**
 * Weights that follow a profile, scaled and damped so that the fine scales' part of the defect is
 * least.
 */
final class Balance {
  private final WaveEquations equations;
  private final Cells cells;
  private final Extent extent;
  private final Slopes slopes;
  private final List<Majorant> shapes;
  private final List<Majorant> primitives;
  private final double[] damping;

  /** Column k bounds the part that compartment k's fine scales add to each row. */
  private final double[][] coupling;

  private final Witness.Weights weights;
  private final Spikes spikes;

  Balance(Draft draft, Extent extent, double[] sizes) {
    this.extent = extent;
    equations = draft.mesh.equations();
    cells = draft.mesh.cells();
    slopes = draft.slopes();
    int n = equations.size();
    List<double[]> values = Lists.tabulate(n, k -> shape(draft, k, sizes[k]));
    shapes = majorants(values);
    primitives = Lists.map(shapes, shape -> FineScales.primitive(cells, shape));
    damping = new double[n];
    coupling = new double[n][];
    Arrays.setAll(
        damping,
        k ->
            Math.max(
                slopes.of(k, 0).size().greatest(),
                2
                    * cells.gamma()
                    * (equations.speed(k).mag() + cells.gamma() * equations.diffusion(k).mid())));
    Arrays.parallelSetAll(coupling, k -> column(k, damping[k]));
    IntStream.range(0, n).forEach(this::damp);
    double[] scales = scales();
    List<double[]> scaled =
        Lists.tabulate(
            n, k -> Arrays.stream(values.get(k)).map(x -> shortened(x * scales[k])).toArray());
    spikes = new Spikes(slopes, majorants(scaled));
    weights = weights(extent, spikes.raised(this::fineRows, extent.to() - extent.from()));
  }

  /** To so many decimal places, unless a double has no digit past those. */
  static double rounded(double x, double places) {
    double units = Math.rint(x * StrictMath.pow(10, places));
    return Math.abs(units) < 1e16
        ? BigDecimal.valueOf((long) units, (int) places).doubleValue()
        : x;
  }

  /** To three digits. */
  static double shortened(double x) {
    return significant(x, 3);
  }

  static double significant(double x, int digits) {
    return rounded(x, digits - 1 - Math.floor(StrictMath.log10(Math.abs(x))));
  }

  private static Witness.Weights weights(Extent extent, List<double[]> values) {
    return new Witness.Weights(
        extent.ahead().alpha(),
        extent.behind().beta(),
        extent.ahead().gamma(),
        extent.ahead().own().stream().mapToDouble(RatesAhead.Own::gamma).toArray(),
        values);
  }

  private List<Majorant> majorants(List<double[]> values) {
    return Contraction.weights(equations, cells, weights(extent, values));
  }

  /**
   * The infected's weight follows them up the front and, where they persist, down into each trough.
   */
  private double[] shape(Draft draft, int k, double size) {
    boolean infected = equations.system().isInfected(k);
    boolean persists = draft.behind.values().get(k).isPositive();
    RatesAhead.Own own = extent.ahead().of(equations, k);
    boolean modeless = equations.edgeOf(k).isEmpty();
    Outline outline = draft.outline();
    double[] values = new double[cells.size()];
    double highest = 0;
    for (int cell = 0; cell < values.length; cell++) {
      double xi = cells.span(cell).mid();
      double inside = Math.max(extent.from(), Math.min(extent.to(), xi));
      boolean level = !infected || (modeless && xi <= extent.front());
      double value = level ? (infected ? size / 2 : size) : Math.abs(outline.value(k, inside));
      if (!level) {
        value = Math.max(value, floor(outline, k, inside, value));
      }
      highest = Math.max(highest, value);
      values[cell] =
          (persists && xi > extent.front() ? Math.max(value, 1e-9 * highest) : highest)
              * (level ? 1 : StrictMath.exp(own.decay() * Math.max(0, extent.front() - inside)))
              * extent.weight(own.gamma(), xi);
    }
    return values;
  }

  /**
   * The infected may lie far below what they are stored as a departure from, and then have its
   * rounding. Ahead of the front the columns must also cancel a free mode of that size. In a trough
   * the weight goes only halfway, since what is added there grows with the next outbreak.
   */
  private double floor(Outline outline, int k, double xi, double value) {
    double base =
        xi < 0 ? outline.envelope(k, xi) : Math.abs(outline.behind().values().get(k).mid());
    return xi < extent.front() ? base / 3 : Math.sqrt(value) * Math.sqrt(base / 10);
  }

  private Majorant fine(int k, Majorant weight) {
    return FineScales.of(equations, k, damping[k], FineScales.primitive(cells, weight));
  }

  private double[] column(int k, double a) {
    Majorant fine = FineScales.of(equations, k, a, primitives.get(k));
    Majorant zero = Majorant.zero(cells);
    List<Majorant> rows =
        slopes.propagate(Lists.tabulate(damping.length, i -> i == k ? fine : zero));
    rows.set(k, rows.get(k).plus(FineScales.own(slopes, k, a, fine)));
    return IntStream.range(0, rows.size())
        .mapToDouble(i -> rows.get(i).over(shapes.get(i)))
        .toArray();
  }

  private void damp(int k) {
    double[] trials =
        DoubleStream.of(4, 2, 1, 0.7, 0.5, 0.35, 0.2, 0.1, 0.03)
            .map(factor -> shortened(damping[k] * factor))
            .toArray();
    List<double[]> columns = Arrays.stream(trials).parallel().mapToObj(a -> column(k, a)).toList();
    double[] best = coupling[k];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < trials.length; i++) {
      coupling[k] = columns.get(i);
      double cost = spectralRadius() + 0.1 * coupling[k][k];
      if (cost < least) {
        least = cost;
        best = coupling[k];
        damping[k] = trials[i];
      }
    }
    coupling[k] = best;
  }

  private double[] times(double[] x) {
    double[] image = new double[x.length];
    for (int k = 0; k < x.length; k++) {
      SplinePieces.addTo(image, x[k], coupling[k]);
    }
    return image;
  }

  private double spectralRadius() {
    double[] x = new double[coupling.length];
    Arrays.fill(x, 1);
    double logarithm = 0;
    for (int step = 0; step < 80; step++) {
      double[] image = times(x);
      double norm = Roundoff.total(image);
      logarithm += step < 40 ? 0 : StrictMath.log(norm) / 40;
      Arrays.setAll(x, k -> image[k] / norm);
    }
    return StrictMath.exp(logarithm);
  }

  /** Near the Perron vector, but with no entry far below the others. */
  private double[] scales() {
    double bound = 1.1 * spectralRadius();
    double[] x = new double[coupling.length];
    for (int step = 0; step < 100; step++) {
      double[] image = times(x);
      Arrays.setAll(x, k -> 1 + image[k] / bound);
    }
    double largest = Arrays.stream(x).max().orElseThrow();
    return Arrays.stream(x).map(entry -> entry / largest).toArray();
  }

  Witness.Weights weights() {
    return weights;
  }

  List<Majorant> majorants() {
    return majorants(weights.values());
  }

  double[] damping() {
    return damping;
  }

  /** The fine scales' part, which is about proportional to the mesh's step. */
  double defect() {
    return spikes.defect(this::fineRows);
  }

  private List<Majorant> fineRows(List<Majorant> all) {
    return FineScales.defect(slopes, damping, Lists.tabulate(all.size(), k -> fine(k, all.get(k))));
  }
}
