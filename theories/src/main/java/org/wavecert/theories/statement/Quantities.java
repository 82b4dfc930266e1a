package org.wavecert.theories.statement;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Quantity.Kind;
import org.wavecert.certificates.model.Model;

/** Quantities by their labels, and all that a model has. */
public final class Quantities {
  private Quantities() {}

  /** The quantity with this label, whether or not a model has such a compartment. */
  public static Optional<Quantity> parse(String label) {
    return Arrays.stream(Kind.values())
        .filter(kind -> isOfOne(kind) ? label.startsWith(kind.label()) : label.equals(kind.label()))
        .map(kind -> kind.of(label.substring(kind.label().length())))
        .findFirst();
  }

  /** All that could be asked of a model with these compartments. */
  public static List<Quantity> all(List<String> compartments) {
    return Arrays.stream(Kind.values())
        .filter(kind -> Needs.of(kind) != Needs.SLOPES && Needs.of(kind) != Needs.EQUATION)
        .flatMap(kind -> (isOfOne(kind) ? compartments : List.of("")).stream().map(kind::of))
        .toList();
  }

  /** Those, and the derivatives and elasticities in its parameters. */
  public static List<Quantity> all(Model model) {
    return Stream.concat(
            all(model.system().names()).stream(),
            Arrays.stream(Kind.values())
                .filter(kind -> Needs.of(kind) == Needs.SLOPES)
                .flatMap(kind -> model.parameters().keySet().stream().map(kind::of)))
        .toList();
  }

  /** Those that describe a front, and not its tube. */
  public static List<Quantity> ofFront(List<String> compartments) {
    return all(compartments).stream()
        .filter(
            q ->
                q.equals(Quantity.FRONT_SPEED)
                    || (Needs.of(q.kind()) == Needs.FRONT && isOfOne(q.kind())))
        .toList();
  }

  /** Whether a kind belongs to a compartment or a parameter. */
  public static boolean isOfOne(Kind kind) {
    return kind.label().endsWith(".");
  }
}
