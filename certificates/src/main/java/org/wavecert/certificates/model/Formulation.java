package org.wavecert.certificates.model;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Prices;

/**
 * All of a model that does not depend on its parameters' values, and so is shared when those
 * change.
 */
public interface Formulation {
  /**
   * Whether they were typed. Otherwise a theory has translated them, and vouches for their signs.
   */
  boolean isTyped();

  Equations equations();

  /** The signs that its coefficients must have. */
  List<Requirement> requirements();

  Coincidences.Case<ReactionSystem> system(Coincidences facts);

  /** What is proved of parameters with these values. */
  default Coincidences facts(Constants constants) {
    return new Coincidences(constants, Set.of());
  }

  /** The model is still being made, so nothing may be asked of it yet. */
  default Prices prices(Model model) {
    return new Prices() {};
  }
}
