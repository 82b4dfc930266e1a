package org.wavecert.certificates;

import java.util.Objects;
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
      result = Lowering.of(FormEquations.of(Objects.requireNonNull(form), false), false);
      system = result;
    }
    return result;
  }

  ReactionSystem withRemoved() {
    return form == null || form.removed().isEmpty() ? system() : Lowering.of(equations(), false);
  }

  /** Tells a workload of every formula that a pass over the model evaluates. */
  void charge(Workload workload) {
    GeneralForm<Double> sizes = Objects.requireNonNull(form).map(workload::constant);
    workload.transforms(sizes.infections().size());
    for (GeneralForm.Infection<Double> e : sizes.infections()) {
      double level = sizes.susceptible().get(e.of()).level();
      workload.tape(e.incidence().partial(0, 0), level);
      workload.tape(e.incidence().partial(0, 1), level);
    }
  }
}
