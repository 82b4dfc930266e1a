package org.wavecert.theories.form;

import static org.wavecert.certificates.Lists.greatest;
import static org.wavecert.certificates.Lists.map;

import java.util.List;
import java.util.Set;
import org.wavecert.certificates.formula.Prices;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.LinearTerms;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.TypedEquations;

/** Typed equations, held to the budgets of long arithmetic. */
public final class PricedEquations extends TypedEquations {
  public PricedEquations(Set<String> parameters, Equations equations) {
    super(parameters, equations);
  }

  @Override
  public Prices prices(Model model) {
    return new Priced(model, workload -> charge(workload, model));
  }

  static void charge(Workload workload, Model model) {
    ReactionSystem s = model.system();
    double level =
        greatest(s.names().size(), k -> workload.constant(s.compartments().get(k).ahead()));
    s.compartments().forEach(c -> List.of(c.diffusion(), c.drift()).forEach(workload::constant));
    s.averages().forEach(a -> a.kernel().map(workload::constant));
    workload.transforms(s.averages().size());
    workload.tape(Tape.of(s.atRest(), s.names()), level);
    workload.tape(
        Tape.of(map(s.linear().terms(), LinearTerms.Term::coefficient), s.names()), level);
  }
}
