package org.wavecert.formats.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.formats.InputException;
import org.wavecert.formats.Words;
import org.wavecert.formats.parser.Decimals;

/** The points of {@code --vary}, in order: the last axis runs fastest. */
public record Grid(List<Axis> axes) {
  public static final long MAX_POINTS = 1_000_000_000;

  /** So many values from one end to the other, evenly spaced or, if {@code log}, in even ratios. */
  public record Axis(String name, BigDecimal from, BigDecimal to, int count, boolean log) {
    /** The ends are exact. The rest are short decimals, which are then what is certified. */
    public BigDecimal value(int k) {
      if (k == 0 || k == count - 1) {
        return k == 0 ? from : to;
      }
      if (log) {
        double ratio =
            StrictMath.pow(to.doubleValue() / from.doubleValue(), (double) k / (count - 1));
        return new BigDecimal(from.doubleValue() * ratio, new MathContext(12));
      }
      BigDecimal sum =
          from.multiply(BigDecimal.valueOf(count - 1L - k)).add(to.multiply(BigDecimal.valueOf(k)));
      MathContext digits = new MathContext(12 + Math.max(from.precision(), to.precision()));
      return sum.divide(BigDecimal.valueOf(count - 1L), digits);
    }
  }

  /** From settings of the form NAME=FROM:TO:COUNT, with an optional {@code :log}. */
  public static Grid parse(List<String> settings) {
    List<Axis> axes = new ArrayList<>();
    double points = 1;
    for (String setting : settings) {
      try {
        axes.add(axis(setting));
      } catch (InputException e) {
        throw e.at("--vary " + Words.shorten(setting));
      }
      points *= axes.get(axes.size() - 1).count();
    }
    if (points > MAX_POINTS) {
      throw tooMany().at("--vary");
    }
    return new Grid(List.copyOf(axes));
  }

  static InputException tooMany() {
    return InputException.pastLimit("the sweep is past the limit of 1e9 points");
  }

  private static Axis axis(String setting) {
    int equals = setting.indexOf('=');
    String[] parts = setting.substring(equals + 1).split(":", -1);
    boolean log = parts.length == 4 && parts[3].strip().equals("log");
    if (equals < 1 || (parts.length != 3 && !log)) {
      throw new InputException(
          "write NAME=FROM:TO:COUNT, as in tau=0.1:2:20, or tau=0.1:100:31:log");
    }
    BigDecimal from = Decimals.parse(parts[0].strip());
    BigDecimal to = Decimals.parse(parts[1].strip());
    BigDecimal count = Decimals.parse(parts[2].strip());
    if (count.compareTo(BigDecimal.valueOf(MAX_POINTS)) > 0) {
      throw tooMany();
    }
    if (count.signum() <= 0 || count.stripTrailingZeros().scale() > 0) {
      throw new InputException("COUNT is the number of values: a whole number, at least 1");
    }
    if (log
        && !Stream.of(from, to)
            .allMatch(x -> x.doubleValue() > 1e-150 && x.doubleValue() < 1e150)) {
      throw new InputException("with :log both ends must be positive, from 1e-150 to 1e150");
    }
    return new Axis(
        setting.substring(0, equals).replace(" ", ""), from, to, count.intValueExact(), log);
  }

  public long size() {
    return axes.stream().mapToLong(Axis::count).reduce(1, (a, b) -> a * b);
  }

  /** The place of a point on each axis. */
  public int[] places(long index) {
    int[] places = new int[axes.size()];
    long rest = index;
    for (int k = places.length - 1; k >= 0; k--) {
      places[k] = (int) (rest % axes.get(k).count());
      rest /= axes.get(k).count();
    }
    return places;
  }

  public List<BigDecimal> point(long index) {
    int[] places = places(index);
    return Lists.tabulate(places.length, k -> axes.get(k).value(places[k]));
  }
}
