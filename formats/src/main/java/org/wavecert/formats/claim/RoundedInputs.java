package org.wavecert.formats.claim;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.formats.InputException;
import org.wavecert.formats.model.ModelFile;
import org.wavecert.formats.parser.Decimals;
import org.wavecert.formats.tree.Node;

/**
 * A claim's {@code rounded}: parameters become the ranges of the numbers that round to them, as
 * they were typed.
 */
final class RoundedInputs {
  private RoundedInputs() {}

  static ModelFile widen(ModelFile model, Node names) {
    Map<String, BigDecimal> values = new LinkedHashMap<>();
    try {
      for (Node name : names.isArray() ? names.items() : List.of(names)) {
        for (String entry : model.entries(name.string())) {
          values.put(entry, number(entry, model.typed(entry)));
        }
      }
      List<String> settings = new ArrayList<>();
      values.forEach(
          (entry, value) -> {
            BigDecimal half = BigDecimal.valueOf(5, value.scale() + 1);
            String both = entry + "=" + value.subtract(half) + ":" + value.add(half);
            settings.add(value.signum() != 0 || admits(model, both) ? both : entry + "=0:" + half);
          });
      return model.set(settings);
    } catch (InputException e) {
      throw e.at(names.place());
    }
  }

  /** A 0 is widened downward too, unless the model forbids that, as it does for a diffusion. */
  private static boolean admits(ModelFile model, String setting) {
    try {
      model.set(List.of(setting));
      return true;
    } catch (InputException negative) {
      return false;
    }
  }

  private static BigDecimal number(String entry, Optional<Node> typed) {
    return typed
        .filter(node -> !node.isTable() && Decimals.isNumber(node.text().strip()))
        .map(Node::decimal)
        .orElseThrow(
            () ->
                new InputException(
                    entry
                        + " is not typed as a plain number, so it has no last digit: name the numbers that it is made of, or give it a range with set"));
  }
}
