package org.wavecert.reports.proof;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.Units;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.ModelSection;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Text;
import org.wavecert.reports.Version;
import org.wavecert.reports.latex.LatexBlocks;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.paper.PaperTheory;

/** The result as a journal states it: what a wave is, the claim, and then the numbers. */
final class TheoremText {
  /** A table is no place for the 2,000 digits that the certificate may hold. */
  private static final int DIGITS = 16;

  /** A table does not break across pages. */
  private static final int ROWS = 30;

  private TheoremText() {}

  /** To paste after the author's own equations. It needs a theorem environment, and amsmath. */
  static String alone(Findings f, Units units) {
    List<String> parameters = ModelSection.parameters(f.model(), List.of());
    List<Citation> cited = Answer.cited(f);
    return (parameters.isEmpty() || parameters.size() > 30
            ? ""
            : say("Let %s.", Text.series(Lists.map(parameters, Text::math))))
        + Lettering.renamed(f.model()).map(LatexBlocks::paragraph).orElse("")
        + of(f, units)
        + (f.theorem().isPresent() ? "" : LatexBlocks.paragraph(Answer.sentence(f, units)))
        + say(
            "The enclosures%s are proved in interval arithmetic by wavecert %s.%s",
            cited.isEmpty()
                ? Text.EMPTY
                : Text.of(
                    ", and the hypotheses of %s,",
                    Text.series(Lists.map(cited, c -> Text.plain(c.inFull())))),
            Version.number(),
            PaperTheory.isLimitingCase(f)
                ? " This is a limiting case of the paper's setting."
                : "");
  }

  /** Only what is proved stands in the theorem. */
  static String of(Findings f, Units units) {
    List<Text> lines = Headline.proved(f, units);
    if (lines.isEmpty()) {
      return table(f, units);
    }
    StringBuilder out = new StringBuilder(LatexBlocks.paragraph(Headline.setting(f)));
    out.append("\\begin{theorem}\n")
        .append(
            f.model().hasRanges()
                ? "Let the parameters lie in the given ranges."
                : "Let the parameters be as given.")
        .append("\n\\begin{enumerate}\n");
    lines.forEach(
        line -> out.append("\\item ").append(LatexBlocks.paragraph(line).strip()).append('\n'));
    if (!Outbreaks.meaning(f).plain().isEmpty()) {
      out.append("The next paragraph says in which sense, and for which initial data.\n");
    }
    out.append("\\end{enumerate}\n\\end{theorem}\n\n");
    if (!Outbreaks.meaning(f).plain().isEmpty()) {
      out.append(LatexBlocks.paragraph(Outbreaks.meaning(f)));
    }
    if (f.front().isPresent()) {
      out.append(
          say(
              "The certificate defines the tube. Its width is relative to each compartment's largest value, and the wave in it is not claimed to be unique."));
    }
    return out + table(f, units);
  }

  private static String table(Findings f, Units units) {
    if (f.quantities().isEmpty()) {
      return "";
    }
    List<String> rows = new ArrayList<>();
    f.quantities()
        .forEach(
            (name, value) -> {
              Enclosure shown = Numbers.brief(value, DIGITS);
              rows.add(
                  String.join(
                          " & ",
                          Text.math(Tex.quantity(name, f.model())).latex(),
                          QuantityWords.meaning(name, f).in(units.of(name)).latex(),
                          "$" + Tex.number(shown.lo()) + "$",
                          "$" + Tex.number(shown.hi()) + "$")
                      + " \\\\\n");
            });
    StringBuilder out =
        new StringBuilder(
            say(
                "These bounds hold%s.%s",
                f.model().hasRanges() ? " for all parameters in the ranges" : "", legend(f)));
    for (int k = 0; k < rows.size(); k += ROWS) {
      out.append(
              "\\begin{center}\\small\n\\begin{tabular}{lp{0.3\\linewidth}ll}\n\\hline\n & & at least & at most \\\\\n\\hline\n")
          .append(String.join("", rows.subList(k, Math.min(k + ROWS, rows.size()))))
          .append("\\hline\n\\end{tabular}\n\\end{center}\n\n");
    }
    return out.toString();
  }

  /** The definitions that a row is too short for. */
  private static Text legend(Findings f) {
    List<Text> parts = new ArrayList<>();
    if (f.quantity(Quantity.R0).isPresent()) {
      parts.add(Text.of("$R_0$ is the spectral radius of the next-generation matrix"));
    }
    if (f.quantity(Quantity.C_STAR).isPresent()) {
      parts.add(
          Text.of(
              f.thresholds().hasCriticalSpeed()
                  ? "$c^*$ is the least speed at which the characteristic equation has a positive root"
                  : "$c^*$ is the largest of the linear speeds that the growing blocks of infected compartments have on their own, which coupled blocks can outrun"));
    }
    return parts.isEmpty() ? Text.EMPTY : Text.of(" Here %s.", Text.series(parts));
  }

  private static String say(String pattern, Object... values) {
    return LatexBlocks.paragraph(Text.of(pattern, values));
  }
}
