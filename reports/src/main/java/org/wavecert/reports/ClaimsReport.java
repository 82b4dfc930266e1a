package org.wavecert.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Verdict;

/** A table of claims for each file, as a page and as text. */
public record ClaimsReport(List<Table> tables, List<String> missing) {
  public record Table(String key, String title, List<Line> lines) {}

  /**
   * @param statement in its author's words, or empty
   * @param formal what was decided, exactly
   * @param printed the value in the source, or empty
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
      List<String> found,
      Verdict verdict,
      List<String> notes,
      List<String> failures,
      String certificate) {}

  /** Those that a page of this kind links to, relative to the folder above it. */
  public static List<String> certificates(String html) {
    return Pattern.compile("href=\"\\.\\./(certificates/[\\w.-]+\\.json)\"")
        .matcher(html)
        .results()
        .map(link -> link.group(1))
        .toList();
  }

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
      List<Text> links =
          table.lines().stream()
              .filter(line -> line.verdict() == Verdict.REFUTED)
              .map(line -> Text.link(line.id(), "#" + anchor(table, line)))
              .toList();
      if (!links.isEmpty()) {
        refuted.add(Block.paragraph("%s: %s.", Text.code(table.key()), Text.series(links)));
      }
    }
    if (!refuted.isEmpty() && lines().size() > 10) {
      sections.add(new Section("refuted", "What is refuted", refuted));
    }
    List<Text> header =
        Lists.map(List.of("Claim", "Source", "Printed", "Proved", "Verdict"), Text::plain);
    for (Table table : tables) {
      Block rows =
          new Block.Table("claims", header, Lists.map(table.lines(), line -> row(table, line)));
      sections.add(new Section(safe(table.key()), table.title(), List.of(rows)));
    }
    sections.add(
        new Section(
            "reading",
            "How to read this",
            List.of(
                Block.paragraph(
                    "A printed value is proved if the true one is within half a unit of its last digit, or within the tolerance shown, and refuted if it is further off. Enclosures are rounded outward. `wavecert verify` checks a certificate again, with no search."),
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
    verdict.add(Text.link("certificate", line.certificate()));
    return new Block.Row(
        anchor(table, line),
        List.of(
            claim,
            Text.plain(line.source()),
            Text.plain(line.printed()),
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
                printed + found));
      }
      out.append(Terminal.paragraph(table.title())).append(Terminal.table(rows)).append('\n');
    }
    return out.append(Terminal.paragraph(answer())).toString();
  }
}
