package org.wavecert.reports;

import static java.nio.charset.StandardCharsets.UTF_8;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wavecert.reports.drawing.HeatMapSvg;
import org.wavecert.reports.drawing.PlotSvg;

/**
 * A report that works offline: index.html, with its scripts, styles and fonts beside it.
 *
 * @param kind what stands above the title, as "Certified thresholds"
 * @param answer the first thing that a reader sees
 */
public record Page(String kind, String title, Text answer, List<Section> sections) {
  private static final String KATEX = "/META-INF/resources/webjars/katex/0.18.11/";

  private static final List<String> FONTS =
      List.of(
          "Main-Regular",
          "Main-Bold",
          "Main-Italic",
          "Math-Italic",
          "AMS-Regular",
          "Caligraphic-Regular",
          "Math-BoldItalic",
          "SansSerif-Regular",
          "Size1-Regular",
          "Size2-Regular",
          "Size3-Regular",
          "Size4-Regular");

  public String html() {
    StringOutput out = new StringOutput(1 << 16);
    TemplateEngine.createPrecompiled(ContentType.Html).render("page.jte", this, out);
    return out.toString();
  }

  /** Every file of the report by its relative name, with index.html last. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("assets/report.css", resource("report.css"));
    files.put("assets/report.js", resource("report.js"));
    files.put("assets/katex.min.css", resource(KATEX + "dist/katex.min.css"));
    files.put("assets/katex.min.js", resource(KATEX + "dist/katex.min.js"));
    files.put("assets/LICENSE-katex.txt", resource(KATEX + "LICENSE"));
    files.put("assets/fonts/LICENSE.txt", resource("LICENSE-katex-fonts.txt"));

    for (String font : FONTS) {
      String name = "fonts/KaTeX_" + font + ".woff2";
      files.put("assets/" + name, resource(KATEX + "dist/" + name));
    }
    for (Block block : blocks()) {
      if (block instanceof Block.Picture picture) {
        files.put(picture.file(), picture.bytes());
        picture
            .map()
            .ifPresent(
                map ->
                    files.put(
                        picture.narrowFile(),
                        HeatMapSvg.of(map, picture.caption(), PlotSvg.NARROW).getBytes(UTF_8)));
      }
    }
    files.put("index.html", html().getBytes(UTF_8));
    return files;
  }

  /** In order, with those in folds. */
  public List<Block> blocks() {
    return sections.stream().flatMap(section -> Block.unfolded(section.blocks()).stream()).toList();
  }

  static byte[] resource(String name) {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
