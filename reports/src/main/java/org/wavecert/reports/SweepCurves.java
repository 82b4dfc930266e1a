package org.wavecert.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.Units;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.latex.Tex;

/**
 * Some quantities against the parameters of a sweep.
 *
 * @param logarithmic the names that get a log axis
 */
public record SweepCurves(
    List<Quantity> drawn, List<String> names, Set<String> logarithmic, Units units) {
  /** A curve along one parameter for each value of another. Both are places in {@code names}. */
  public record Lines(int along, int across, List<List<SweepReport.Sample>> curves) {}

  private static final int MOST_PARAMETERS = 24;
  public static final List<Quantity> THRESHOLDS = List.of(Quantity.C_STAR, Quantity.R0);

  /** Against each parameter. The points make a curve only if they are {@code ordered} along one. */
  public List<Block> against(List<SweepReport.Sample> samples, boolean ordered) {
    int[] moving =
        IntStream.range(0, names.size())
            .filter(
                p ->
                    samples.stream()
                        .anyMatch(
                            s -> s.values().get(p).compareTo(samples.get(0).values().get(p)) != 0))
            .toArray();
    List<Block> blocks = new ArrayList<>();
    for (Quantity quantity : moving.length == 0 ? List.<Quantity>of() : drawn) {
      Optional<Block> instead = nothingToDraw(quantity, samples);
      instead.ifPresent(blocks::add);
      for (int k = 0; instead.isEmpty() && k < Math.min(moving.length, MOST_PARAMETERS); k++) {
        Plot plot = plot(quantity, moving[k], samples, "");
        draw(plot, quantity, moving[k], samples, Text.EMPTY, 0, ordered);
        blocks.add(moving.length > 1 ? plot.half() : plot);
      }
    }
    if (moving.length > MOST_PARAMETERS) {
      blocks.add(
          Block.paragraph(
              "Only the first %s of the %s varied parameters are drawn.",
              MOST_PARAMETERS, moving.length));
    }
    return blocks;
  }

  /** {@code slice} says where the other parameters stand. */
  public List<Block> of(Lines lines, String slice) {
    List<SweepReport.Sample> all = lines.curves().stream().flatMap(List::stream).toList();
    List<Block> blocks = new ArrayList<>();
    for (Quantity quantity : all.isEmpty() ? List.<Quantity>of() : drawn) {
      blocks.add(
          nothingToDraw(quantity, all)
              .orElseGet(
                  () -> {
                    Plot plot = plot(quantity, lines.along(), all, slice);
                    for (int k = 0; k < lines.curves().size(); k++) {
                      List<SweepReport.Sample> curve = lines.curves().get(k);
                      if (!curve.isEmpty()) {
                        Text label =
                            Text.math(
                                Tex.name(names.get(lines.across()))
                                    + " = "
                                    + Tex.number(curve.get(0).values().get(lines.across())));
                        draw(plot, quantity, lines.along(), curve, label, k, true);
                      }
                    }
                    return plot;
                  }));
    }
    return blocks;
  }

  private static Optional<Enclosure> value(Quantity quantity, SweepReport.Sample sample) {
    return quantity.equals(Quantity.R0)
        ? sample.r0()
        : quantity.equals(Quantity.C_STAR)
            ? sample.speed()
            : Optional.ofNullable(sample.front().get(quantity));
  }

  /** A sentence in place of a plot that would be empty, or show only rounding. */
  private static Optional<Block> nothingToDraw(
      Quantity quantity, List<SweepReport.Sample> samples) {
    List<Enclosure> values = samples.stream().flatMap(s -> value(quantity, s).stream()).toList();
    Text symbol = Text.math(Tex.quantity(quantity));
    if (values.isEmpty()) {
      return Optional.of(Block.paragraph("None of the points shown has a value of %s.", symbol));
    }
    Enclosure hull =
        new Enclosure(
            values.stream().map(Enclosure::lo).min(Comparator.naturalOrder()).orElseThrow(),
            values.stream().map(Enclosure::hi).max(Comparator.naturalOrder()).orElseThrow());
    return values.size() == samples.size() && hull.relativeWidth() < 1e-9
        ? Optional.of(
            Block.paragraph(
                "%s at all the points shown.",
                Text.math(Tex.quantity(quantity) + " " + Tex.membership(Numbers.brief(hull, 10)))))
        : Optional.empty();
  }

  private static boolean isWide(Quantity quantity, List<SweepReport.Sample> samples) {
    return samples.stream()
        .flatMap(s -> value(quantity, s).stream())
        .anyMatch(e -> e.relativeWidth() > 1e-6);
  }

  private Plot plot(Quantity quantity, int column, List<SweepReport.Sample> samples, String slice) {
    Text symbol = Text.math(Tex.quantity(quantity));
    Text parameter = Text.math(Tex.name(names.get(column)));
    Plot plot =
        new Plot(
                parameter,
                symbol.in(units.of(quantity)),
                Text.of(
                    "%s against %s%s. %s",
                    symbol,
                    parameter,
                    slice,
                    isWide(quantity, samples)
                        ? "Each enclosure is drawn from its lower end to its upper one."
                        : "Each enclosure is too thin to see."))
            .named(quantity.label() + "-" + names.get(column));
    if (logarithmic.contains(names.get(column))) {
      plot.logarithmicInX();
    }
    return quantity.equals(Quantity.R0) ? plot.horizontal(1, "R₀ = 1") : plot;
  }

  private static void draw(
      Plot plot,
      Quantity quantity,
      int column,
      List<SweepReport.Sample> samples,
      Text label,
      int index,
      boolean ordered) {
    List<SweepReport.Sample> sorted =
        samples.stream().sorted(Comparator.comparing(s -> s.values().get(column))).toList();
    double[] x = sorted.stream().mapToDouble(s -> s.values().get(column).doubleValue()).toArray();
    double[] lo =
        sorted.stream()
            .mapToDouble(s -> value(quantity, s).map(e -> e.lo().doubleValue()).orElse(Double.NaN))
            .toArray();
    double[] hi =
        sorted.stream()
            .mapToDouble(s -> value(quantity, s).map(e -> e.hi().doubleValue()).orElse(Double.NaN))
            .toArray();
    boolean wide = isWide(quantity, samples);
    if (ordered && wide) {
      plot.band(label, x, lo, hi, index);
    } else if (ordered) {
      plot.line(label, x, lo, Plot.Stroke.of(index), index);
    } else if (wide) {
      // A bar for each point, with a gap after it.
      plot.line(
          label,
          IntStream.range(0, 3 * x.length).mapToDouble(k -> x[k / 3]).toArray(),
          IntStream.range(0, 3 * x.length)
              .mapToDouble(k -> k % 3 == 0 ? lo[k / 3] : k % 3 == 1 ? hi[k / 3] : Double.NaN)
              .toArray(),
          Plot.Stroke.SOLID,
          index);
    }
    if (!ordered || x.length <= 60) {
      for (double[] end : wide ? List.of(lo, hi) : List.of(lo)) {
        plot.line(Text.EMPTY, x, end, Plot.Stroke.POINTS, index);
      }
    }
  }
}
