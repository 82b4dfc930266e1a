package org.wavecert.reports.drawing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.wavecert.reports.Block;
import org.wavecert.reports.Page;
import org.wavecert.reports.Plot;

/** Every figure of a page as files for a paper: NAME.svg, and NAME.tex for pgfplots. */
public final class FigureFiles {
  private static final String HEAD =
      "% Drawn by wavecert. Load the package pgfplots, and \\input this file.\n";

  private FigureFiles() {}

  /** By their names. The cells of a heat map are in NAME.png, which its NAME.tex includes. */
  public static Map<String, byte[]> of(Page page) {
    Map<String, byte[]> files = new LinkedHashMap<>();
    Set<String> taken = new HashSet<>(Set.of("result", "appendix"));
    for (Block block : page.blocks()) {
      if (block instanceof Plot plot) {
        String stem = free(plot.name(), taken);
        files.put(stem + ".svg", PlotSvg.of(plot, 560).getBytes(UTF_8));
        files.put(stem + ".tex", (HEAD + Pgfplots.of(plot)).getBytes(UTF_8));
      } else if (block instanceof Block.Picture picture && picture.map().isPresent()) {
        String stem = free(picture.file().replace(".svg", ""), taken);
        files.put(stem + ".svg", picture.bytes());
        files.put(stem + ".png", picture.map().get().png());
        files.put(
            stem + ".tex",
            (HEAD + Pgfplots.of(picture.map().get(), stem + ".png")).getBytes(UTF_8));
      }
    }
    return files;
  }

  /** Safe for TeX, and on a file system that ignores case. */
  private static String free(String name, Set<String> taken) {
    String plain = name.replaceAll("[^A-Za-z0-9_]+", "-").replaceAll("-$", "");
    String start = plain.substring(0, Math.min(plain.length(), 60));
    String stem = start;
    for (int k = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); k++) {
      stem = start + "-" + k;
    }
    return stem;
  }
}
