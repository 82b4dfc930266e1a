package org.wavecert.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A claim's {@code rounded}: parameters become the ranges of the numbers that round to them, as
 * they were typed.
 */
final class RoundedInputs {
  private RoundedInputs() {}

  static ModelFile widen(ModelFile model, Node names) {
    List<String> settings = new ArrayList<>();
    try {
      for (Node name : names.isArray() ? names.items() : List.of(names)) {
        for (String entry : model.entries(name.string())) {
          settings.add(entry + "=" + range(entry, model.typed(entry)));
        }
      }
      return model.set(settings);
    } catch (InputException e) {
      throw e.at(names.place());
    }
  }

  /** A 0 stays on its positive side, as no rate is negative. */
  private static String range(String entry, Optional<Node> typed) {
    BigDecimal value =
        typed
            .filter(node -> !node.isTable() && Decimals.isNumber(node.text().strip()))
            .map(Node::decimal)
            .orElseThrow(
                () ->
                    new InputException(
                        entry
                            + " is not typed as a plain number, so it has no last digit: name the numbers that it is made of, or give it a range with set"));
    BigDecimal half = BigDecimal.valueOf(5, value.scale() + 1);
    return (value.signum() == 0 ? BigDecimal.ZERO : value.subtract(half)) + ":" + value.add(half);
  }
}
