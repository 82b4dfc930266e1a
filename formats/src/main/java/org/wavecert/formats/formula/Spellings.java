package org.wavecert.formats.formula;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wavecert.formats.Words;
import org.wavecert.formats.parser.Functions;
import org.wavecert.formats.parser.GreekNames;

/** What to type, for the ways in which other programs and papers write an equation. */
public final class Spellings {
  private static final Pattern DERIVATIVE = Pattern.compile("(\\w+?)_?(xx|x|t)");

  private static final Pattern LAPLACIAN =
      Pattern.compile("(?i)lap|laplace|laplacian|delta|del2|nabla2?|diff|d2x?|d_xx|d2dx2|div");

  private static final Pattern GRADIENT = Pattern.compile("(?i)grad|gradient|d_x|ddx");

  private Spellings() {}

  /** For a word that is no name of the model. */
  public static Optional<String> ofName(String word, Set<String> compartments) {
    Matcher derivative = DERIVATIVE.matcher(word);
    if (derivative.matches() && compartments.contains(derivative.group(1))) {
      return Optional.of(
          derivative.group(2).equals("t")
              ? "an equation is only the right-hand side of the derivative in time"
              : "this derivative is written d"
                  + derivative.group(2)
                  + "("
                  + derivative.group(1)
                  + ")");
    }
    if (word.startsWith("Delta") && compartments.contains(word.substring(5))) {
      return ofCall("Delta", word.substring(5));
    }
    return Optional.of(word)
        .filter(Set.of("x", "t")::contains)
        .map(w -> "a travelling wave needs equations that do not depend on the place or the time");
  }

  /** For a word that is no function, applied to this text. */
  public static Optional<String> ofCall(String word, String argument) {
    if (Set.of("sin", "cos", "tan", "atan").contains(word)) {
      return Optional.of("the functions are " + Words.list(Functions.ALL));
    }
    if (LAPLACIAN.matcher(word).matches()) {
      return Optional.of("the second derivative in space is written dxx(" + argument + ")");
    }
    return GRADIENT.matcher(word).matches()
        ? Optional.of("the derivative in space is written dx(" + argument + ")")
        : Optional.empty();
  }

  /** The Greek letter of a name; empty for any other word. */
  public static Optional<Character> letter(String name) {
    return Optional.of(GreekNames.NAMES.indexOf(name))
        .filter(k -> k >= 0)
        .map(GreekNames.LETTERS::charAt);
  }
}
