package org.wavecert.reports;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Wave;
import org.wavecert.interval.Enclosure;

/**
 * The page of a sweep.
 *
 * @param names of the varied parameters
 * @param samples evenly thinned points, in order
 * @param ordered whether the samples run along a single parameter, and so make a curve
 * @param map of c* over two parameters of a grid, with R0 − 1 as its contour
 * @param slice where the map stands in the grid's other parameters; empty if it has none
 */
public record SweepReport(
    Model model,
    String toml,
    String answer,
    List<String> notes,
    List<String> names,
    List<Sample> samples,
    boolean ordered,
    Optional<HeatMap> map,
    String slice,
    String table) {

  /** The values of the parameters, and what was proved there. */
  public record Sample(
      List<BigDecimal> values, Optional<Enclosure> r0, Optional<Enclosure> speed, Wave wave) {}

  public static final String MAP = "map.svg";

  private static final int ROWS = 25;

  public Page page() {
    List<Block> results = new ArrayList<>();
    notes.forEach(note -> results.add(new Block.Note(Text.plain(note))));
    map.ifPresentOrElse(m -> results.addAll(maps(m)), () -> results.addAll(curves()));
    results.add(
        Block.paragraph(
            "Each point is certified on its own. Nothing is proved between points: for that, give `certify` a range. $R_0$ is the spectral radius of the next-generation matrix. Where no paper's theorem applies, $c^*$ is the linear speed."));
    return new Page(
        "Certified sweep",
        model.title(),
        Text.plain(answer),
        List.of(
            new Section("thresholds", "Thresholds", results),
            new Section("points", "Some of the points", points()),
            ModelSection.of(model, toml)));
  }

  private List<Block> maps(HeatMap m) {
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        m.picture(
            MAP,
            Text.of(
                "$c^*$%s. Hatched points have none, or belong to another shard. A thick line, interpolated between points, marks $R_0 = 1$ wherever the map crosses it.",
                slice)));
    double[][] values = m.values();
    if (values.length <= 8) {
      Plot plot =
          new Plot(Text.plain(m.x().label()), Text.math("c^*"), Text.plain("The rows of the map."));
      double[] x =
          IntStream.range(0, values[0].length)
              .mapToDouble(k -> along(m.x(), k, values[0].length))
              .toArray();
      for (int i = 0; i < values.length; i++) {
        double[] y = values[i];
        int[] order =
            IntStream.range(0, x.length)
                .map(k -> m.x().from() <= m.x().to() ? k : x.length - 1 - k)
                .toArray();
        plot.line(
            Text.plain(m.y().label() + " = " + Numbers.rounded(along(m.y(), i, values.length), 6)),
            Arrays.stream(order).mapToDouble(k -> x[k]).toArray(),
            Arrays.stream(order).mapToDouble(k -> y[k]).toArray());
      }
      blocks.add(plot);
    }
    return blocks;
  }

  private static double along(HeatMap.Axis axis, int k, int count) {
    double fraction = (double) k / (count - 1);
    return axis.log()
        ? axis.from() * Math.pow(axis.to() / axis.from(), fraction)
        : axis.from() + (axis.to() - axis.from()) * fraction;
  }

  private List<Block> curves() {
    List<Block> plots = new ArrayList<>();
    for (int p = 0; p < names.size() && plots.size() < 8 && !samples.isEmpty(); p++) {
      int column = p;
      List<Sample> sorted =
          samples.stream().sorted(Comparator.comparing(s -> s.values().get(column))).toList();
      double[] x = sorted.stream().mapToDouble(s -> s.values().get(column).doubleValue()).toArray();
      if (x[0] < x[x.length - 1]) {
        plots.add(curve(column, "c^*", x, sorted, Sample::speed));
        plots.add(curve(column, "R_0", x, sorted, Sample::r0).horizontal(1, "R0 = 1"));
      }
    }
    return plots;
  }

  private Plot curve(
      int column,
      String tex,
      double[] x,
      List<Sample> sorted,
      Function<Sample, Optional<Enclosure>> quantity) {
    double[] y =
        sorted.stream()
            .mapToDouble(s -> quantity.apply(s).map(Numbers::middle).orElse(Double.NaN))
            .toArray();
    Text caption =
        Text.of(
            "%s against %s, at the middle of each enclosure.",
            Text.math(tex), Text.code(names.get(column)));
    Plot plot = new Plot(Text.plain(names.get(column)), Text.math(tex), caption);
    if (ordered) {
      plot.line(Text.EMPTY, x, y, Plot.Stroke.SOLID, 0);
    }
    if (!ordered || x.length <= 60) {
      plot.line(Text.EMPTY, x, y, Plot.Stroke.POINTS, 0);
    }
    return ordered ? plot : plot.half();
  }

  private List<Block> points() {
    List<Text> header = Lists.map(names, Text::plain);
    header.addAll(List.of(Text.math("R_0"), Text.math("c^*"), Text.plain("wave")));
    int count = Math.min(ROWS, samples.size());
    List<Block.Row> rows = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      Sample s = samples.get(k * (samples.size() - 1) / Math.max(1, count - 1));
      List<Text> cells = Lists.map(s.values(), value -> Text.plain(Enclosure.text(value)));
      for (Optional<Enclosure> value : List.of(s.r0(), s.speed())) {
        cells.add(Text.plain(value.map(v -> Numbers.text(v.outward(9))).orElse("–")));
      }
      cells.add(Text.plain(s.wave().label()));
      rows.add(new Block.Row("", cells));
    }
    return List.of(
        new Block.Table("", header, rows),
        Block.paragraph(
            "Every point, with all its digits, is in %s.", Text.link(table, "../" + table)));
  }
}
