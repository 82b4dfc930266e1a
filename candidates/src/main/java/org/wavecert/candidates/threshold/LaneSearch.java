package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.wavecert.candidates.numeric.Interrupts;
import org.wavecert.candidates.numeric.Perron;
import org.wavecert.candidates.numeric.PlainPerron;
import org.wavecert.candidates.numeric.ShortDecimals;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.ProvedBox;
import org.wavecert.checks.system.Lanes;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.threshold.LaneBounds;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/** Witnesses for R0 and c* at many points, each sought from the answers at the points before it. */
public final class LaneSearch {
  /** Up to this relative step between two answers, the next is extrapolated. */
  private static final double SMOOTH = 0.05;

  private static final Enclosure NOTHING = new Enclosure(BigDecimal.ZERO, BigDecimal.ZERO);

  private final PlainTheta<Lanes> theta;
  private final PlainDispersion sigma;
  private final int count;
  private final double lambda;
  private final double speed;

  private final List<Enclosure> r0 = new ArrayList<>();
  private final List<Enclosure> speeds = new ArrayList<>();

  /** By lane: R0's two vectors, the scale, and each probe's λ and vector. */
  private final double[] found;

  private final int width;

  /** The last answers without a gap, the newest first. */
  private final PlainSurface.Point[] last = new PlainSurface.Point[3];

  private int known;
  private boolean anySpeed;

  /** A point without a neighbour starts from this λ and speed. */
  public LaneSearch(Linearisation<Lanes> linear, int count, double lambda, double speed) {
    theta = new PlainTheta<>(linear, Lanes.all(Interval.ZERO));
    sigma = new PlainDispersion(theta, PlainPerron::of);
    this.count = count;
    this.lambda = lambda;
    this.speed = speed;
    width = 7 * theta.size() + 4;
    found = new double[width * count];
    // What is not found stays harmless to compute with.
    Arrays.fill(found, 1);
  }

  /**
   * Takes the next lane, and returns whether R0 seems to exceed 1 there.
   *
   * @param follows whether it may start from the lane before
   * @param wanted whether c* is sought
   */
  public boolean next(boolean follows, BooleanSupplier wanted) {
    Interrupts.check();
    int lane = r0.size();
    theta.load(number -> number.get(lane).mid());
    sigma.forget();
    Perron.Plain radius = sigma.perron(sigma.nextGeneration());
    r0.add(around(radius.value()));
    int n = theta.size();
    for (int end = 0; end < 2; end++) {
      double t = radius.value() * (1 + (2 * end - 1) * PlainSurface.Point.SLACK);
      System.arraycopy(sigma.pencil(t).vector(), 0, found, lane * width + end * n, n);
    }
    known = follows ? known : 0;
    boolean grows = radius.value() > 1;
    PlainSurface.Point p = grows && wanted.getAsBoolean() ? tangency() : null;
    if (p == null) {
      known = 0;
      speeds.add(NOTHING);
    } else {
      System.arraycopy(last, 0, last, 1, 2);
      last[0] = p;
      known++;
      speeds.add(around(p.c()));
      probe(p, lane * width + 2 * n);
    }
    return grows;
  }

  private PlainSurface.@Nullable Point tangency() {
    double l = known == 0 ? lambda : last[0].lambda();
    double c = known == 0 ? speed : last[0].c();
    if (known > 1 && isNear(last[0], last[1])) {
      boolean bends = known > 2 && isNear(last[1], last[2]);
      l = bends ? 3 * (l - last[1].lambda()) + last[2].lambda() : 2 * l - last[1].lambda();
      c = bends ? 3 * (c - last[1].c()) + last[2].c() : 2 * c - last[1].c();
    }
    Optional<PlainSurface.Point> point = sigma.tangency(l, c);
    return (point.isPresent() || known == 0 ? point : sigma.tangency(lambda, speed)).orElse(null);
  }

  private static boolean isNear(PlainSurface.Point a, PlainSurface.Point b) {
    return Math.abs(a.c() - b.c()) < SMOOTH * a.c()
        && Math.abs(a.lambda() - b.lambda()) < SMOOTH * a.lambda();
  }

  private void probe(PlainSurface.Point p, int start) {
    anySpeed = true;
    int n = theta.size();
    double[] scale = sigma.scale(p.lambda(), p.c());
    System.arraycopy(scale, 0, found, start, n);
    double h = p.spacing();
    for (int k = 0; k < 4; k++) {
      double at = p.lambda() * (k < 3 ? 1 + (k - 1) * h : 1);
      double c = p.c() * (1 + (k < 3 ? -1 : 1) * PlainSurface.Point.SLACK);
      int place = start + n + k * (n + 1);
      found[place] = at;
      System.arraycopy(sigma.perron(at, c, scale).vector(), 0, found, place + 1, n);
    }
  }

  private static Enclosure around(double estimate) {
    BigDecimal lo = ShortDecimals.decimal(estimate * (1 - PlainSurface.Point.SLACK), 15);
    BigDecimal hi = ShortDecimals.decimal(estimate * (1 + PlainSurface.Point.SLACK), 15);
    return new Enclosure(hi.signum() == 0 ? hi : lo, hi);
  }

  /** After the last lane, as is {@link #criticalSpeeds}. */
  public ProvedBox.Reproductions reproductions() {
    return new ProvedBox.Reproductions(new ProvedBox.Claimed(r0), vector(0), vector(theta.size()));
  }

  public Optional<ProvedBox.CriticalSpeeds> criticalSpeeds() {
    if (!anySpeed) {
      return Optional.empty();
    }
    int n = theta.size();
    List<LaneBounds.Probes> probes =
        Lists.tabulate(
            4,
            k ->
                new LaneBounds.Probes(
                    column(3 * n + k * (n + 1)), vector(3 * n + k * (n + 1) + 1)));
    return Optional.of(
        new ProvedBox.CriticalSpeeds(
            new ProvedBox.Claimed(speeds), vector(2 * n), probes.subList(0, 3), probes.get(3)));
  }

  private List<Lanes> vector(int start) {
    return Lists.tabulate(theta.size(), i -> column(start + i));
  }

  private Lanes column(int place) {
    return Lanes.of(count, lane -> Interval.point(found[lane * width + place]));
  }
}
