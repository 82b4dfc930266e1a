package org.wavecert.certificates;

import java.util.List;
import org.wavecert.certificates.model.Model;

/** What a check can assert. */
public interface CheckKind {
  /** What users and certificates call it. Several kinds may share one, if no model has both. */
  String id();

  /** How many arguments its statement takes. */
  int places();

  /** Whether a place can hold this value, for this model. */
  boolean allows(int place, String value, Model model);

  /** Whether its one argument is a compartment, which is then the last part of a check's id. */
  default boolean namesCompartment() {
    return false;
  }

  default Proposition of(String... values) {
    return new Proposition(this, List.of(values));
  }
}
