package org.wavecert.candidates.threshold;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.wavecert.candidates.numeric.Extrapolation;
import org.wavecert.candidates.numeric.PlainPerron;
import org.wavecert.candidates.threshold.PlainSurface.Point;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.ProvedBox;
import org.wavecert.theories.range.LaneBounds;
import org.wavecert.theories.range.Lanes;

/** Witnesses for R0 and c* at many points, each sought from the answers at the points before it. */
public final class LaneSearch {
  private static final Enclosure NOTHING = new Enclosure(BigDecimal.ZERO, BigDecimal.ZERO);

  /** Numbers of one kind, by lane. What is not found stays harmless to compute with. */
  private final class Table {
    private final int width;
    private final double[] numbers;

    Table(int width) {
      this.width = width;
      numbers = new double[width * count];
      Arrays.fill(numbers, 1);
    }

    void put(int start, double[] values) {
      System.arraycopy(values, 0, numbers, lane * width + start, values.length);
    }

    List<Lanes> columns(int start, int size) {
      return Lists.tabulate(
          size, i -> Lanes.of(count, k -> Interval.point(numbers[k * width + start + i])));
    }
  }

  private final PlainTheta<Lanes> theta;
  private final PlainDispersion sigma;
  private final int size;
  private final int count;
  private final Point start;
  private final Slack slack;

  private final List<Enclosure> r0 = new ArrayList<>();
  private final List<Enclosure> speeds;
  private final Table pencils;
  private final Table scales;
  private final Table lambdas;
  private final Table vectors;

  private final Extrapolation lambda = new Extrapolation();
  private final Extrapolation speed = new Extrapolation();
  private int lane = -1;
  private boolean anySpeed;

  /** A point without a neighbour is sought from {@code start}. */
  public LaneSearch(Linearisation<Lanes> linear, int count, Point start, Slack slack) {
    theta = new PlainTheta<>(linear, Lanes.all(Interval.ZERO));
    sigma = new PlainDispersion(theta, PlainPerron::of);
    size = theta.size();
    this.count = count;
    this.start = start;
    this.slack = slack;
    speeds = new ArrayList<>(Collections.nCopies(count, NOTHING));
    pencils = new Table(2 * size);
    scales = new Table(size);
    lambdas = new Table(4);
    vectors = new Table(4 * size);
  }

  /** Moves to the next lane. Unless it {@code follows}, the lanes before have no say in it. */
  public void next(boolean follows) {
    Interrupts.check();
    lane++;
    theta.load(number -> number.get(lane).mid());
    if (!follows) {
      sigma.forget();
      lambda.clear();
      speed.clear();
    }
  }

  /** In every lane or in none. Returns whether R0 seems to exceed 1. */
  public boolean findReproduction() {
    double radius = sigma.perron(sigma.nextGeneration()).value();
    double part = slack.ofReproduction(size);
    r0.add(Slack.around(radius, part));
    pencils.put(0, sigma.pencil(radius * (1 - part)).vector());
    pencils.put(size, sigma.pencil(radius * (1 + part)).vector());
    return radius > 1;
  }

  public void findSpeed() {
    Optional<Point> found =
        speed.isEmpty() ? Optional.empty() : sigma.tangency(lambda.next(), speed.next());
    if (found.isEmpty()) {
      found = sigma.tangencyFromAfar(start);
    }
    if (found.isPresent()) {
      Point p = found.get();
      lambda.add(p.lambda());
      speed.add(p.c());
      anySpeed = true;
      bound(p);
    }
  }

  private void bound(Point p) {
    double part = slack.ofSpeed(size, p);
    speeds.set(lane, Slack.around(p.c(), part));
    double[] scale = sigma.scale(p.lambda(), p.c());
    double h = p.spacing(part);
    double[] at = {p.lambda() * (1 - h), p.lambda(), p.lambda() * (1 + h), p.lambda()};
    scales.put(0, scale);
    lambdas.put(0, at);
    for (int k = 0; k < 4; k++) {
      double c = p.c() * (k < 3 ? 1 - part : 1 + part);
      vectors.put(k * size, sigma.perron(at[k], c, scale).vector());
    }
  }

  /** After the last lane, as is {@link #criticalSpeeds}. */
  public Optional<ProvedBox.Reproductions> reproductions() {
    return r0.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new ProvedBox.Reproductions(r0, pencils.columns(0, size), pencils.columns(size, size)));
  }

  public Optional<ProvedBox.CriticalSpeeds> criticalSpeeds() {
    if (!anySpeed) {
      return Optional.empty();
    }
    List<Lanes> at = lambdas.columns(0, 4);
    List<LaneBounds.Probe> p =
        Lists.tabulate(4, k -> new LaneBounds.Probe(at.get(k), vectors.columns(k * size, size)));
    return Optional.of(
        new ProvedBox.CriticalSpeeds(
            speeds,
            new LaneBounds.Probes(
                scales.columns(0, size), p.get(0), p.get(1), p.get(2), p.get(3))));
  }
}
