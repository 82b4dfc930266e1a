package org.wavecert.formats.parser;

import java.util.List;
import java.util.Optional;

/** The Greek letters that stand for names, as a report typesets them. */
public final class GreekNames {
  public static final String LETTERS = "αβγδεϵζηθϑικλμµνξπρστυφϕχψωΓΔΘΛΞΠΣΦΨΩ";
  public static final List<String> NAMES =
      List.of(
          "alpha beta gamma delta epsilon epsilon zeta eta theta theta iota kappa lambda mu mu nu xi pi rho sigma tau upsilon phi phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega"
              .split(" "));

  private GreekNames() {}

  /** Empty for any other character. */
  public static Optional<String> name(char letter) {
    return LETTERS.indexOf(letter) < 0
        ? Optional.empty()
        : Optional.of(NAMES.get(LETTERS.indexOf(letter)));
  }
}
