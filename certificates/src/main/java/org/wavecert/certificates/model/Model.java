package org.wavecert.certificates.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.form.FormRequirements;
import org.wavecert.certificates.form.GeneralForm;
import org.wavecert.certificates.form.PaperModels;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Dependencies;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;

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
  private final OwnBarriers own;
  private final List<String> order;
  private final List<Requirement> requirements;
  private final Constants constants;

  /** The model of whose ranges this is a part. */
  private final @Nullable Model whole;

  /** The parameters whose values may not shape the system, since they are to be differentiated. */
  private final Set<String> moving;

  private volatile Coincidences.@Nullable Case<ReactionSystem> system;
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>(2);

  private Model(
      String title,
      Formulation formulation,
      Map<String, Parameter> parameters,
      Map<String, Expr> barriers,
      List<Requirement> requirements) {
    this(title, formulation, parameters, barriers, requirements, null, OwnBarriers.NONE, Set.of());
  }

  private Model(
      String title,
      Formulation formulation,
      Map<String, Parameter> parameters,
      Map<String, Expr> barriers,
      List<Requirement> requirements,
      @Nullable Model whole,
      OwnBarriers own,
      Set<String> moving) {
    this.own = own;
    this.title = title;
    this.whole = whole;
    this.moving = moving;
    this.formulation = formulation;
    this.parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
    this.barriers = Collections.unmodifiableMap(new LinkedHashMap<>(barriers));
    this.requirements = requirements;
    order = Dependencies.order(parameters);
    constants =
        new Constants(
            this.parameters,
            order,
            workload -> {
              barriers().values().forEach(workload::constant);
              formulation.charge(workload, this::system);
            });
    Requirement.enforce(this.parameters, order, requirements, constants);
    if (formulation.form == null) {
      EquationRequirements.of(system()).forEach(sign -> sign.enforce(constants));
    }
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
    // The kernel may have parameters of its own.
    kernel.ifPresent(
        k ->
            Stream.of(k.space(), k.time())
                .flatMap(law -> law.values().stream())
                .flatMap(value -> value.names().stream())
                .filter(parameters::containsKey)
                .forEach(entries::add));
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
          case GENERAL, SYSTEM ->
              throw new InvalidModel("model", family.label() + " is not a paper's model");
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

  /**
   * A model typed as equations. Only one that has the general form may give constants for its
   * barriers.
   */
  public static Model typed(
      String title,
      Map<String, Parameter> parameters,
      Equations equations,
      Map<String, Expr> barriers) {
    EquationRequirements signs = new EquationRequirements(parameters.keySet(), equations);
    Model model =
        new Model(
            title,
            new Formulation(equations),
            parameters,
            barriers,
            List.copyOf(signs.requirements));
    if (!barriers.isEmpty() && model.general().isEmpty()) {
      throw new InvalidModel(
          "barriers",
          "these constants are for the barriers of the general form, which the equations do not have, or they are not positive");
    }
    return model;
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
    return with(changes, null);
  }

  /** The same, for values within this model's ranges. What is proved of the whole holds of it. */
  public Model part(Map<String, Parameter> changes) {
    return with(changes, whole == null ? this : whole);
  }

  private Model with(Map<String, Parameter> changes, @Nullable Model within) {
    Map<String, Parameter> changed = new LinkedHashMap<>(parameters);
    changes.forEach(
        (name, value) -> {
          if (changed.replace(name, value) == null) {
            throw new InvalidModel("parameters." + name, "is no parameter of this model");
          }
        });
    return new Model(title, formulation, changed, barriers, requirements, within, own, moving);
  }

  /**
   * This model with its system written for the values beside these parameters' own too: a term that
   * is 0 only at those values stays. Empty if there is no such model.
   */
  public Optional<Model> beside(Collection<String> moved) {
    try {
      Model loose =
          new Model(
              title, formulation, parameters, barriers, requirements, null, own, following(moved));
      return Optional.of(loose.system() == system() ? this : loose);
    } catch (InvalidModel onlyAtThisValue) {
      return Optional.empty();
    }
  }

  /** These parameters, and all whose formulas lead to them. */
  public Set<String> following(Collection<String> leading) {
    Set<String> all = new HashSet<>(leading);
    for (String name : order) {
      if (!Collections.disjoint(Objects.requireNonNull(parameters.get(name)).names(), all)) {
        all.add(name);
      }
    }
    return all;
  }

  /** This model with an author's own upper and lower solutions. */
  public Model withBarriers(OwnBarriers functions) {
    return functions.equals(own)
        ? this
        : new Model(
            title, formulation, parameters, barriers, requirements, whole, functions, moving);
  }

  public OwnBarriers ownBarriers() {
    return own;
  }

  /**
   * This model with other constants for the built-in barriers, and with none of an author's own.
   */
  public Model withBarriers(Map<String, Expr> constants) {
    return formulation.form == null
        ? typed(title, parameters, equations(), constants)
        : of(title, family(), parameters, formulation.form, constants);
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
    return lowered().value;
  }

  private Coincidences.Case<ReactionSystem> lowered() {
    Coincidences.Case<ReactionSystem> result = system;
    if (result == null) {
      result = formulation.system(parameters.keySet(), coincidences());
      system = result;
    }
    return result;
  }

  private Coincidences coincidences() {
    return new Coincidences(constants.alone(), moving);
  }

  /** Whether no point of the ranges makes a term 0, or two alike, that is not so on all of them. */
  public boolean hasOneShape() {
    return lowered().isAlikeThroughout()
        && (formulation.form != null || recognised().isAlikeThroughout());
  }

  private Coincidences.Case<Optional<Formulation>> recognised() {
    return Formulation.recognised(system(), coincidences());
  }

  /** With the general form's removed compartments too, which act on nothing. */
  public ReactionSystem withRemoved() {
    return formulation.form == null || formulation.form.removed().isEmpty()
        ? system()
        : Lowering.of(equations(), false, parameters.keySet(), coincidences());
  }

  /**
   * The infections and flows that the sandwich theorem speaks of. Only if there is a {@link
   * #general} model.
   */
  public GeneralForm<Expr> generalForm() {
    return formulation.form != null ? formulation.form : general().orElseThrow().generalForm();
  }

  /**
   * This model, unless it is typed. Then it is the same one in the general form, if it has that
   * form and its signs.
   */
  public Optional<Model> general() {
    return formulation.form != null
        ? Optional.of(this)
        : derived(General.class, model -> new General(recognised().value.flatMap(this::inForm)))
            .model();
  }

  private record General(Optional<Model> model) {}

  private Optional<Model> inForm(Formulation found) {
    GeneralForm<Expr> form = Objects.requireNonNull(found.form);
    // A removed compartment that nobody leaves grows without bound behind an endemic front.
    boolean bounded =
        form.removed().stream().allMatch(r -> constants.positive(r.removal()))
            || form.susceptible().stream().allMatch(s -> constants.zero(s.turnover()));
    try {
      List<Requirement> signs =
          FormRequirements.requirements(Family.GENERAL, parameters.keySet(), form, barriers)
              .stream()
              .filter(r -> r.sign() != Requirement.Sign.PLAUSIBLE)
              .toList();
      return bounded
          ? Optional.of(new Model(title, found, parameters, barriers, signs))
          : Optional.empty();
    } catch (InvalidModel outside) {
      return Optional.empty();
    }
  }

  /** Whether the formulas have the general form, whatever their coefficients' signs. */
  public boolean hasGeneralShape() {
    return formulation.form != null || recognised().value.isPresent();
  }

  /**
   * Formulas that are not negative in a model without ranges. Over a range they may be, in part.
   */
  public List<Expr> plausible() {
    return requirements.stream()
        .filter(r -> r.sign() == Requirement.Sign.PLAUSIBLE)
        .map(Requirement::formula)
        .toList();
  }

  public Optional<Model> whole() {
    return Optional.ofNullable(whole);
  }

  /** Something that follows from the model alone, and is made once. */
  public <V> V derived(Class<V> kind, Function<Model, V> make) {
    return Derived.in(derived, kind, () -> make.apply(this));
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
