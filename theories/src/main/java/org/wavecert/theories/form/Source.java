package org.wavecert.theories.form;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Prices;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.Formulation;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Requirement;

/**
 * A formulation, with all that a model file may say beside it.
 *
 * @param barriers the user's constants: alpha, A, epsilon, M, zeta[1], …, rho0, L
 * @param moving the parameters whose values may not shape the system, since they are to be
 *     differentiated
 */
record Source(
    Formulation plain,
    List<Requirement> requirements,
    Map<String, Expr> barriers,
    OwnBarriers own,
    Set<String> moving)
    implements Formulation {
  Source(Formulation plain, List<Requirement> requirements, Map<String, Expr> barriers) {
    this(
        plain,
        requirements,
        Collections.unmodifiableMap(new LinkedHashMap<>(barriers)),
        OwnBarriers.NONE,
        Set.of());
  }

  static Source of(Model model) {
    Formulation own = model.formulation();
    return own instanceof Source source
        ? source
        : new Source(own, own.requirements(), Map.of(), OwnBarriers.NONE, Set.of());
  }

  @Override
  public boolean isTyped() {
    return plain.isTyped();
  }

  @Override
  public Equations equations() {
    return plain.equations();
  }

  @Override
  public Coincidences.Case<ReactionSystem> system(Coincidences facts) {
    return plain.system(facts);
  }

  @Override
  public Coincidences facts(Constants constants) {
    return new Coincidences(constants, moving);
  }

  @Override
  public Prices prices(Model model) {
    Prices own = plain.prices(model);
    return own instanceof Priced priced ? priced.and(barriers.values()) : own;
  }
}
