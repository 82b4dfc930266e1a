package org.wavecert.certificates;

import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;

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
    return IntStream.range(0, arguments.size())
        .allMatch(k -> values(kind.arguments().get(k), model).contains(arguments.get(k)));
  }

  private static Collection<String> values(CheckKind.Argument argument, Model model) {
    return switch (argument) {
      case COMPARTMENT -> model.system().names();
      case PARAMETER -> model.parameters().keySet();
      case RELATION -> List.of("<", "≤", "=", "≥", ">", "?");
      case DIRECTION -> List.of(INCREASING, DECREASING);
      case ANSWER -> Lists.map(List.of(Wave.values()), Wave::label);
    };
  }
}
