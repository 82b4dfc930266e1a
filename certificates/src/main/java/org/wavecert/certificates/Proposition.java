package org.wavecert.certificates;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;

import java.util.List;
import org.wavecert.certificates.model.Model;

/** What one check asserts: a kind, with its places filled. */
public record Proposition(CheckKind kind, List<String> arguments) {
  public static final String INCREASING = "increasing";
  public static final String DECREASING = "decreasing";

  public Proposition {
    arguments = List.copyOf(arguments);
    if (arguments.size() != kind.arguments().size()) {
      throw new IllegalArgumentException(kind + " does not take " + arguments);
    }
  }

  public String id() {
    int place = kind.arguments().indexOf(CheckKind.Argument.COMPARTMENT);
    return place < 0 ? kind.id() : kind.id() + "." + arguments.get(place);
  }

  /** Whether each argument is something that it can be for this model. */
  public boolean speaksOf(Model model) {
    return all(arguments.size(), k -> allows(kind.arguments().get(k), arguments.get(k), model));
  }

  private static boolean allows(CheckKind.Argument argument, String value, Model model) {
    return switch (argument) {
      case COMPARTMENT -> model.system().names().contains(value);
      case PARAMETER -> model.parameters().containsKey(value);
      case RELATION -> List.of("<", "≤", "=", "≥", ">", "?").contains(value);
      case DIRECTION -> List.of(INCREASING, DECREASING).contains(value);
      case ANSWER -> any(List.of(Wave.values()), wave -> wave.label().equals(value));
      case NUMBER -> value.matches("[-+.\\deE]+");
    };
  }
}
