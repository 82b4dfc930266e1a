package org.wavecert.reports.drawing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.wavecert.reports.Text;

/**
 * An axis: where a value stands on it, from 0 to 1, and its ticks. On a log axis the ends are
 * exponents.
 */
public record Scale(double from, double to, boolean log) {
  /** {@code at} is a fraction of the axis. */
  public record Tick(double at, Text label) {}

  /** Holds the values that can be drawn, with a margin of this fraction at each end. */
  public static Scale around(DoubleStream values, boolean log, double margin) {
    DoubleSummaryStatistics all =
        values
            .map(v -> log ? Math.log10(v) : v)
            .filter(v -> Math.abs(v) < 1e300)
            .summaryStatistics();
    if (all.getCount() == 0) {
      return new Scale(0, 1, log);
    }
    double span = all.getMax() - all.getMin();
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    // What varies only by rounding is drawn flat.
    double room =
        span > 1e-9 * size && span > 1e-290 ? margin * span : size > 1e-280 && !log ? size / 2 : 1;
    return new Scale(all.getMin() - room, all.getMax() + room, log);
  }

  /** Not finite for a value that cannot be drawn. */
  public double fraction(double value) {
    return ((log ? Math.log10(value) : value) - from) / (to - from);
  }

  double value(double fraction) {
    double at = from + fraction * (to - from);
    return log ? Math.pow(10, at) : at;
  }

  /** Round values, about so many at most. */
  public List<Tick> ticks(int most) {
    double span = Math.abs(to - from);
    if (log && span < 2) {
      List<Tick> ticks = new ArrayList<>();
      if (span < 0.8) {
        Scale plain = new Scale(value(0), value(1), false);
        plain
            .ticks(most)
            .forEach(t -> ticks.add(new Tick(fraction(plain.value(t.at())), t.label())));
      } else {
        for (int k = 0; k < 9; k++) {
          double value =
              new int[] {1, 2, 5}[k % 3]
                  * Math.pow(10, Math.floor(Math.min(from, to)) + Math.floorDiv(k, 3));
          ticks.add(new Tick(fraction(value), number(value)));
        }
      }
      return ticks.stream().filter(t -> t.at() > -1e-9 && t.at() < 1 + 1e-9).toList();
    }
    double rough = span / most;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    step = log ? Math.ceil(step) : step;
    double first = Math.ceil(Math.min(from, to) / step - 1e-9);
    List<Tick> ticks = new ArrayList<>();
    for (int k = 0; k <= most && (first + k) * step <= Math.max(from, to) + 1e-9 * step; k++) {
      double at = (first + k) * step;
      ticks.add(
          new Tick(
              (at - from) / (to - from),
              log ? Text.math("10^{" + Math.round(at) + "}") : number(at)));
    }
    return ticks;
  }

  private static Text number(double value) {
    if (!Double.isFinite(value)) {
      return Text.EMPTY;
    }
    BigDecimal round = new BigDecimal(value, new MathContext(12)).stripTrailingZeros();
    int exponent = round.precision() - round.scale() - 1;
    return Text.math(
        exponent >= -3 && exponent < 6
            ? round.toPlainString()
            : round.scaleByPowerOfTen(-exponent).toPlainString()
                + "{\\times}10^{"
                + exponent
                + "}");
  }
}
