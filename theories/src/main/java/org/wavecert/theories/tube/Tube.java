package org.wavecert.theories.tube;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Series;
import org.wavecert.theories.barrier.Envelope;
import org.wavecert.theories.barrier.MeshSpline;
import org.wavecert.theories.barrier.Piecewise;
import org.wavecert.theories.barrier.Supercritical;
import org.wavecert.theories.barrier.SusceptibleBarriers;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.statement.SandwichWitness;

/**
 * Computed upper and lower solutions inside the papers' barriers. The tube's upper function is the
 * least of a spline and the classical one; its lower function, the greatest. On each cell a spline
 * either lies beyond the classical function, or satisfies its own inequality.
 */
@Lemma("tubes#the-tube")
public final class Tube implements EnclosedWave {
  public static final double BUDGET = 1e11;

  private final Envelope envelope;
  private final Supercritical classical;
  private final SandwichWitness.Tube witness;
  private final UniformMesh mesh;
  private final List<MeshSpline> lower;
  private final List<MeshSpline> upper;
  private final int susceptibles;
  private final TubeResiduals residuals;
  private final Map<Integer, BitSet> beyond = new HashMap<>();
  private final Map<Integer, double[]> slack = new HashMap<>();

  private Tube(
      Envelope envelope, Supercritical classical, SandwichWitness.Tube w, UniformMesh mesh) {
    this.envelope = envelope;
    this.classical = classical;
    this.witness = w;
    this.mesh = mesh;
    lower = Lists.map(w.profiles(), p -> new MeshSpline(p.lower().clone()));
    upper = Lists.map(w.profiles(), p -> new MeshSpline(p.upper().clone()));
    susceptibles = envelope.frame().generalForm().susceptible().size();
    residuals = new TubeResiduals(envelope.frame(), classical, mesh, w.depth(), lower, upper);
  }

  /** Empty if the witness has the wrong shape, or would cost too much. Nothing is yet checked. */
  public static Optional<Tube> of(Envelope envelope, SandwichWitness.Tube w) {
    if (!(envelope.infected() instanceof Supercritical classical)
        || w.profiles().size() != envelope.frame().generalForm().names().size()) {
      return Optional.empty();
    }
    UniformMesh mesh = new UniformMesh(w.step(), w.first(), w.profiles().get(0).lower().length);
    boolean shaped =
        w.step() > 0
            && Double.isFinite(w.step())
            && w.depth() >= 1
            && w.depth() <= 700
            && w.windowFrom() >= Spline.REACH
            && w.windowFrom() < w.windowTo()
            && w.windowTo() < mesh.size() - Spline.REACH
            && w.profiles().stream()
                .allMatch(p -> p.lower().length == mesh.size() && p.upper().length == mesh.size());
    return shaped && cost(envelope, mesh, w.depth()) <= BUDGET
        ? Optional.of(new Tube(envelope, classical, w, mesh))
        : Optional.empty();
  }

  /** The operations that a check takes on a mesh, at most. */
  public static double cost(Envelope envelope, UniformMesh mesh, int depth) {
    return TubeResiduals.cost(envelope.frame(), envelope.infected().decay(), mesh, depth);
  }

  public UniformMesh mesh() {
    return mesh;
  }

  /**
   * By cell, a lower bound on the signed residual of a spline: +∞ where it is beyond the classical
   * function, so that none is needed, and NaN where there is no bound.
   */
  public double[] slack(int k, boolean above) {
    return slack
        .computeIfAbsent(
            2 * k + (above ? 1 : 0),
            key -> {
              IntFunction<Interval> residual = residuals.of(k, above);
              BitSet idle = beyond(k, above);
              double[] bounds = new double[mesh.size()];
              Arrays.setAll(
                  bounds,
                  cell ->
                      idle.get(cell) || !inside(cell)
                          ? Double.POSITIVE_INFINITY
                          : residual.apply(cell).lo());
              return bounds;
            })
        .clone();
  }

  private boolean inside(int cell) {
    return cell >= Spline.REACH && cell < mesh.size() - Spline.REACH;
  }

  private IntStream cells() {
    return IntStream.range(Spline.REACH, mesh.size() - Spline.REACH);
  }

  boolean holds(int k, boolean above) {
    return Arrays.stream(slack(k, above)).allMatch(bound -> bound >= 0);
  }

  /** Whether every spline is beyond its classical function on the first and the last cell. */
  public boolean closed() {
    return IntStream.range(0, 2 * lower.size())
        .mapToObj(n -> beyond(n / 2, n % 2 == 1))
        .allMatch(idle -> idle.get(Spline.REACH) && idle.get(mesh.size() - Spline.REACH - 1));
  }

  /** Whether each lower function is below its upper one. The classical pair is known to be. */
  public boolean ordered() {
    return IntStream.range(0, lower.size())
        .allMatch(k -> cells().allMatch(cell -> ordered(k, cell)));
  }

  private boolean ordered(int k, int cell) {
    Series low = lower.get(k).on(cell);
    Series high = upper.get(k).on(cell);
    boolean lowIdle = beyond(k, false).get(cell);
    boolean highIdle = beyond(k, true).get(cell);
    return (lowIdle || branches(k, true, cell).stream().allMatch(branch -> below(low, branch)))
        && (highIdle || branches(k, false, cell).stream().allMatch(branch -> below(branch, high)))
        && (lowIdle || highIdle || below(low, high));
  }

  private BitSet beyond(int k, boolean above) {
    return beyond.computeIfAbsent(
        2 * k + (above ? 1 : 0),
        key -> {
          BitSet idle = new BitSet();
          cells()
              .filter(
                  cell -> {
                    Series u = (above ? upper : lower).get(k).on(cell);
                    return branches(k, above, cell).stream()
                        .anyMatch(branch -> above ? below(branch, u) : below(u, branch));
                  })
              .forEach(idle::set);
          return idle;
        });
  }

  private static boolean below(Series a, Series b) {
    return MeshSpline.range(b.sub(a)).isNonNegative();
  }

  /** The formulas whose least is a classical upper function, or whose greatest is a lower one. */
  private List<Series> branches(int k, boolean above, int cell) {
    if (k < susceptibles) {
      SusceptibleBarriers s = envelope.susceptible();
      Interval level = envelope.frame().level(k);
      return above
          ? List.of(MeshSpline.constant(level))
          : List.of(
              MeshSpline.constant(s.floor()),
              MeshSpline.constant(level).sub(mesh.exponential(level.mul(s.a()), s.alpha(), cell)));
    }
    int i = k - susceptibles;
    Series leading = mesh.exponential(classical.eta(i), classical.decay(), cell);
    if (above) {
      return classical
          .cap()
          .map(cap -> List.of(MeshSpline.constant(cap), leading))
          .orElse(List.of(leading));
    }
    Interval rate = classical.decay().add(classical.epsilon());
    return List.of(
        MeshSpline.constant(Interval.ZERO),
        leading.sub(mesh.exponential(classical.mZeta(i), rate, cell)));
  }

  @Override
  public List<String> names() {
    return envelope.frame().generalForm().names();
  }

  @Override
  public Interval enclose(int k, Interval xi) {
    Interval outer = envelope.between(k, xi);
    Interval place = xi.div(Interval.point(mesh.step())).sub(Interval.point(mesh.first()));
    if (!place.isBounded()
        || place.width() > 1
        || place.lo() < Spline.REACH
        || place.hi() > mesh.size() - Spline.REACH - 1) {
      return outer;
    }
    Interval hull = Interval.UNDEFINED;
    for (int cell = (int) place.lo(); cell <= place.hi() + 1; cell++) {
      Interval t = place.sub(Interval.point(cell)).intersect(Interval.of(-0.5, 0.5));
      if (t.isDefined()) {
        Interval here =
            MeshSpline.value(lower.get(k).on(cell), t)
                .hull(MeshSpline.value(upper.get(k).on(cell), t));
        hull = hull.isDefined() ? hull.hull(here) : here;
      }
    }
    return Piecewise.both(outer, hull);
  }

  @Override
  public Interval scale(int k) {
    return windowCells()
        .mapToObj(cell -> enclose(k, mesh.at(cell, Interval.ZERO)).lower())
        .reduce(Interval::max)
        .orElseThrow();
  }

  /** The ξ between the centres of the window's first and last cell. */
  @Override
  public Interval window() {
    return mesh.at(witness.windowFrom(), Interval.ZERO)
        .hull(mesh.at(witness.windowTo(), Interval.ZERO));
  }

  private IntStream windowCells() {
    return IntStream.rangeClosed(witness.windowFrom(), witness.windowTo());
  }

  @Override
  public Optional<Certificate.Front> front() {
    Interval width = Interval.ZERO;
    for (int k = 0; k < lower.size(); k++) {
      int own = k;
      Interval gap =
          windowCells().mapToObj(cell -> gap(own, cell)).reduce(Interval::max).orElseThrow();
      width = width.max(gap.div(scale(k)));
    }
    return Optional.of(width)
        .filter(Interval::isBounded)
        .map(
            w ->
                new Certificate.Front(
                    mesh.decimal(witness.windowFrom()),
                    mesh.decimal(witness.windowTo()),
                    Enclosure.of(w).outward(2).hi(),
                    false));
  }

  /**
   * The longest stretch from the start of the mesh on which the relative width is at most this. It
   * may end ahead of the window.
   */
  public Optional<Enclosure> tightPart(double width) {
    List<Interval> scales = new ArrayList<>(Collections.nCopies(lower.size(), Interval.ZERO));
    List<Interval> gaps = new ArrayList<>(scales);
    int last = Spline.REACH;
    for (int cell = Spline.REACH; cell <= witness.windowTo(); cell++) {
      boolean tight = true;
      for (int k = 0; k < lower.size(); k++) {
        scales.set(k, scales.get(k).max(enclose(k, mesh.at(cell, Interval.ZERO)).lower()));
        gaps.set(k, gaps.get(k).max(gap(k, cell)));
        tight &= scales.get(k).mul(Interval.point(width)).sub(gaps.get(k)).isPositive();
      }
      last = tight ? cell : last;
    }
    return last > Spline.REACH
        ? Optional.of(new Enclosure(mesh.decimal(Spline.REACH), mesh.decimal(last)))
        : Optional.empty();
  }

  /** Its upper end bounds the tube's width on a cell. */
  private Interval gap(int k, int cell) {
    Interval outer = envelope.between(k, mesh.at(cell, Interval.of(-0.5, 0.5)));
    return MeshSpline.range(upper.get(k).on(cell).sub(lower.get(k).on(cell)))
        .min(outer.sub(outer).upper());
  }
}
