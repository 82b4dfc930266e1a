package org.wavecert.theories.form;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;

/** A model on a part of its ranges, and beside its parameters' values. */
public final class Variants {
  private Variants() {}

  private record Within(Optional<Model> whole) {}

  /** For values within the model's ranges. What is proved of the whole holds of it. */
  public static Model part(Model model, Map<String, Parameter> changes) {
    Model part = model.with(changes);
    part.derived(Within.class, own -> new Within(whole(model).or(() -> Optional.of(model))));
    return part;
  }

  /** The model of whose ranges this is a part. */
  public static Optional<Model> whole(Model model) {
    return model.derived(Within.class, own -> new Within(Optional.empty())).whole();
  }

  /**
   * The model with its system written for the values beside these parameters' own too: a term that
   * is 0 only at those values stays. Empty if there is no such model.
   */
  public static Optional<Model> beside(Model model, Collection<String> moved) {
    Source s = Source.of(model);
    try {
      Source source =
          new Source(s.plain(), s.requirements(), s.barriers(), s.own(), following(model, moved));
      Model loose = new Model(model.title(), source, model.parameters());
      return Optional.of(isLike(loose, model) ? model : loose);
    } catch (InvalidModel onlyAtThisValue) {
      return Optional.empty();
    }
  }

  /** These parameters, and all whose formulas lead to them. */
  public static Set<String> following(Model model, Collection<String> leading) {
    Set<String> all = new HashSet<>(leading);
    for (String name : model.order()) {
      if (!Collections.disjoint(
          Objects.requireNonNull(model.parameters().get(name)).names(), all)) {
        all.add(name);
      }
    }
    return all;
  }

  /** Whether two models of one formulation were lowered to the very same system. */
  public static boolean isLike(Model a, Model b) {
    return a.system().cache() == b.system().cache();
  }
}
