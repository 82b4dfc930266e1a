package org.wavecert.formats.table;

import java.text.Normalizer;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wavecert.certificates.Quantity;
import org.wavecert.formats.Words;
import org.wavecert.theories.statement.Quantities;

/** Tells the columns that hold a user's results, however they are spelled, from mere labels. */
final class ResultNames {
  /** What each threshold is called, as a word of a longer heading too. */
  private static final Map<Quantity, Pattern> THRESHOLDS =
      Map.of(
          Quantity.R0, word("r[ _]?(?:0|zero|n[oa]ught)"),
          Quantity.C_STAR, word("c[ _.^]?(?:\\*|star|ast|min|crit)"),
          Quantity.LAMBDA_STAR, word("lambda[ _.^]?(?:\\*|star|ast)"));

  /** As {@link #letters} gives them. */
  private static final Map<Quantity, String> SYNONYMS =
      Map.of(
          Quantity.R0,
          "(basic)?reproducti(on|ve)(number|ratio)",
          Quantity.C_STAR,
          "c|(min|minimal|minimum|critical|linear)?(wave|front|spreading|invasion)?(speed|velocity)",
          Quantity.LAMBDA_STAR,
          "lambda|decay(rate)?");

  /** What stands before the dot of a quantity's label. */
  private static final List<String> KINDS =
      Stream.of(Quantity.Kind.values())
          .filter(Quantities::isOfOne)
          .map(kind -> kind.of("").label().replaceFirst("\\..*", ""))
          .distinct()
          .toList();

  private static final Set<String> STATES =
      Set.of("", "star", "eq", "equilibrium", "steady", "ss", "inf", "final", "max", "min");

  private ResultNames() {}

  private static Pattern word(String regex) {
    return Pattern.compile("(?i)(?<![\\p{L}\\d])" + regex + "(?![\\p{L}\\d])");
  }

  /** Without its case and its signs. */
  static String letters(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return plain.toLowerCase(Locale.ROOT).replaceAll("[*∗]", "star").replaceAll("[^\\p{L}\\d]", "");
  }

  /** Whether the name is that of some quantity, or a slip for one of a compartment's. */
  static boolean isQuantity(String name, Collection<String> compartments) {
    String letters = letters(name);
    return Quantities.all(List.of()).stream().anyMatch(q -> letters(q.label()).equals(letters))
        || KINDS.stream().anyMatch(kind -> name.matches("(?is)" + kind + "(\\..*)?"))
        || name.matches("(?is)(derivative|elasticity)_?(R0|c_star).*")
        || compartments.stream()
            .flatMap(compartment -> beside("(?i)" + Pattern.quote(compartment), name))
            .anyMatch(ResultNames::isKind);
  }

  /** Only a word that stands apart may be misspelt, or every name that ends in s would be one. */
  private static boolean isKind(String rest) {
    String word = letters(rest);
    return KINDS.stream().anyMatch(kind -> letters(kind).equals(word))
        || (word.length() < rest.length() && Words.nearest(word, KINDS).isPresent());
  }

  /** What is left of a name that starts or ends with a part. */
  private static Stream<String> beside(String part, String name) {
    return Stream.of(name.replaceFirst("^" + part, ""), name.replaceFirst(part + "$", ""))
        .filter(rest -> !rest.equals(name));
  }

  /**
   * The threshold that a heading such as my_R0 or log(c_star) speaks of. Beside the threshold's own
   * column it is a remark on that, such as its error, unless it only numbers a second one.
   */
  static Optional<String> threshold(String heading, List<String> header) {
    String plain = Words.latin(Normalizer.normalize(heading, Normalizer.Form.NFKC));
    return THRESHOLDS.entrySet().stream()
        .filter(entry -> entry.getValue().matcher(plain.replaceAll("[$\\\\{}]", "")).find())
        .map(entry -> entry.getKey().label())
        .filter(label -> !header.contains(label) || plain.matches(label + "[ _.]+\\d+"))
        .sorted()
        .findFirst();
  }

  /** The quantity that a name such as speed or I* most likely stands for, among other results. */
  static Optional<String> synonym(String name, Collection<String> compartments) {
    return Stream.concat(
            SYNONYMS.entrySet().stream()
                .filter(entry -> letters(name).matches(entry.getValue()))
                .map(entry -> entry.getKey().label()),
            compartments.stream()
                .filter(
                    compartment ->
                        beside(Pattern.quote(compartment), name)
                            .anyMatch(rest -> STATES.contains(letters(rest))))
                .map(compartment -> Quantity.Kind.ENDEMIC.of(compartment).label()))
        .findFirst();
  }
}
