package org.wavecert.reports.drawing;

import java.util.List;
import java.util.Locale;
import org.wavecert.certificates.Verdict;
import org.wavecert.reports.Block;
import org.wavecert.reports.Text;
import org.wavecert.reports.Xml;

/** A tile for each claim, file by file, in SVG. A tile shows its verdict by a sign and a colour. */
public final class VerdictChart {
  private static final int STEP = 22;

  /** {@code anchor} is that of the claim's row. */
  public record Tile(String name, String anchor, Verdict verdict, boolean fails) {}

  public record Group(String title, List<Tile> tiles) {}

  private final StringBuilder out = new StringBuilder();
  private final int width;
  private int y;

  private VerdictChart(int width) {
    this.width = width;
  }

  public static Block of(List<Group> groups) {
    Text caption = Text.plain("The verdict on each claim. A tile leads to its claim's row.");
    return new Block.Chart(
        new VerdictChart(PlotSvg.WIDE).draw(groups, caption),
        new VerdictChart(PlotSvg.NARROW).draw(groups, caption),
        caption);
  }

  private String draw(List<Group> groups, Text caption) {
    int across = (width - 4) / STEP;
    for (Group group : groups) {
      label(2, y + 13, group.title(), width / 7);
      y += 20;
      for (int k = 0; k < group.tiles().size(); k++) {
        Tile tile = group.tiles().get(k);
        out.append("<a href=\"#")
            .append(tile.anchor())
            .append("\"><title>")
            .append(Xml.escape(tile.name() + ": " + tile.verdict().label()))
            .append(tile.fails() ? ", fails the gate" : "")
            .append("</title>")
            .append(tile(2 + k % across * STEP, y + k / across * STEP, tile.verdict()))
            .append(tile.fails() ? frame(2 + k % across * STEP, y + k / across * STEP) : "")
            .append("</a>\n");
      }
      y += (group.tiles().size() + across - 1) / across * STEP + 6;
    }
    legend(groups.stream().flatMap(group -> group.tiles().stream()).anyMatch(Tile::fails));
    return Svg.document(width, y + 28, caption, out);
  }

  private void legend(boolean failures) {
    y += 4;
    int x = 2;
    for (Verdict verdict : Verdict.values()) {
      out.append(tile(x, y, verdict));
      label(x + STEP + 2, y + 14, verdict.label(), 20);
      x += STEP + 14 + 7 * verdict.label().length();
    }
    if (failures) {
      out.append(frame(x, y));
      label(x + STEP + 2, y + 14, "fails the gate", 20);
    }
  }

  private void label(int x, int baseline, String text, int longest) {
    String shown =
        text.codePointCount(0, text.length()) > longest
            ? text.substring(0, text.offsetByCodePoints(0, longest - 1)) + "…"
            : text;
    out.append(new SvgText(Text.plain(shown)).at(x, baseline, "start", ""));
  }

  private static String tile(int x, int y, Verdict verdict) {
    List<String> look =
        switch (verdict) {
          case PROVED -> List.of("#d5ecdc", "#14602e", "m4.5 9.5l3 3l6 -7");
          case REFUTED -> List.of("#a3201a", "#fff", "m5 5l8 8m0 -8l-8 8");
          case UNDECIDED -> List.of("#f7dd9a", "#755400", "m6 6.5a3 3 0 1 1 3 3v1.5m0 3v0.1");
        };
    return String.format(
        Locale.ROOT,
        "<rect x=\"%d\" y=\"%d\" width=\"18\" height=\"18\" rx=\"2\" fill=\"%s\"/>"
            + "<path fill=\"none\" stroke=\"%s\" stroke-width=\"1.8\" stroke-linecap=\"round\" d=\"M%d %d%s\"/>",
        x,
        y,
        look.get(0),
        look.get(1),
        x,
        y,
        look.get(2));
  }

  private static String frame(int x, int y) {
    return "<path fill=\"none\" stroke=\"#000\" stroke-width=\"2\" d=\"M"
        + (x - 1)
        + " "
        + (y - 1)
        + "h20v20h-20Z\"/>";
  }
}
