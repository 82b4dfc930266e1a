package org.wavecert.certificates;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All of a model that does not depend on its parameters' values, and so is shared when those
 * change.
 */
final class Formulation {
  final Family family;

  /** Null for a {@code system} file. */
  final @Nullable GeneralForm<Expr> form;

  private volatile @Nullable Equations equations;
  private volatile @Nullable ReactionSystem system;

  Formulation(Family family, GeneralForm<Expr> form) {
    this.family = family;
    this.form = form;
  }

  Formulation(Equations equations) {
    family = Family.SYSTEM;
    form = null;
    this.equations = equations;
  }

  /** Of typed equations: the general form that they have, if any. */
  Optional<Formulation> recognised() {
    return system()
        .derived(
            Recognised.class,
            s ->
                new Recognised(
                    Recognition.of(s).map(found -> new Formulation(Family.GENERAL, found))))
        .found();
  }

  private record Recognised(Optional<Formulation> found) {}

  Equations equations() {
    Equations result = equations;
    if (result == null) {
      result = FormEquations.of(Objects.requireNonNull(form), true);
      equations = result;
    }
    return result;
  }

  ReactionSystem system() {
    ReactionSystem result = system;
    if (result == null) {
      result =
          form == null
              ? Lowering.of(equations(), true)
              : Lowering.of(FormEquations.of(form, false), false);
      system = result;
    }
    return result;
  }

  ReactionSystem withRemoved() {
    return form == null || form.removed().isEmpty() ? system() : Lowering.of(equations(), false);
  }

  /** Tells a workload of every formula that a pass over the model evaluates. */
  void charge(Workload workload) {
    if (form == null) {
      ReactionSystem s = system();
      double level =
          s.compartments().stream().mapToDouble(c -> workload.constant(c.ahead())).max().orElse(0);
      s.compartments().forEach(c -> List.of(c.diffusion(), c.drift()).forEach(workload::constant));
      s.averages().forEach(a -> a.kernel().map(workload::constant));
      workload.transforms(s.averages().size());
      workload.tape(new Tape(s.atRest(), s.names()), level);
      workload.tape(
          new Tape(Lists.map(s.linear().terms(), LinearTerms.Term::coefficient), s.names()), level);
      return;
    }
    GeneralForm<Double> sizes = form.map(workload::constant);
    workload.transforms(sizes.infections().size());
    for (GeneralForm.Infection<Double> e : sizes.infections()) {
      double level = sizes.susceptible().get(e.of()).level();
      workload.tape(e.incidence().partial(0, 0), level);
      workload.tape(e.incidence().partial(0, 1), level);
    }
  }
}
