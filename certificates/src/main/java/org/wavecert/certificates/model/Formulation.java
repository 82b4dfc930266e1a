package org.wavecert.certificates.model;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.form.FormEquations;
import org.wavecert.certificates.form.GeneralForm;
import org.wavecert.certificates.form.Recognition;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.formula.Workload;

/**
 * All of a model that does not depend on its parameters' values, and so is shared when those
 * change.
 */
final class Formulation {
  final Family family;

  /** Null for a {@code system} file. */
  final @Nullable GeneralForm<Expr> form;

  private volatile @Nullable Equations equations;
  private final Coincidences.Cases<ReactionSystem> systems = new Coincidences.Cases<>();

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
  static Coincidences.Case<Optional<Formulation>> recognised(
      ReactionSystem system, Coincidences facts) {
    return system
        .derived(Recognised.class, s -> new Recognised(new Coincidences.Cases<>()))
        .cases()
        .of(
            facts,
            f -> Recognition.of(system, f).map(form -> new Formulation(Family.GENERAL, form)));
  }

  private record Recognised(Coincidences.Cases<Optional<Formulation>> cases) {}

  Equations equations() {
    Equations result = equations;
    if (result == null) {
      result = FormEquations.of(Objects.requireNonNull(form), true);
      equations = result;
    }
    return result;
  }

  Coincidences.Case<ReactionSystem> system(Set<String> parameters, Coincidences facts) {
    return systems.of(
        facts,
        f ->
            Lowering.of(
                form == null ? equations() : FormEquations.of(form, false),
                form == null,
                parameters,
                f));
  }

  /** Tells a workload of every formula that a pass over the model evaluates. */
  void charge(Workload workload, Supplier<ReactionSystem> system) {
    if (form == null) {
      ReactionSystem s = system.get();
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
