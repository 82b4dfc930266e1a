package org.wavecert.theories.partition;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * A function on a cell. Between any two points it changes by the gradient, in the ranges'
 * fractions, times the way.
 *
 * @param gradient undefined where that is not known
 */
@Lemma("ranges#quantities-on-a-cell")
public record MeanValue(Interval range, Interval centre, List<Interval> gradient) {
  static MeanValue flat(Interval range, int directions) {
    return new MeanValue(range, range, Collections.nCopies(directions, Interval.UNDEFINED));
  }

  /**
   * With the mean value form, where that is sharper. {@code offsets} are the cell's, from its
   * centre.
   */
  static MeanValue of(
      Interval range, Interval centre, List<Interval> gradient, List<Interval> offsets) {
    Interval spread = centre.add(dot(gradient, offsets));
    return new MeanValue(
        range.isBounded() && spread.isBounded() ? range.intersect(spread) : range,
        centre,
        gradient);
  }

  static Interval dot(List<Interval> x, List<Interval> y) {
    return IntStream.range(0, x.size())
        .mapToObj(j -> x.get(j).mul(y.get(j)))
        .reduce(Interval.ZERO, Interval::add);
  }
}
