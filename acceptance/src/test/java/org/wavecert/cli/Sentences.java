package org.wavecert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.wavecert.certificates.Certificate;
import org.wavecert.certificates.CheckKind;
import org.wavecert.certificates.CoreKind;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Speed;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Wave;
import org.wavecert.formats.certificate.CertificateJson;
import org.wavecert.interval.Enclosure;
import org.wavecert.theories.statement.Quantities;

/** Reads back the numbers and relations of a run's text, and holds them against its certificate. */
final class Sentences {
  private static final String NUMBER = "-?\\d[\\d.]*(?:e[-+]?\\d+)?(?<!\\.)";
  private static final Pattern ENCLOSURE =
      Pattern.compile(
          "(R0|c\\*|λ\\*|λ₁|λ₂|[a-z_]+\\.\\w+) (?:∈ )?\\[(" + NUMBER + "), (" + NUMBER + ")]");
  private static final Map<String, String> LABELS =
      Map.of("c*", "c_star", "λ*", "lambda_star", "λ₁", "lambda_1", "λ₂", "lambda_2");

  private final Certificate stated;
  private final List<String> met = new ArrayList<>();

  private Sentences(Certificate stated) {
    this.stated = stated;
  }

  /** On the terminal and in result.tex. Returns the kinds of statement that were met. */
  static List<String> assertTrue(Run run, Path out) {
    Sentences sentences = new Sentences(CertificateJson.read(out.resolve("certificate.json")));
    sentences.read(run.out() + " " + run.err());
    String tex = Run.read(out.resolve("paper/result.tex"));
    sentences.read(
        tex.substring(tex.indexOf("{The result}"), tex.indexOf("{What is computed"))
            .replaceAll("(?s)\\\\begin\\{figure}.*?\\\\end\\{figure}|\\$", "")
            .replace("R_0", "R0")
            .replace("^*", "*")
            .replace("\\lambda_1", "λ₁")
            .replace("\\lambda_2", "λ₂")
            .replace("\\lambda", "λ")
            .replace("\\in ", "∈ ")
            .replace("\\,", " ")
            .replace("\\allowbreak", "")
            .replaceAll("\\{\\\\times}10\\^\\{(-?\\d+)}", "e$1"));
    return sentences.met;
  }

  private Enclosure quantity(String symbol) {
    Quantity q = Quantities.parse(LABELS.getOrDefault(symbol, symbol)).orElseThrow();
    assertThat(stated.quantities()).containsKey(q);
    return stated.quantities().get(q);
  }

  private void where(String text, String pattern, String kind, Predicate<MatchResult> holds) {
    Pattern.compile(pattern)
        .matcher(text)
        .results()
        .forEach(
            found -> {
              assertThat(holds.test(found)).as("'%s' in %s", found.group(), text).isTrue();
              met.add(kind);
            });
  }

  private boolean proves(CheckKind kind, String... relations) {
    return stated.checks().stream()
        .filter(check -> check.verdict() == Verdict.PROVED && check.proposition().kind() == kind)
        .anyMatch(check -> List.of(relations).contains(check.proposition().arguments().get(0)));
  }

  private void read(String lines) {
    String text = lines.replaceAll("\\s+", " ");
    where(
        text,
        ENCLOSURE.pattern(),
        "enclosure",
        m ->
            new Enclosure(new BigDecimal(m.group(2)), new BigDecimal(m.group(3)))
                .contains(quantity(m.group(1))));
    where(
        text,
        "at speed c = (" + NUMBER + ")",
        "speed",
        m -> stated.speed().equals(Optional.of(new Speed.Given(new BigDecimal(m.group(1))))));
    String speed = " the (?:linear|minimal) speed";
    where(text, "\\d, above" + speed, "above", m -> proves(CoreKind.THRESHOLD_SPEED, ">"));
    where(text, "(?:,|is) below" + speed, "below", m -> proves(CoreKind.THRESHOLD_SPEED, "<"));
    where(
        text, "(?:which is|at exactly)" + speed, "at", m -> proves(CoreKind.THRESHOLD_SPEED, "="));
    where(text, "the minimal speed", "minimal", m -> stated.conclusion().minimal());
    where(
        text,
        "A travelling wave (?:exists|leaves)",
        "exists",
        m -> stated.conclusion().wave() == Wave.EXISTS);
    where(
        text,
        "No (?:bounded )?travelling wave",
        "none",
        m -> stated.conclusion().wave() == Wave.NONE);
    where(text, "] is below 1", "R0", m -> proves(CoreKind.THRESHOLD_R0, "<"));
    where(text, "R0 ([<≤=>]) 1\\b(?!\\.\\d)", "R0", m -> proves(CoreKind.THRESHOLD_R0, m.group(1)));
    where(
        text,
        "introduction does not grow",
        "growth",
        m ->
            proves(CoreKind.THRESHOLD_R0, "<", "≤", "=")
                || proves(CoreKind.THRESHOLD_GROWTH, "<", "="));
    where(text, "c\\* is not positive", "backward", m -> quantity("c*").hi().signum() <= 0);
    where(
        text,
        "[Nn]o c\\*|needs a c\\*",
        "lacking",
        m -> !stated.quantities().containsKey(Quantity.C_STAR));
    where(
        text,
        "c\\* is the least speed",
        "definition",
        m -> stated.checks().stream().anyMatch(c -> c.id().equals("enclosure.c_star")));
  }
}
