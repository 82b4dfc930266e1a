package org.wavecert.candidates.tube;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.tube.Tube;

/** Looks for three places in a tube at which a compartment goes up and down, or down and up. */
public final class TurnSearch {
  private TurnSearch() {}

  /**
   * The increasing ξ with the clearest turn. They are short binary fractions, so they print
   * exactly.
   */
  public static double[] find(EnclosedWave tube, int k) {
    double first = tube.window().lo();
    double last =
        tube instanceof Tube sandwich
            ? sandwich.mesh().at(sandwich.mesh().size() - 1, Interval.ZERO).mid()
            : tube.window().hi();
    double step = Math.scalb(1.0, Math.getExponent((last - first) / 500));
    double[] xi =
        IntStream.range(0, (int) ((last - first) / step))
            .mapToDouble(n -> (Math.ceil(first / step) + n) * step)
            .toArray();
    List<Interval> values =
        Arrays.stream(xi).mapToObj(x -> tube.enclose(k, Interval.point(x))).toList();
    double clearest = Double.NEGATIVE_INFINITY;
    double[] best = {first, first, first};
    for (List<Interval> v : List.of(values, Lists.map(values, Interval::neg))) {
      for (int middle = 1; middle < xi.length - 1; middle++) {
        int before = lowest(v, 0, middle);
        int after = lowest(v, middle + 1, xi.length);
        double height = v.get(middle).lo() - Math.max(v.get(before).hi(), v.get(after).hi());
        if (height > clearest) {
          clearest = height;
          best = new double[] {xi[before], xi[middle], xi[after]};
        }
      }
    }
    return best;
  }

  private static int lowest(List<Interval> values, int from, int to) {
    int best = from;
    for (int n = from; n < to; n++) {
      best = values.get(n).hi() < values.get(best).hi() ? n : best;
    }
    return best;
  }
}
