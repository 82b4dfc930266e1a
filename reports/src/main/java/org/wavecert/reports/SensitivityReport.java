package org.wavecert.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.drawing.BarChart;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.statement.Ranges;

/** Each threshold's parameters, ranked by the size of their elasticities. */
public record SensitivityReport(Findings findings, List<Ranges.Threshold> thresholds) {
  private static final int DIGITS = 7;
  private static final int MOST_BARS = 30;

  private record Slope(
      String parameter, Optional<Enclosure> derivative, Optional<Enclosure> elasticity) {
    /** Rounded, so that equal elasticities keep the file's order. */
    float size() {
      return elasticity.map(e -> (float) (Math.rint(1e7 * e.toInterval().mag()) / 1e7)).orElse(-1f);
    }
  }

  private List<Slope> ranked(Ranges.Threshold q) {
    return findings.model().parameters().keySet().stream()
        .map(
            name ->
                new Slope(
                    name,
                    findings.quantity(q.derivative(name)),
                    findings.quantity(q.elasticity(name))))
        .sorted(Comparator.comparingDouble(slope -> -slope.size()))
        .toList();
  }

  private static String shown(Optional<Enclosure> value) {
    return value.map(e -> Numbers.text(Numbers.brief(e, DIGITS))).orElse("not enclosed");
  }

  private static Text symbol(Ranges.Threshold q) {
    return Text.math(Tex.quantity(q.quantity()));
  }

  public Text answer() {
    return Text.join(
        " ",
        Lists.map(
            thresholds,
            q -> {
              Slope first = ranked(q).get(0);
              return first.elasticity().isEmpty()
                  ? Text.of("No elasticity of %s is enclosed.", symbol(q))
                  : Text.of(
                      "%s is most sensitive to %s, with an elasticity %s.",
                      symbol(q),
                      Text.code(first.parameter()),
                      Text.plain(
                          (first.elasticity().get().relativeWidth() < 1e-6
                                  ? "of about "
                                      + Numbers.rounded(Numbers.middle(first.elasticity().get()), 4)
                                  : "in " + Numbers.brief(first.elasticity().get(), 3))
                              .replace('-', '−')));
            }));
  }

  public String text() {
    StringBuilder out = new StringBuilder();
    for (Ranges.Threshold q : thresholds) {
      List<List<String>> rows =
          new ArrayList<>(List.of(List.of(q.label() + " in", "elasticity", "derivative")));
      ranked(q)
          .forEach(
              slope ->
                  rows.add(
                      List.of(
                          slope.parameter(),
                          shown(slope.elasticity()),
                          shown(slope.derivative()))));
      out.append(Terminal.table(rows)).append('\n');
    }
    return out + Terminal.paragraph(answer().plain());
  }

  public Section section(List<String> notes) {
    List<Block> blocks = Lists.map(notes, note -> new Block.Note(Text.plain(note)));
    for (Ranges.Threshold q : thresholds) {
      List<Slope> slopes = ranked(q);
      Map<String, Enclosure> bars = new LinkedHashMap<>();
      slopes.stream()
          .limit(MOST_BARS)
          .forEach(slope -> slope.elasticity().ifPresent(e -> bars.put(slope.parameter(), e)));
      blocks.add(
          new Block.Picture(
              "elasticity-" + q.label() + ".svg",
              BarChart.svg(bars, "elasticity of " + q.label()),
              Text.of(
                  "The elasticities of %s: its change in percent, for 1 percent more of a parameter.%s",
                  symbol(q),
                  findings.model().hasRanges()
                      ? " The pale part of a bar is its span over the ranges."
                      : "")));
      blocks.add(
          new Block.Table(
              "",
              List.of(
                  Text.plain("Parameter"),
                  Text.of("Elasticity of %s", symbol(q)),
                  Text.plain("Derivative")),
              Lists.map(
                  slopes,
                  slope ->
                      new Block.Row(
                          "quantity." + q.elasticity(slope.parameter()),
                          List.of(
                              Text.math(Tex.name(slope.parameter())),
                              Text.plain(shown(slope.elasticity()).replace('-', '−')),
                              Text.plain(shown(slope.derivative()).replace('-', '−')))))));
    }
    blocks.add(Block.paragraph("A parameter that is a formula in another moves with it."));
    return new Section("sensitivity", "Elasticities and derivatives", blocks);
  }
}
