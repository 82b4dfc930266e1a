package org.wavecert.reports;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Wave;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Enclosure;

/**
 * The page of a sweep.
 *
 * @param names of the varied parameters
 * @param samples evenly thinned points, in order
 * @param curves the plots of c* and R0 against the parameters
 * @param fronts the same for the quantities of the fronts, if any were certified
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
    List<Block> curves,
    List<Block> fronts,
    Optional<HeatMap> map,
    String slice,
    String table) {

  /** The values of the parameters, and what was proved there. */
  public record Sample(
      List<BigDecimal> values,
      Optional<Enclosure> r0,
      Optional<Enclosure> speed,
      Wave wave,
      Map<Quantity, Enclosure> front) {}

  public static final String MAP = "map.svg";

  private static final int ROWS = 25;

  public Page page() {
    List<Block> results = new ArrayList<>();
    Optional<Block> picture =
        map.map(
            m ->
                m.picture(
                    MAP,
                    Text.of(
                        "$c^*$%s%s. Grey points have none, or belong to another shard. A thick line, interpolated between points, marks $R_0 = 1$ wherever the map crosses it.",
                        slice, model.hasRanges() ? ", at the middle of each enclosure" : "")));
    results.addAll(curves);
    // Where there are curves too, the map is only a few stripes.
    picture.ifPresent(
        p ->
            results.add(
                curves.isEmpty()
                    ? p
                    : new Block.Fold(Text.plain("The same as a map"), List.of(p))));
    results.addAll(
        Math.min(1, results.size()), Lists.map(notes, note -> new Block.Note(Text.plain(note))));
    results.add(
        Block.paragraph(
            "Each point is certified on its own. Nothing is proved between points: for that, give `certify` a range. $R_0$ is the spectral radius of the next-generation matrix. Where no paper's theorem applies, $c^*$ is the linear speed."));
    List<Section> sections =
        new ArrayList<>(List.of(new Section("thresholds", "Thresholds", results)));
    if (!fronts.isEmpty()) {
      List<Block> blocks = new ArrayList<>(fronts);
      blocks.add(
          Block.paragraph(
              "Each value is that of a wave which is proved to exist on the whole line. It is not proved to be the only one. The trough of an infected compartment is taken behind its peak. A point without a certified front is left out."));
      sections.add(new Section("fronts", "Fronts", blocks));
    }
    sections.add(new Section("points", "Some of the points", points()));
    sections.add(ModelSection.of(model, toml, names));
    return new Page("Certified sweep", model.title(), Text.plain(answer), sections);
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
