package org.wavecert.checks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.wavecert.certificates.Certificate;
import org.wavecert.formats.InputException;
import org.wavecert.formats.certificate.CertificateJson;

/**
 * Random changes to a certificate's text.
 *
 * @param decades over how many powers of ten the relative size of a change ranges
 */
record Forger(Random random, int decades) {
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?<![\\w.\\[])-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?|(?<=[\\s:]\\[)-?\\d+\\.\\d+([eE][-+]?\\d+)?");
  private static final String QUANTITIES = "\"quantities\"";
  private static final String CHECKS = "\"checks\"";
  private static final Pattern SIGN = Pattern.compile(" [-+*/] ");
  private static final List<List<String>> WORDS =
      List.of(
          List.of("proved", "refuted", "undecided"),
          List.of("exists", "none", "not-covered", "mixed"),
          List.of("lo", "hi"),
          List.of("first", "second"),
          List.of("below", "above"),
          List.of("lower", "upper"),
          List.of("lambda_1", "lambda_2"));

  /** Changes a number by anything from an ulp to its sign, swaps a word, or drops a line. */
  String anywhere(String text) {
    int kind = random.nextInt(10);
    List<String> words = WORDS.get(random.nextInt(WORDS.size()));
    Pattern pattern =
        kind == 0
            ? Pattern.compile("(?m)^.*,\\n")
            : kind == 1 ? Pattern.compile("\"(" + String.join("|", words) + ")\"") : NUMBER;
    List<MatchResult> places = pattern.matcher(text).results().toList();
    if (places.isEmpty()) {
      return text;
    }
    // The model and the statement come first, and are short beside the witnesses.
    MatchResult place = places.get((int) (places.size() * Math.pow(random.nextDouble(), 1.5)));
    return replaced(
        text, place, kind == 0 ? "" : kind == 1 ? '"' + pick(words) + '"' : moved(place.group()));
  }

  /**
   * Another certificate that can be read. Its model and speed, its statement and its witnesses from
   * one kind on are changed about equally often, however long each is.
   */
  Certificate readable(String honest, String kind) {
    return readable(
        honest,
        text ->
            switch (random.nextInt(8)) {
              case 0, 1, 2 -> within(text, "\"model\": \"", QUANTITIES);
              case 3 -> within(text, QUANTITIES, CHECKS);
              case 4, 5, 6 -> within(text, "\"kind\": \"" + kind + '"', "\n}");
              default -> anywhere(text);
            });
  }

  private Certificate readable(String honest, UnaryOperator<String> change) {
    while (true) {
      String text = change.apply(random.nextInt(4) == 0 ? change.apply(honest) : honest);
      try {
        if (!text.equals(honest)) {
          return CertificateJson.parse(text, "forged");
        }
      } catch (InputException damaged) {
        continue;
      }
    }
  }

  /** Another certificate with the same model, speed and witnesses. */
  Certificate restated(String honest) {
    return readable(honest, text -> within(text, QUANTITIES, CHECKS));
  }

  /** Picks a line first, so that a long array counts as one place. A formula's signs change too. */
  private String within(String text, String first, String last) {
    int from = text.indexOf(first);
    int to = text.indexOf(last, from);
    if (from < 0 || to < 0) {
      return text;
    }
    String part = text.substring(from, to);
    Pattern pattern = random.nextInt(6) == 0 && SIGN.matcher(part).find() ? SIGN : NUMBER;
    List<MatchResult> lines =
        Pattern.compile(".+")
            .matcher(text)
            .region(from, to)
            .results()
            .filter(line -> pattern.matcher(line.group()).find())
            .toList();
    if (lines.isEmpty()) {
      return text;
    }
    MatchResult line = pick(lines);
    MatchResult place =
        pick(pattern.matcher(text).region(line.start(), line.end()).results().toList());
    return replaced(
        text,
        place,
        pattern.equals(SIGN) ? pick(List.of(" + ", " - ", " * ", " / ")) : moved(place.group()));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }

  private static String replaced(String text, MatchResult place, String replacement) {
    return text.substring(0, place.start()) + replacement + text.substring(place.end());
  }

  private String moved(String number) {
    BigDecimal x = new BigDecimal(number);
    BigDecimal change =
        new BigDecimal(random.nextGaussian(), new MathContext(3))
            .scaleByPowerOfTen(-random.nextInt(decades));
    return switch (random.nextInt(12)) {
      case 0 -> "0";
      case 1 -> x.negate().toString();
      case 2 -> x.add(BigDecimal.ONE).toString();
      default -> x.add(x.multiply(change)).toString();
    };
  }
}
