package org.wavecert.formats.formula;

import java.util.List;
import java.util.Optional;

/** The Greek letters that stand for names, as a report typesets them. */
public final class GreekNames {
  private static final String LETTERS = "αβγδεϵζηθϑικλμµνξπρστυφϕχψωΓΔΘΛΞΠΣΦΨΩ";
  private static final List<String> NAMES =
      List.of(
          "alpha beta gamma delta epsilon epsilon zeta eta theta theta iota kappa lambda mu mu nu xi pi rho sigma tau upsilon phi phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
              .split(" "));

  private GreekNames() {}

  public static boolean isName(String word) {
    return NAMES.contains(word);
  }

  /** Empty for any other character. */
  public static Optional<String> name(char letter) {
    return LETTERS.indexOf(letter) < 0
        ? Optional.empty()
        : Optional.of(NAMES.get(LETTERS.indexOf(letter)));
  }

  /** The letter of a name; empty for any other word. */
  public static Optional<Character> letter(String name) {
    return isName(name) ? Optional.of(LETTERS.charAt(NAMES.indexOf(name))) : Optional.empty();
  }
}
