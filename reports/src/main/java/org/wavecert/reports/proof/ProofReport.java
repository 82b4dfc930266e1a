package org.wavecert.reports.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.checks.verdict.Check;
import org.wavecert.formats.Units;
import org.wavecert.formats.certificate.Phrasing;
import org.wavecert.formats.certificate.Wording;
import org.wavecert.interval.Enclosure;
import org.wavecert.reports.Block;
import org.wavecert.reports.ModelSection;
import org.wavecert.reports.Numbers;
import org.wavecert.reports.Page;
import org.wavecert.reports.Section;
import org.wavecert.reports.Text;
import org.wavecert.reports.Version;
import org.wavecert.reports.latex.Tex;
import org.wavecert.theories.findings.Findings;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.statement.Group;

/**
 * The report of {@code certify} and {@code front}.
 *
 * @param toml the model as a file
 * @param notes caveats and advice, in plain text
 * @param lead the picture that follows the answer, if there is one
 * @param eta the sentence that gives η, if it has a part in the proof
 * @param constants the sentences on the barriers' forms and constants
 * @param rho the plot of ρ, if there is one
 * @param barriers what shows the barriers and their residuals
 * @param tube what shows the tube
 */
public record ProofReport(
    Findings findings,
    String toml,
    Units units,
    List<String> notes,
    List<Block> lead,
    List<Block> eta,
    List<Block> constants,
    List<Block> rho,
    List<Block> barriers,
    List<Block> tube) {

  public Page page() {
    TheoremSections checks = new TheoremSections(findings);

    List<Section> sections = new ArrayList<>();
    sections.add(results());
    if (!tube.isEmpty()) {
      sections.add(new Section("tube", "The certified front", tube));
    }
    sections.add(ModelSection.of(findings.model(), toml));
    sections.addAll(checks.theorems(true));
    sections.addAll(checks.onSigns());
    List<Block> sandwich = new ArrayList<>(constants);
    sandwich.addAll(barriers);
    sandwich.addAll(checks.rest(kind -> Group.of(kind) == Group.BARRIER));
    if (!sandwich.isEmpty()) {
      sections.add(new Section("barriers", "Upper and lower solutions", sandwich));
    }
    sections.addAll(checks.theorems(false));
    sections.add(thresholds(checks));
    sections.add(
        new Section(
            "latex",
            "For your paper",
            List.of(
                Block.paragraph(
                    "%s states the result as a theorem, with the model, the constants of the proof and the figures. `pdflatex` compiles it as it stands. Each plot is beside it, in SVG and for pgfplots.",
                    Text.link("paper/result.tex", "../paper/result.tex")),
                new Block.Listing(
                    "The theorem in LaTeX", TheoremText.alone(findings, units), false),
                new Block.Listing("wavecert in BibTeX", Version.bibtex(), true))));
    sections.add(trust());

    return new Page(
        findings.front().isPresent()
            ? "Certified front"
            : "Certificate of thresholds and hypotheses",
        title(),
        Text.lines(Headline.of(findings, units)),
        sections);
  }

  String title() {
    String title = findings.model().title();
    return title.isBlank() ? ModelSection.untitled(findings.model()) : title;
  }

  private Section results() {
    List<Block> blocks = new ArrayList<>();
    for (Check check : findings.checks()) {
      if (!check.proved()) {
        String where =
            check.counterexample().isEmpty()
                ? ""
                : " It fails at " + Summary.counterexample(check.counterexample()) + ".";
        blocks.add(
            new Block.Note(
                Text.of(
                    "%s %s: %s.%s",
                    Text.verdict(check.verdict()),
                    Text.link(check.id(), "#" + check.id()),
                    Wording.of(check.proposition()),
                    where)));
      }
    }
    // The first failures stand above the picture, so that it cannot hide them.
    blocks.addAll(Math.min(2, blocks.size()), lead);
    if (findings.theorem().isPresent()) {
      blocks.add(Block.paragraph("%s %s", Headline.setting(findings), Answer.support(findings)));
    }
    Stream.of(Outbreaks.meaning(findings), Answer.furtherSupport(findings))
        .filter(text -> !text.plain().isEmpty())
        .forEach(text -> blocks.add(new Block.Paragraph(text)));
    notes.forEach(note -> blocks.add(new Block.Note(Text.plain(note))));
    List<Block.Row> rows = new ArrayList<>();
    findings
        .quantities()
        .forEach(
            (name, value) -> {
              Enclosure brief = Numbers.brief(value);
              int same =
                  Math.max(
                      0,
                      Arrays.mismatch(
                          (brief.loText() + "<").toCharArray(),
                          (brief.hiText() + ">").toCharArray()));
              rows.add(
                  new Block.Row(
                      "quantity." + name,
                      List.of(
                          Text.math(Tex.quantity(name, findings.model())),
                          QuantityWords.meaning(name, findings).in(units.of(name)),
                          digits(brief.loText(), same),
                          digits(brief.hiText(), same))));
            });
    if (!rows.isEmpty()) {
      blocks.add(
          new Block.Table(
              "quantities",
              Lists.map(List.of("", "Quantity", "At least", "At most"), Text::plain),
              rows));
      blocks.add(
          Block.paragraph(
              "Every bound is proved, and rounded outward.%s",
              findings.quantity(Quantity.R0).isEmpty()
                  ? Text.EMPTY
                  : Text.of(
                      " $R_0$ is the spectral radius of the next-generation matrix, with %s counted as a transition. %s",
                      Forms.family(findings.model()) == Family.SYSTEM
                          ? "all that is not new"
                          : "shedding",
                      Phrasing.isOfInfection(findings.model())
                          ? "Many host-vector papers print its square."
                          : Phrasing.whichR0(findings.model()).orElse(""))));
    }
    return new Section("results", "Results", blocks);
  }

  /** The digits on which both ends agree stand out. */
  private static Text digits(String number, int same) {
    return Text.strong(number.substring(0, same)).then(Text.plain(number.substring(same)));
  }

  private Section thresholds(TheoremSections checks) {
    List<Block> blocks = new ArrayList<>();
    blocks.addAll(LinearSection.of(findings));
    blocks.addAll(eta);
    blocks.addAll(rho);
    blocks.addAll(checks.rest(kind -> true));
    return new Section("thresholds", "Thresholds", blocks);
  }

  private Section trust() {
    return new Section(
        "trust",
        "What is proved and what is cited",
        List.of(
            Block.paragraph(
                "A row marked “checked here” was decided in interval or exact arithmetic, for every value that it speaks of; no verdict rests on samples. The theorems that turn those rows into a wave, or into its absence, are cited, and no program has checked their proofs. The plots only illustrate."),
            Block.paragraph(
                "%s holds the model and the witnesses. `wavecert verify certificate.json` checks them again from that file alone.%s",
                Text.link("The certificate", "../certificate.json"),
                Text.plain(
                    findings.front().filter(Certificate.Front::wholeLine).isPresent()
                        ? " It computes the columns of the approximate inverse again, and believes only its check of them."
                        : " It does no search."))));
  }
}
