package org.wavecert.reports.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.Units;
import org.wavecert.reports.Block;
import org.wavecert.reports.ModelSection;
import org.wavecert.reports.Plot;
import org.wavecert.reports.Proofs;
import org.wavecert.reports.Text;
import org.wavecert.reports.Version;
import org.wavecert.reports.latex.CheckTex;
import org.wavecert.reports.latex.LatexBlocks;
import org.wavecert.reports.latex.Lettering;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;

/**
 * A proof as a LaTeX document, from which an author copies what a paper needs.
 *
 * @param sha256 of the certificate's file
 */
public record ResultDocument(ProofReport report, String sha256) {

  private static final int MOST_CHECKS = 100;
  private static final int LONGEST_TITLE = 300;

  /** The Computer Modern dollar needs no font that a small installation would have to make. */
  private static final String PREAMBLE =
      """
      % Written by wavecert. Compile it with: pdflatex result
      \\documentclass[11pt]{article}
      \\usepackage[margin=27mm]{geometry}
      \\usepackage{amsmath,amssymb,amsthm,pgfplots}
      \\pgfplotsset{compat=1.14}
      \\DeclareRobustCommand{\\$}{{\\upshape\\symbol{36}}}
      \\newtheorem{theorem}{Theorem}
      \\newenvironment{formulas}
        {\\begin{list}{}{\\leftmargin=4em \\itemindent=-2em \\itemsep=0pt}\\raggedright}{\\end{list}}
      \\renewcommand{\\labelenumi}{\\textup{(\\roman{enumi})}}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{1ex}
      \\sloppy
      \\begin{document}
      """;

  /** result.tex, which needs no other file; wavecert.bib; and any proofs of ours that it cites. */
  public Map<String, byte[]> files() {
    Map<String, byte[]> files = new LinkedHashMap<>();
    files.put("wavecert.bib", Version.bibtex().getBytes(UTF_8));
    Proofs.appendix(sources(report.findings()))
        .ifPresent(tex -> files.put("appendix.tex", tex.getBytes(UTF_8)));
    files.put("result.tex", latex().getBytes(UTF_8));
    return files;
  }

  private String latex() {
    Findings f = report.findings();
    String title = report.title();
    if (title.codePointCount(0, title.length()) > LONGEST_TITLE) {
      title = title.substring(0, title.offsetByCodePoints(0, LONGEST_TITLE)) + "...";
    }
    List<Block> linear = new ArrayList<>(LinearSection.of(f));
    linear.add(
        Block.paragraph(
            Lettering.sentence(
                "The characteristic equation is $\\det\\Theta(\\lambda,c) = 0$. By its roots we mean those with $\\sigma(\\lambda,c) = 0$.%s",
                f.model()),
            f.check(CoreKind.ENCLOSURE_C_STAR)
                .map(
                    check ->
                        Text.of(
                            " The linear speed is %s.",
                            Text.math(CheckTex.of(check.proposition(), f.model()))))
                .orElse(Text.EMPTY)));
    linear.addAll(report.eta());
    return PREAMBLE
        + "\\begin{center}\\Large{}"
        + Tex.escape(title)
        + "\\end{center}\n\n"
        + section(
            "The model", LatexBlocks.of(ModelSection.statement(f.model(), List.of())) + units())
        + section(
            "The result",
            TheoremText.of(f, report.units()) + remarks(f) + LatexBlocks.of(report.lead()))
        + section("The characteristic equation", LatexBlocks.of(linear))
        + section("What is computed, and what is cited", proof(f))
        + section("How to check it", checking(f))
        + figures()
        + "\\end{document}\n";
  }

  private static String section(String heading, String body) {
    return "\\section{" + heading + "}\n\n" + body + "\n";
  }

  private static String say(String pattern, Object... values) {
    return LatexBlocks.paragraph(Text.of(pattern, values));
  }

  private String units() {
    Units units = report.units();
    return (units.length().isEmpty() ? "" : say("The unit of length is %s.", units.length()))
        + (units.time().isEmpty() ? "" : say("The unit of time is %s.", units.time()));
  }

  private String remarks(Findings f) {
    StringBuilder out =
        new StringBuilder(
            f.theorem().isPresent()
                ? ""
                : LatexBlocks.paragraph(Answer.sentence(f, report.units())));
    report.notes().forEach(note -> out.append("\\emph{Remark.} ").append(say("%s", note)));
    return out.toString();
  }

  private static List<String> sources(Findings f) {
    return Lists.map(Answer.cited(f), Citation::source);
  }

  private String proof(Findings f) {
    StringBuilder out = new StringBuilder();
    List<Citation> cited = Answer.cited(f);
    out.append("\\textbf{Cited.} ")
        .append(
            f.theorem().isEmpty() && !f.isMinimal()
                ? say("No theorem on the existence of a wave is used.")
                : "")
        .append(
            cited.isEmpty()
                ? ""
                : say(
                    "The theorem rests on %s. No program has checked the proofs of cited theorems.",
                    Text.series(Lists.map(cited, c -> Text.plain(c.inFull())))));
    out.append("\\textbf{Computed.} ")
        .append(
            say(
                "The program wavecert proved the enclosures, and the hypotheses of any theorem cited, in interval or exact arithmetic, by the lemmas in its proofs. No verdict rests on samples, and the figures only illustrate."))
        .append(
            say(
                "The command `wavecert proofs` prints those proofs as one numbered document, here of version %s and text %s.%s",
                Version.number(),
                Proofs.fingerprint(),
                sources(f).stream().anyMatch(Proofs::isOurs)
                    ? Text.of(" The file `appendix.tex` has the part that is cited above.")
                    : Text.EMPTY));
    out.append(LatexBlocks.of(report.constants()));
    List<Check> checks = new ArrayList<>(f.checks());
    checks.sort(Comparator.comparing(Check::proved));
    if (!checks.isEmpty()) {
      out.append(
              say(
                  "These are the checks, each with the numbers that decide it. A symbol that is not the model's is defined in those proofs."))
          .append(
              "\\begin{list}{}{\\leftmargin=6em \\labelwidth=5.5em \\labelsep=0.5em \\itemsep=0pt}\\small\\raggedright\n");
      checks.stream().limit(MOST_CHECKS).forEach(check -> out.append(item(check, f)));
      out.append("\\end{list}\n");
    }
    return out
        + (checks.size() > MOST_CHECKS
            ? say("The certificate lists the other %s.", checks.size() - MOST_CHECKS)
            : "");
  }

  private static String item(Check check, Findings f) {
    List<Text> evidence = TheoremSections.evidence(check);
    String verdict = check.verdict().label();
    return "\\item["
        + (check.proved() ? verdict : "\\textbf{" + verdict + "}")
        + "] "
        + say(
            "%s (%s)%s.",
            Text.math(CheckTex.of(check.proposition(), f.model())),
            check.id(),
            evidence.isEmpty() ? Text.EMPTY : Text.of(": %s", Text.join("; ", evidence)));
  }

  private String checking(Findings f) {
    return say(
            "The file `certificate.json` holds the model, the statement and the witnesses. It was written by wavecert %s, and its SHA-256 hash is",
            Version.number())
        + "\\begin{center}\\small\\texttt{"
        + sha256
        + "}\\end{center}\nThe command\n"
        + "\\begin{center}\\small\\texttt{java -jar wavecert.jar verify certificate.json}\\end{center}\n"
        + say(
            "checks it again from that file alone, and prints the model and the statement that it accepts. Compare that model with the one above. %s",
            f.front().filter(Certificate.Front::wholeLine).isPresent()
                ? "It computes an approximate inverse again, and believes only its check of that."
                : "It does no search.")
        + say("To cite the program, use `wavecert.bib`.");
  }

  private String figures() {
    List<Block> plots =
        Stream.of(report.tube(), report.barriers(), report.rho())
            .flatMap(blocks -> Block.unfolded(blocks).stream())
            .filter(Plot.class::isInstance)
            .toList();
    StringBuilder out = new StringBuilder();
    // LaTeX can hold only a few figures back.
    for (int k = 0; k < plots.size(); k += 2) {
      out.append("\\clearpage\n")
          .append(LatexBlocks.of(plots.subList(k, Math.min(k + 2, plots.size()))));
    }
    return out.toString();
  }
}
