package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.doubles;
import static org.wavecert.certificates.Lists.greatest;
import static org.wavecert.certificates.Lists.map;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.interval.Interval.point;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.wavecert.certificates.Witness;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * A strict supersolution ψ of the linearisation, with absolute slopes, on the cells where a tube is
 * in doubt. It is exponential on the left and constant on the right.
 */
@Lemma("contraction#a-supersolution-on-the-doubtful-cells")
public final class Supersolution {
  private static final int ROUNDS = 400;

  /** In units of a compartment's weight at ξ = 0. Any positive number would be sound. */
  private static final double ROOM = 1e-9;

  private final LineMesh mesh;
  private final WaveEquations equations;
  private final Cells cells;
  private final List<BitSet> doubtful;

  /** By compartment, the cells on which ψ is not 0. */
  private final List<BitSet> support;

  /** By compartment, the exponent on the left. */
  private final double[] rates;

  /** By compartment, the unit of its heights. On the left, the infected keep these proportions. */
  private final double[] units;

  private final List<List<Interval>> shapes;

  /** With a {@code collar}, ψ lives on one more cell each way. */
  private Supersolution(Contraction contraction, List<BitSet> doubtful, boolean collar) {
    this.doubtful = doubtful;
    mesh = contraction.mesh();
    equations = mesh.equations();
    cells = mesh.cells();
    support = collar ? map(doubtful, this::widened) : doubtful;
    Witness.Weights weights = contraction.witness().weights();
    Optional<Witness.Steep> steep = contraction.witness().steep();
    double kappa = steep.map(Witness.Steep::kappa).orElse(weights.alpha() / 2);
    rates =
        doubles(
            equations.size(), k -> isInfected(k) ? kappa : Math.min(kappa, weights.alpha() / 2));
    units = doubles(equations.size(), k -> weights.values().get(k)[cells.before()]);
    for (int row = 0; steep.isPresent() && row < steep.get().eta().length; row++) {
      units[equations.system().place(row)] = steep.get().eta()[row];
    }
    shapes = tabulate(rates.length, k -> tabulate(cells.size(), cell -> shape(k, cell)));
  }

  private Interval shape(int k, int cell) {
    return isLeft(cell) ? cells.span(cell).mul(point(rates[k])).exp() : Interval.ONE;
  }

  /**
   * Whether there is one on the tube, widened by {@code excess}. With {@code roomy} it has a
   * collar, and the tube is widened by a small multiple of it too.
   */
  public static boolean exists(
      Contraction contraction,
      List<Field> tube,
      List<BitSet> doubtful,
      List<Majorant> excess,
      boolean roomy) {
    Supersolution psi = new Supersolution(contraction, doubtful, roomy);
    double room = roomy ? ROOM : 0;
    IntFunction<Field> wide =
        k -> tube.get(k).widened(excess.get(k).plus(psi.function(k, room, room)));
    return all(tube.size(), k -> psi.suits(k, excess.get(k)))
        && psi.hasHeights(new Slopes(psi.mesh, tabulate(tube.size(), wide)));
  }

  private BitSet widened(BitSet set) {
    BitSet more = new BitSet();
    set.stream().forEach(cell -> more.set(Math.max(0, cell - 1), Math.min(cells.size(), cell + 2)));
    return more;
  }

  private boolean isInfected(int k) {
    return equations.system().isInfected(k);
  }

  private boolean isLeft(int cell) {
    return cell < cells.before();
  }

  private boolean suits(int k, Majorant excess) {
    boolean apart = !support.get(k).get(cells.before() - 1) && !support.get(k).get(cells.before());
    return apart && units[k] > 0 && rates[k] >= 0 && excess.left() > rates[k] && excess.right() > 0;
  }

  /** Bounds one compartment of ψ, with these heights on the two sides. */
  private Majorant function(int k, double left, double right) {
    double[] values = new double[cells.size()];
    for (int cell : support.get(k).stream().toArray()) {
      Interval height = point(isLeft(cell) ? left : right);
      values[cell] = shapes.get(k).get(cell).mul(point(units[k])).mul(height).hi();
    }
    return new Majorant(cells, values, rates[k], 0);
  }

  /** The heights only have to be found. The last comparison decides. */
  private boolean hasHeights(Slopes slopes) {
    int n = equations.size();
    List<Interval> spread = spread(slopes);
    List<Majorant> margins = tabulate(n, k -> margin(slopes, k, spread));
    IntPredicate damped =
        k -> doubtful.get(k).stream().allMatch(cell -> margins.get(k).at(cell) > 0);
    if (!slopes.areBounded() || !all(n, damped)) {
      return false;
    }
    double[] left = new double[n];
    double[] right = new double[n];
    for (int round = 0; round < ROUNDS; round++) {
      List<Majorant> all = slopes.propagate(tabulate(n, k -> function(k, left[k], right[k])));
      // What the infected on the left add to their own rows there is in the margins.
      List<Majorant> others =
          slopes.propagate(tabulate(n, k -> function(k, isInfected(k) ? 0 : left[k], right[k])));
      IntToDoubleFunction own =
          k -> needed(k, (isInfected(k) ? others : all).get(k), margins.get(k), true);
      double shared = greatest(n, k -> isInfected(k) ? own.applyAsDouble(k) : 0);
      boolean strict = true;
      for (int k = 0; k < n; k++) {
        double onLeft = isInfected(k) ? shared : own.applyAsDouble(k);
        double onRight = needed(k, all.get(k), margins.get(k), false);
        strict &= onLeft < left[k] && onRight < right[k];
        left[k] = 1 + onLeft;
        right[k] = 1 + onRight;
      }
      if (strict) {
        return true;
      }
    }
    return false;
  }

  /** The least height at which a margin covers a source, on one side's doubtful cells. */
  private double needed(int k, Majorant source, Majorant margin, boolean left) {
    IntPredicate asked = cell -> doubtful.get(k).get(cell) && isLeft(cell) == left;
    double[] values = doubles(cells.size(), cell -> asked.test(cell) ? source.at(cell) : 0);
    return new Majorant(cells, values, source.left(), source.right()).over(margin);
  }

  /**
   * By field: the infected's ψ on the left, at the height 1, changes it by at most this times
   * e^{κξ}. Majorants would lose a factor e^{κH}, which a pushed front cannot spare.
   */
  private List<Interval> spread(Slopes slopes) {
    int n = equations.size();
    IntPredicate lives = k -> isInfected(k) && support.get(k).stream().anyMatch(this::isLeft);
    List<Interval> all = tabulate(n, k -> point(lives.test(k) ? units[k] : 0));
    Interval kappa = point(rates[equations.system().place(0)]);
    for (int f = n; f < equations.fields(); f++) {
      Interval sum = Interval.ZERO;
      for (int place = 0; place < equations.named(f).size(); place++) {
        int g = equations.named(f).get(place);
        Majorant size = slopes.of(f, place).size();
        IntPredicate counts = cell -> g >= n || (isLeft(cell) && support.get(g).get(cell));
        double slope = greatest(cells.size(), cell -> counts.test(cell) ? size.at(cell) : 0);
        sum = sum.add(all.get(g).mul(point(slope)));
      }
      Interval transform =
          Transform.sloped(equations.kernel(f), kappa, equations.edge().speed()).value();
      all.add(sum.isZero() ? sum : sum.mul(transform));
    }
    return all;
  }

  /**
   * Lies below −dψ″ + wψ′ − ψ ∂F/∂u for ψ of the height 1, less what the infected on the left add
   * to an infected row there; or is 0. It falls exactly as ψ does.
   */
  private Majorant margin(Slopes slopes, int k, List<Interval> spread) {
    Interval rate = point(rates[k]);
    Interval transport = equations.speed(k).sub(equations.diffusion(k).mul(rate)).mul(rate);
    List<Integer> named = equations.named(k);
    double[] values = new double[cells.size()];
    for (int cell : doubtful.get(k).stream().toArray()) {
      Interval own = slopes.of(k, 0).value(cell).range();
      Interval margin = (isLeft(cell) ? transport : Interval.ZERO).sub(own).mul(point(units[k]));
      for (int place = 1; isLeft(cell) && isInfected(k) && place < named.size(); place++) {
        Interval slope = slopes.of(k, place).value(cell).range().abs();
        margin = margin.sub(slope.mul(spread.get(named.get(place))));
      }
      margin = margin.mul(shapes.get(k).get(cell));
      values[cell] = margin.isPositive() ? margin.lo() : 0;
    }
    return new Majorant(cells, values, rates[k], 0);
  }
}
