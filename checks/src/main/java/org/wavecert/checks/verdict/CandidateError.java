package org.wavecert.checks.verdict;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;

/**
 * A bound on the distance of samples from the wave in a tube, each compartment relative to its own
 * largest value on the window.
 */
@Lemma("tubes#width-and-the-error-of-a-candidate")
public final class CandidateError {
  private final BigDecimal bound;
  private final int compared;

  private CandidateError(BigDecimal bound, int compared) {
    this.bound = bound;
    this.compared = compared;
  }

  public BigDecimal bound() {
    return bound;
  }

  /** How many samples the bound speaks of: all up to the window's end, at least. */
  public int compared() {
    return compared;
  }

  /**
   * The samples are moved to ξ + shift. Each stands for any decimal that rounds to it. Empty if
   * none falls on the window.
   *
   * @param reach how far behind the window samples still count
   */
  public static Optional<CandidateError> of(
      EnclosedWave tube, double[] xi, double[][] columns, double shift, double reach) {
    List<Interval> scales = Lists.tabulate(columns.length, tube::scale);
    Interval window = tube.window();
    Interval worst = Interval.ZERO;
    int compared = 0;
    boolean meets = false;
    for (int j = 0; j < xi.length; j++) {
      Interval at = rounded(xi[j]).add(Interval.point(shift));
      meets |= window.contains(at);
      if (!(at.lo() > window.hi() + Math.max(reach, 0))) {
        compared++;
        for (int k = 0; k < columns.length; k++) {
          worst =
              worst.max(tube.enclose(k, at).sub(rounded(columns[k][j])).abs().div(scales.get(k)));
        }
      }
    }
    return meets && worst.isBounded()
        ? Optional.of(new CandidateError(Enclosure.of(worst).outward(2).hi(), compared))
        : Optional.empty();
  }

  private static Interval rounded(double x) {
    return Interval.of(Math.nextDown(x), Math.nextUp(x));
  }
}
