package org.wavecert.reports.latex;

import java.util.List;
import org.wavecert.reports.Block;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Text;
import org.wavecert.reports.drawing.Pgfplots;

/** The blocks of a report in LaTeX, with the packages that {@link ResultDocument} loads. */
public final class LatexBlocks {
  private LatexBlocks() {}

  /** Paragraphs, formulas and plots. The rest belongs to a page in a browser, and is left out. */
  public static String of(List<Block> blocks) {
    StringBuilder out = new StringBuilder();
    for (Block block : Block.unfolded(blocks)) {
      if (block instanceof Block.Paragraph paragraph) {
        out.append(paragraph(paragraph.text()));
      } else if (block instanceof Block.Formulas formulas) {
        out.append(formulas(formulas.lines()));
      } else if (block instanceof Plot plot) {
        out.append("\\begin{figure}[!htbp]\n\\centering\n")
            .append(Pgfplots.of(plot))
            .append("\\caption{")
            .append(plot.caption().latex())
            .append("}\n\\end{figure}\n\n");
      }
    }
    return out.toString();
  }

  /** In short lines, since TeX reads a line at a time into a buffer. */
  public static String paragraph(Text text) {
    return text.latex().strip().replaceAll("\\G(.{90}\\S*+) +", "$1\n") + "\n\n";
  }

  /** Set as text, so that a long one breaks at its operators. */
  static String formulas(List<String> lines) {
    StringBuilder out = new StringBuilder("\\begin{formulas}\n");
    lines.forEach(
        line -> out.append("\\item $\\displaystyle ").append(LatexText.math(line)).append("$\n"));
    return out.append("\\end{formulas}\n").toString();
  }
}
