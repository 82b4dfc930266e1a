package org.wavecert.theories.form;

import java.util.List;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Prices;
import org.wavecert.certificates.model.Derived;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.Formulation;
import org.wavecert.certificates.model.Lowering;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Requirement;

/**
 * A model in the general form. Its removed compartments act on nothing, and take no part in a
 * proof.
 */
final class GeneralFormulation implements Formulation {
  final Family family;
  final GeneralForm<Expr> form;
  private final Derived written = new Derived();
  private final Coincidences.Cases<ReactionSystem> systems = new Coincidences.Cases<>();

  GeneralFormulation(Family family, GeneralForm<Expr> form) {
    this.family = family;
    this.form = form;
  }

  @Override
  public boolean isTyped() {
    return false;
  }

  @Override
  public Equations equations() {
    return written.get(Equations.class, () -> FormEquations.of(form, true));
  }

  /** They go with the barriers' constants, so a {@link Source} has them. */
  @Override
  public List<Requirement> requirements() {
    return List.of();
  }

  @Override
  public Coincidences.Case<ReactionSystem> system(Coincidences facts) {
    return systems.of(facts, f -> Lowering.of(FormEquations.of(form, false), false, f));
  }

  @Override
  public Prices prices(Model model) {
    return new Priced(model, this::charge);
  }

  private void charge(Workload workload) {
    GeneralForm<Double> sizes = form.map(workload::constant);
    workload.transforms(sizes.infections().size());
    for (GeneralForm.Infection<Double> e : sizes.infections()) {
      double level = sizes.susceptible().get(e.of()).level();
      workload.tape(e.incidence().partial(0, 0), level);
      workload.tape(e.incidence().partial(0, 1), level);
    }
  }
}
