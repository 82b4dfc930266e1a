package org.wavecert.certificates;

import static org.wavecert.certificates.Lists.all;

import java.util.List;
import org.wavecert.certificates.model.Model;

/** What one check asserts: a kind, with its places filled. */
public record Proposition(CheckKind kind, List<String> arguments) {
  public Proposition {
    arguments = List.copyOf(arguments);
    if (arguments.size() != kind.places()) {
      throw new IllegalArgumentException(kind + " does not take " + arguments);
    }
  }

  public String id() {
    return kind.namesCompartment() ? kind.id() + "." + arguments.get(0) : kind.id();
  }

  /** Whether each argument is something that it can be for this model. */
  public boolean speaksOf(Model model) {
    return all(arguments.size(), k -> kind.allows(k, arguments.get(k), model));
  }
}
