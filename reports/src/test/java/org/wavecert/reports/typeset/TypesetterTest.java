package org.wavecert.reports.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesetterTest {
  private static final Path DOCS = Path.of(System.getProperty("wavecert.root"), "docs");

  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      value = {
        "Let σ(0, 0) > 0, and c ≠ c*. @ Let $\\sigma(0, 0) > 0$, and $c \\ne c^{*}$.",
        "a large a > 0 @ a large $a > 0$",
        "∫₀ᵗ e^{−κ(t−s)} @ $\\int_{0}^{t}\\,e^{-\\kappa(t-s)}$",
        "d_kU̲_k″ ≤ Ū @ $d_{k}\\underline{U}_{k}^{\\prime\\prime} \\le \\bar{U}$",
        "(1 + s)^(−k) ≥ x^p/2 @ $(1 + s)^{-k} \\ge x^{p}/2$",
        "Ω = {x ≤ max(𝒜V, λx)} @ $\\Omega = \\{x \\le \\operatorname{max}(\\mathcal{A}V, \\lambda x)\\}$",
        "Hölder's k-th M-matrix, 2% ∎ @ H\\\"{o}lder's $k$-th $M$-matrix, 2\\% \\qed{}"
      })
  void formulasAreFoundAndSet(String source, String latex) {
    assertThat(Prose.of(source)).isEqualTo(latex);
  }

  private Outline outline() throws IOException {
    Files.writeString(
        dir.resolve("mathematics.md"), "| [z](mathematics/z.md) |\n| [m](mathematics/m.md) |\n");
    Path folder = Files.createDirectory(dir.resolve("mathematics"));
    for (Map.Entry<String, String> page :
        Map.of(
                "z",
                "# Notation\n\nWords.",
                "m",
                "# Tools\n\n## Used\n\n**Lemma 1.** So. ∎\n\n## Unused\n\n**Lemma.** Also. ∎",
                "a",
                """
                # New

                ## Other

                **Theorem.** One. ∎

                ## Main

                **Theorem** (`Class`). By [this](m.md#used).

                ## Its proof

                Done. ∎

                ## Limits

                None.
                """)
            .entrySet()) {
      Files.writeString(folder.resolve(page.getKey() + ".md"), page.getValue());
    }
    return new Outline(Typesetter.pages(dir));
  }

  @Test
  void aPageThatIsNotListedYetComesLast() throws IOException {
    assertThat(Typesetter.text(outline()))
        .containsSubsequence(
            "{A}{Notation}",
            "{Lemma B.1} (Lemma 1 for short).",
            "{Lemma B.2}.",
            "{C}{New}",
            "{Theorem C.2} (\\texttt{Class}). By this \\proofsref{B.1}.");
  }

  @Test
  void aTheoremNeedsItsNotationItsLemmasAndItsProof() throws IOException {
    Outline outline = outline();
    assertThat(Needs.of(outline.places.get("a#main").part(), outline))
        .extracting(part -> part.number)
        .containsExactly("A", "B", "B.1", "C", "C.2", "C.3");
  }

  @Test
  void theManualHasNoLinkOrSignThatCannotBeSet() throws IOException {
    assertThat(Typesetter.text(new Outline(Typesetter.pages(DOCS))).lines())
        .hasSizeGreaterThan(1000)
        .noneMatch(line -> line.contains("\\proofsmissing"))
        .noneMatch(line -> line.contains("[U+"));
  }

  /** Markdown would drop a cell at a bare |, and take two bare asterisks for emphasis. */
  @Test
  void noWordOrRelationOfTheManualIsLost() throws IOException {
    Outline outline = new Outline(Typesetter.pages(DOCS));
    for (String page : Typesetter.pages(DOCS).keySet()) {
      String source =
          Files.readString(DOCS.resolve("mathematics/" + page + ".md"))
              .replaceAll("(?m)]\\([\\w./-]*(\\.md|#)[^)]*\\)|^ *\\d+\\. |^ *```.*|<br>", "");
      StringBuilder latex = new StringBuilder();
      outline.parts.stream()
          .filter(part -> part.page.equals(page))
          .forEach(part -> latex.append(new PartWriter(outline, page).blocks(part.blocks)));
      for (List<String> sign :
          List.of(
              List.of("≤", "\\\\le\\b"),
              List.of("≥", "\\\\ge\\b"),
              List.of("≠", "\\\\ne\\b"),
              List.of("<", "<"),
              List.of("\\+|⁺|₊", "\\+"),
              List.of("∎", "\\\\qed"),
              List.of("λ", "\\\\lambda"),
              List.of("(?<=[cλ])\\\\?\\*(?!\\*)", "(c|\\\\lambda)(_\\{[^}]*})?\\^\\{\\*"))) {
        assertThat(count(sign.get(1), latex))
            .as("%s in %s", sign.get(0), page)
            .isEqualTo(count(sign.get(0), source));
      }
      String set = letters(latex.toString().replaceAll("\\\\[A-Za-z]+", ""));
      int at = 0;
      for (String word : source.split("[^\\p{Alnum}]+", -1)) {
        at = set.indexOf(letters(word), at);
        assertThat(at).as("%s in %s", word, page).isNotNegative();
      }
    }
  }

  private static long count(String pattern, CharSequence text) {
    return Pattern.compile(pattern).matcher(text).results().count();
  }

  private static String letters(String text) {
    return text.replaceAll("\\P{Alnum}", "");
  }
}
