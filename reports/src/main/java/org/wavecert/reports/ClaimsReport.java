package org.wavecert.reports;

import java.util.ArrayList;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.model.Model;
import org.wavecert.reports.drawing.VerdictChart;

/** A table of claims for each file, as a page and as text. */
public record ClaimsReport(List<Table> tables, List<String> missing, List<Subject> models) {
  /** A model file that claims name, before their settings. */
  public record Subject(String name, String title, List<Block> blocks) {
    public static Subject of(String name, Model model, String toml) {
      return new Subject(name, model.title(), ModelSection.of(model, toml).blocks());
    }
  }

  public record Table(String key, String title, List<Line> lines) {}

  /**
   * @param statement in its author's words, or empty
   * @param formal what was decided, exactly
   * @param printed the value in the source, or empty
   * @param error how far a refuted printed value is off, or empty
   * @param model its place among the models
   * @param found the enclosures, or the answer, that decide it
   * @param failures how it departs from its expectation or from the baseline
   * @param certificate relative to the report
   */
  public record Line(
      String id,
      String statement,
      String formal,
      String source,
      String printed,
      String error,
      int model,
      List<String> found,
      Verdict verdict,
      List<String> notes,
      List<String> failures,
      String certificate) {}

  private List<Line> lines() {
    return tables.stream().flatMap(table -> table.lines().stream()).toList();
  }

  private String answer() {
    List<Line> lines = lines();
    List<String> counts = new ArrayList<>();
    for (Verdict verdict : Verdict.values()) {
      long count = lines.stream().filter(line -> line.verdict() == verdict).count();
      if (count > 0) {
        counts.add(count + " " + verdict.label());
      }
    }
    long failed =
        lines.stream().filter(line -> !line.failures().isEmpty()).count() + missing.size();
    return lines.size()
        + (lines.size() == 1 ? " claim: " : " claims: ")
        + String.join(", ", counts)
        + (failed == 0
            ? ". Every verdict is the expected one."
            : ". The gate fails on " + failed + ".");
  }

  public Page page() {
    List<Section> sections = new ArrayList<>();
    sections.add(new Section("overview:", "At a glance", List.of(chart())));
    List<Block> failures = new ArrayList<>();
    for (Table table : tables) {
      for (Line line : table.lines()) {
        Text link = Text.link(table.key() + "/" + line.id(), "#" + anchor(table, line));
        line.failures()
            .forEach(text -> failures.add(new Block.Note(Text.of("%s: %s.", link, text))));
      }
    }
    missing.forEach(
        key ->
            failures.add(
                new Block.Note(Text.of("%s is in the baseline, but has disappeared.", key))));
    if (!failures.isEmpty()) {
      sections.add(new Section("failures", "What fails", failures));
    }
    List<Block> refuted = new ArrayList<>();
    for (Table table : tables) {
      List<Text> sentences =
          table.lines().stream()
              .filter(line -> line.verdict() == Verdict.REFUTED)
              .map(line -> refutation(table, line))
              .toList();
      if (!sentences.isEmpty() && tables.size() > 1) {
        refuted.add(new Block.Paragraph(Text.strong(table.title())));
      }
      sentences.forEach(sentence -> refuted.add(new Block.Paragraph(sentence)));
    }
    if (!refuted.isEmpty()) {
      sections.add(new Section("refuted", "What is refuted", refuted));
    }
    List<Text> header =
        Lists.map(List.of("Claim", "Source", "Printed", "Proved", "Verdict"), Text::plain);
    for (Table table : tables) {
      Block rows =
          new Block.Table("claims", header, Lists.map(table.lines(), line -> row(table, line)));
      sections.add(new Section(safe(table.key()), table.title(), List.of(rows)));
    }
    for (int k = 0; k < models.size(); k++) {
      Subject model = models.get(k);
      List<Block> blocks = new ArrayList<>(model.blocks());
      blocks.add(
          0,
          Block.paragraph(
              "Compare %s with its source, since a verdict on another model is no use. A claim's own settings follow its “with”.",
              Text.code(model.name())));
      sections.add(
          new Section(
              "model:" + (k + 1),
              "Model: " + (model.title().isBlank() ? model.name() : model.title()),
              blocks));
    }
    sections.add(
        new Section(
            "reading",
            "How to read this",
            List.of(
                Block.paragraph(
                    "A printed value is proved if the true one is within half a unit of its last digit, or within the tolerance shown, and refuted if it is further off. The size of an error is relative to the true value. Enclosures are rounded outward. `wavecert verify` checks a certificate again, with no search."),
                Block.paragraph(
                    "$R_0$ is the spectral radius of the next-generation matrix, with shedding counted as a transition. Many host-vector papers print its square."),
                Block.paragraph(
                    "A verdict on a wave rests on a cited theorem, whose hypotheses are what is proved here."))));
    return new Page(
        "Claims",
        tables.size() == 1 ? tables.get(0).title() : "Claims, decided",
        Text.plain(answer()),
        sections);
  }

  private Block chart() {
    return VerdictChart.of(
        Lists.map(
            tables,
            table ->
                new VerdictChart.Group(
                    table.title(),
                    Lists.map(
                        table.lines(),
                        line ->
                            new VerdictChart.Tile(
                                line.id(),
                                anchor(table, line),
                                line.verdict(),
                                !line.failures().isEmpty())))));
  }

  /** What was claimed, where, and what is true instead. */
  private static Text refutation(Table table, Line line) {
    String claim = line.statement().isEmpty() ? line.formal() : line.statement();
    return Text.of(
        "%s %s%s.%s%s",
        Text.verdict(Verdict.REFUTED),
        Text.link(claim.replaceFirst("\\.$", ""), "#" + anchor(table, line)),
        line.source().isEmpty() ? "" : " (" + line.source() + ")",
        line.found().isEmpty()
            ? ""
            : " Found: " + String.join("; ", line.found()).replaceFirst("\\.$", "") + ".",
        line.error().isEmpty()
            ? Text.EMPTY
            : Text.of(" The printed %s is %s.", line.printed(), Text.strong(line.error())));
  }

  private static String anchor(Table table, Line line) {
    return safe(table.key() + "." + line.id());
  }

  private static String safe(String text) {
    return text.replaceAll("[^\\w.-]", "_");
  }

  private static Block.Row row(Table table, Line line) {
    Text claim =
        line.statement().isEmpty()
            ? Text.plain(line.formal())
            : Text.plain(line.statement()).then(Text.aside(line.formal()));
    for (String note : line.notes()) {
      claim = claim.then(Text.aside(note));
    }
    List<Text> verdict = new ArrayList<>(List.of(Text.verdict(line.verdict())));
    if (!line.failures().isEmpty()) {
      verdict.add(Text.strong("fails the gate"));
    }
    verdict.add(Text.link("model", "#model:" + (line.model() + 1)));
    verdict.add(Text.link("certificate", line.certificate()));
    return new Block.Row(
        anchor(table, line),
        List.of(
            claim,
            Text.plain(line.source()),
            line.error().isEmpty()
                ? Text.plain(line.printed())
                : Text.plain(line.printed()).then(Text.aside(line.error())),
            Text.lines(Lists.map(line.found(), Text::plain)),
            Text.lines(verdict)));
  }

  public String text() {
    StringBuilder out = new StringBuilder();
    for (Table table : tables) {
      List<List<String>> rows = new ArrayList<>();
      for (Line line : table.lines()) {
        String found = line.found().isEmpty() ? "" : line.found().get(0);
        String printed = line.printed().isEmpty() ? "" : "printed " + line.printed() + "; ";
        rows.add(
            List.of(
                line.failures().isEmpty() ? "ok" : "FAIL",
                line.verdict().label(),
                line.id(),
                printed + found + (line.error().isEmpty() ? "" : "; " + line.error())));
      }
      out.append(Terminal.paragraph(table.title())).append(Terminal.table(rows)).append('\n');
    }
    return out.append(Terminal.paragraph(answer())).toString();
  }
}
