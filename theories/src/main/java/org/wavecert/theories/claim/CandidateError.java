package org.wavecert.theories.claim;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.statement.ClaimWitness;

/**
 * Bounds on the distance of samples from the wave in a tube, at one shift. Each compartment is
 * relative to its own largest value: on the window, or on the whole line if the tube holds there.
 */
@Lemma("tubes#width-and-the-error-of-a-candidate")
public final class CandidateError {
  /** A sample's compartment, and a bound on its distance from the wave. */
  public record Distance(int sample, int compartment, double bound) {}

  private static final int PEAK_STEPS = 256;
  private static final int PEAK_HALVINGS = 16;
  private static final double PEAK_SLACK = 1.01;

  private final Distance most;
  private final Distance least;
  private final int compared;

  /** By sample, an upper bound on its distance. */
  private final double[] bounds;

  private CandidateError(Distance most, Distance least, int compared, double[] bounds) {
    this.most = most;
    this.least = least;
    this.compared = compared;
    this.bounds = bounds;
  }

  public BigDecimal bound() {
    return Enclosure.of(Interval.point(most.bound())).outward(2).hi();
  }

  /**
   * How many samples the bound speaks of: all up to the window's end at least, and all in a tube on
   * the whole line.
   */
  public int compared() {
    return compared;
  }

  /** The greatest upper bound among those samples. */
  public Distance most() {
    return most;
  }

  /** The greatest lower bound among all samples, wherever they lie. */
  public Distance least() {
    return least;
  }

  /** Of how many samples it is not proved that they lie within a tolerance. */
  public long notWithin(BigDecimal tolerance) {
    double nearest = Math.min(tolerance.doubleValue(), Double.MAX_VALUE);
    double limit =
        new BigDecimal(nearest).compareTo(tolerance) <= 0 ? nearest : Math.nextDown(nearest);
    return Arrays.stream(bounds).filter(bound -> !(bound <= limit)).count();
  }

  /** Refuted if any sample is too far. Proved if all are near enough, behind the window too. */
  public Verdict within(BigDecimal tolerance) {
    if (new BigDecimal(least.bound()).compareTo(tolerance) > 0) {
      return Verdict.REFUTED;
    }
    return bound().compareTo(tolerance) <= 0 && notWithin(tolerance) == 0
        ? Verdict.PROVED
        : Verdict.UNDECIDED;
  }

  /**
   * The samples are moved to ξ + shift. Each stands for any decimal that rounds to it. Empty if
   * none falls on the window, or a compartment has no positive scale.
   *
   * @param reach how far behind the window samples still count for the upper bound
   */
  public static Optional<CandidateError> of(
      EnclosedWave tube, double[] xi, double[][] columns, double shift, double reach) {
    return of(tube, xi, columns, shift, reach, true);
  }

  /**
   * Empty too if the samples do not have the tube's shape. Unless they are {@code relative},
   * distances are in the model's units.
   */
  public static Optional<CandidateError> of(
      EnclosedWave tube, ClaimWitness.Samples w, boolean relative) {
    boolean fits =
        w.columns().size() == tube.names().size()
            && w.columns().stream().allMatch(column -> column.length == w.xi().length);
    return fits
        ? of(tube, w.xi(), w.columns().toArray(double[][]::new), w.shift(), w.reach(), relative)
        : Optional.empty();
  }

  private static Optional<CandidateError> of(
      EnclosedWave tube,
      double[] xi,
      double[][] columns,
      double shift,
      double reach,
      boolean relative) {
    List<Interval> scales =
        Lists.tabulate(columns.length, k -> relative ? tube.scale(k) : Interval.ONE);
    if (!scales.stream().allMatch(Interval::isPositive)) {
      return Optional.empty();
    }
    boolean wholeLine = tube.front().filter(Certificate.Front::wholeLine).isPresent();
    List<Interval> peaks =
        Lists.tabulate(
            columns.length,
            k ->
                !relative
                    ? Interval.ONE
                    : wholeLine
                        ? tube.enclose(k, Interval.ENTIRE).upper()
                        : peak(tube, k, scales.get(k)));
    Interval window = tube.window();
    Distance most = new Distance(0, 0, 0);
    Distance least = most;
    double[] bounds = new double[xi.length];
    int compared = 0;

    boolean meets = false;
    for (int j = 0; j < xi.length; j++) {
      Interval at = rounded(xi[j]).add(Interval.point(shift));
      meets |= window.contains(at);
      boolean counts = wholeLine || !(at.lo() > window.hi() + Math.max(reach, 0));
      compared += counts ? 1 : 0;
      for (int k = 0; k < columns.length; k++) {
        Interval difference = tube.enclose(k, at).sub(rounded(columns[k][j])).abs();
        Interval distance = difference.div(scales.get(k));
        if (counts && !distance.isBounded()) {
          return Optional.empty();
        }
        bounds[j] = Math.max(bounds[j], distance.hi());
        if (counts && distance.hi() > most.bound()) {
          most = new Distance(j, k, distance.hi());
        }
        double lower = difference.div(peaks.get(k)).lo();
        if (lower > least.bound()) {
          least = new Distance(j, k, lower);
        }
      }
    }
    return meets
        ? Optional.of(new CandidateError(most, least, compared, bounds))
        : Optional.empty();
  }

  /**
   * Its upper end is at least the wave's largest value on the window. The scale may be far below
   * that, and dividing by it would make a small error look large.
   */
  private static Interval peak(EnclosedWave tube, int k, Interval scale) {
    Interval window = tube.window();
    Interval sampled =
        IntStream.rangeClosed(0, PEAK_STEPS)
            .mapToObj(
                n -> tube.enclose(k, Interval.point(window.lo() + window.width() * n / PEAK_STEPS)))
            .reduce(scale, Interval::max);
    return sampled.max(cover(tube, k, window, PEAK_SLACK * sampled.hi(), PEAK_HALVINGS));
  }

  /** Its upper end bounds the wave on a stretch, which is halved until that is low enough. */
  private static Interval cover(
      EnclosedWave tube, int k, Interval xi, double enough, int halvings) {
    Interval whole = tube.enclose(k, xi);
    if (whole.hi() <= enough || halvings == 0) {
      return whole;
    }
    return cover(tube, k, Interval.of(xi.lo(), xi.mid()), enough, halvings - 1)
        .max(cover(tube, k, Interval.of(xi.mid(), xi.hi()), enough, halvings - 1));
  }

  private static Interval rounded(double x) {
    return Interval.of(Math.nextDown(x), Math.nextUp(x));
  }
}
