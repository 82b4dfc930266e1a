package org.wavecert.candidates.tube;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.findings.EnclosedWave;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.front.WholeWave;

/**
 * A proved tube at evenly spaced points of its window, both ends included.
 *
 * @param scales at most each compartment's largest value on the window
 */
public record TubeTable(List<Row> rows, List<Double> scales) {
  private static final int ROWS = 2000;
  private static final int MOST_ROWS = 50_000;

  /**
   * @param values the tube's compartments at this exact ξ
   * @param width the greatest of their widths, each relative to its scale; to draw
   */
  public record Row(BigDecimal xi, List<Enclosure> values, double width) {}

  /** For findings that have a tube. */
  public static TubeTable of(Findings findings) {
    EnclosedWave tube = findings.tube().orElseThrow();
    Certificate.Front front = findings.front().orElseThrow();
    int count = tube.names().size();
    List<Double> scales = Lists.tabulate(count, k -> tube.scale(k).lo());
    // Half the profile's own step lets a cubic interpolate the rows to about the tube's width.
    double rows =
        tube instanceof WholeWave wave
            ? Math.max(
                ROWS,
                Math.min(
                    MOST_ROWS,
                    2 * tube.window().width() / wave.contraction.witness().ansatz().step()))
            : ROWS;
    BigDecimal step =
        front
            .to()
            .subtract(front.from())
            .divide(BigDecimal.valueOf((long) rows), new MathContext(1, RoundingMode.FLOOR));
    List<BigDecimal> points = new ArrayList<>(List.of(front.from()));
    BigDecimal xi =
        front.from().divide(step, 0, RoundingMode.FLOOR).add(BigDecimal.ONE).multiply(step);
    for (; xi.compareTo(front.to()) < 0; xi = xi.add(step)) {
      points.add(xi);
    }
    points.add(front.to());
    return new TubeTable(Lists.map(points, point -> row(tube, point, scales)), scales);
  }

  private static Row row(EnclosedWave tube, BigDecimal xi, List<Double> scales) {
    List<Interval> values = Lists.tabulate(scales.size(), k -> tube.enclose(k, Interval.of(xi)));
    double width =
        IntStream.range(0, scales.size())
            .mapToDouble(k -> values.get(k).width() / scales.get(k))
            .max()
            .orElseThrow();
    return new Row(
        xi.stripTrailingZeros(),
        Lists.map(values, value -> Enclosure.of(value).outward(15)),
        width);
  }
}
