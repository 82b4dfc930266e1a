package org.wavecert.certificates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * All that a model file says. A Model is always well formed, with every coefficient defined and of
 * the right sign: each way to make one throws {@link InvalidModel} otherwise.
 *
 * <p>Entries of vectors and matrices are parameters of their own, named as {@code beta[1][2]}.
 */
public final class Model {
  public static final int MAX_COMPARTMENTS = 128;

  private final String title;
  private final Formulation formulation;
  private final Map<String, Parameter> parameters;

  private final Map<String, Expr> barriers;
  private final List<String> order;
  private final List<Requirement> requirements;
  private final Constants constants;

  private Model(
      String title,
      Formulation formulation,
      Map<String, Parameter> parameters,
      Map<String, Expr> barriers,
      List<Requirement> requirements) {
    this.title = title;
    this.formulation = formulation;
    this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));

    this.barriers = Collections.unmodifiableMap(new LinkedHashMap<>(barriers));
    this.requirements = requirements;
    order = Dependencies.order(parameters);
    constants = new Constants(this.parameters, order, formulation, this.barriers.values());
    Requirement.enforce(this.parameters, order, requirements, constants);
  }

  /**
   * One of the papers' models.
   *
   * @param kernel present just for {@code nonlocal-delay}
   * @param barriers the user's constants: alpha, A, epsilon, M, zeta[1], …, rho0, L
   */
  public static Model named(
      String title,
      Family family,
      Map<String, Parameter> parameters,
      Optional<Kernel<Expr>> kernel,
      Map<String, Expr> barriers) {
    int groups = 0;
    while (parameters.containsKey(Family.entry("d_S", groups))) {
      groups++;
    }
    if (2 * groups > MAX_COMPARTMENTS) {
      throw new InvalidModel("parameters.d_S", FormRequirements.TOO_MANY);
    }
    boolean survival =
        family == Family.SIR_RECRUITMENT
            && parameters.containsKey(Family.entry(Family.SURVIVAL, 0));
    List<String> entries = new ArrayList<>(family.entries(Math.max(groups, 1)));
    for (int i = 0; survival && i < groups; i++) {
      entries.add(Family.entry(Family.SURVIVAL, i));
    }
    requireExactly(entries, parameters.keySet(), family);
    if (kernel.isPresent() != (family == Family.NONLOCAL_DELAY)) {
      throw new InvalidModel("kernel", "nonlocal-delay, and no other model, has a [kernel]");
    }
    GeneralForm<Expr> equations =
        switch (family) {
          case SIR_RECRUITMENT -> PaperModels.recruitment(groups, survival);
          case SIR_LATENT -> PaperModels.latent(groups);
          case BEDDINGTON_DEANGELIS -> PaperModels.beddingtonDeAngelis();
          case STANDARD_INCIDENCE -> PaperModels.standardIncidence();
          case NONLOCAL_DELAY -> PaperModels.nonlocalDelay(kernel.orElseThrow());
          case GENERAL -> throw new InvalidModel("model", "general is not a paper's model");
        };
    return of(title, family, parameters, equations, barriers);
  }

  /** A model in the general form. */
  public static Model general(
      String title,
      Map<String, Parameter> parameters,
      GeneralForm<Expr> equations,
      Map<String, Expr> barriers) {
    return of(title, Family.GENERAL, parameters, equations, barriers);
  }

  private static Model of(
      String title,
      Family family,
      Map<String, Parameter> parameters,
      GeneralForm<Expr> equations,
      Map<String, Expr> barriers) {
    List<Requirement> requirements =
        FormRequirements.requirements(family, parameters.keySet(), equations, barriers);
    return new Model(title, new Formulation(family, equations), parameters, barriers, requirements);
  }

  private static void requireExactly(List<String> entries, Set<String> given, Family family) {
    for (String entry : entries) {
      if (!given.contains(entry)) {
        throw new InvalidModel("parameters." + entry, "is missing");
      }
    }
    Set<String> known = new HashSet<>(entries);
    for (String name : given) {
      if (!known.contains(name)) {
        throw new InvalidModel("parameters." + name, "is no parameter of " + family.label());
      }
    }
  }

  /** This model with other values for some of its parameters. */
  public Model with(Map<String, Parameter> changes) {
    Map<String, Parameter> changed = new LinkedHashMap<>(parameters);
    changes.forEach(
        (name, value) -> {
          if (changed.replace(name, value) == null) {
            throw new InvalidModel("parameters." + name, "is no parameter of this model");
          }
        });
    return new Model(title, formulation, changed, barriers, requirements);
  }

  /** This model with another {@code [barriers]} table. */
  public Model withBarriers(Map<String, Expr> constants) {
    return of(title, family(), parameters, generalForm(), constants);
  }

  public String title() {
    return title;
  }

  public Family family() {
    return formulation.family;
  }

  /** In the order of the file. */
  public Map<String, Parameter> parameters() {
    return parameters;
  }

  /** The parameters' names, each after those that its formula uses. */
  public List<String> order() {
    return order;
  }

  /** As they were typed, or else written out from the general form. */
  public Equations equations() {
    return formulation.equations();
  }

  /** The compartments that take part in a proof. */
  public ReactionSystem system() {
    return formulation.system();
  }

  /** With the general form's removed compartments too, which act on nothing. */
  public ReactionSystem withRemoved() {
    return formulation.withRemoved();
  }

  /** The infections and flows that the sandwich theorem speaks of. */
  public GeneralForm<Expr> generalForm() {
    return Objects.requireNonNull(formulation.form);
  }

  public Map<String, Expr> barriers() {
    return barriers;
  }

  /** The {@code [kernel]} of {@code nonlocal-delay}. */
  public Optional<Kernel<Expr>> kernel() {
    return family() == Family.NONLOCAL_DELAY
        ? Optional.of(generalForm().infections().get(0).contact())
        : Optional.empty();
  }

  /** Whether some parameter is a range. */
  public boolean hasRanges() {
    for (Parameter parameter : parameters.values()) {
      if (parameter instanceof Parameter.Range) {
        return true;
      }
    }
    return false;
  }

  public Constants constants() {
    return constants;
  }
}
