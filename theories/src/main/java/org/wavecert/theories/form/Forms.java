package org.wavecert.theories.form;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.map;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Formulation;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Lowering;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Requirement;
import org.wavecert.certificates.model.TypedEquations;

/** Makes models in the general form, and finds that form in typed equations. */
public final class Forms {
  private Forms() {}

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
    if (2 * groups > Model.MAX_COMPARTMENTS) {
      throw new InvalidModel("parameters.d_S", TypedEquations.TOO_MANY);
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

  /** A paper's model, or with {@link Family#GENERAL} anybody's. */
  public static Model of(
      String title,
      Family family,
      Map<String, Parameter> parameters,
      GeneralForm<Expr> form,
      Map<String, Expr> barriers) {
    List<Requirement> signs =
        FormRequirements.requirements(family, parameters.keySet(), form, barriers);
    return new Model(
        title, new Source(new GeneralFormulation(family, form), signs, barriers), parameters);
  }

  /**
   * With other constants for the built-in barriers, and with none of an author's own. Typed
   * equations must then have the general form.
   */
  public static Model withBarriers(Model model, Map<String, Expr> constants) {
    if (constants.isEmpty() && !(model.formulation() instanceof Source)) {
      return model;
    }
    if (!model.isTyped()) {
      return of(model.title(), family(model), model.parameters(), generalForm(model), constants);
    }
    Formulation plain = Source.of(model).plain();
    Model changed =
        new Model(
            model.title(), new Source(plain, plain.requirements(), constants), model.parameters());
    InvalidModel.unless(
        constants.isEmpty() || general(changed).isPresent(),
        "barriers",
        "these constants are for the barriers of the general form, which the equations do not have, or they are not positive");
    return changed;
  }

  /** With an author's own upper and lower solutions. */
  public static Model withBarriers(Model model, OwnBarriers functions) {
    Source s = Source.of(model);
    return functions.equals(s.own())
        ? model
        : new Model(
            model.title(),
            new Source(s.plain(), s.requirements(), s.barriers(), functions, s.moving()),
            model.parameters());
  }

  public static Map<String, Expr> barriers(Model model) {
    return Source.of(model).barriers();
  }

  public static OwnBarriers ownBarriers(Model model) {
    return Source.of(model).own();
  }

  public static Family family(Model model) {
    return Source.of(model).plain() instanceof GeneralFormulation own ? own.family : Family.SYSTEM;
  }

  /**
   * The infections and flows that the sandwich theorem speaks of. Only if there is a {@link
   * #general} model.
   */
  public static GeneralForm<Expr> generalForm(Model model) {
    return Source.of(model).plain() instanceof GeneralFormulation own
        ? own.form
        : generalForm(general(model).orElseThrow());
  }

  /** The {@code [kernel]} of {@code nonlocal-delay}. */
  public static Optional<Kernel<Expr>> kernel(Model model) {
    return family(model) == Family.NONLOCAL_DELAY
        ? Optional.of(generalForm(model).infections().get(0).contact())
        : Optional.empty();
  }

  /** With the general form's removed compartments too, which act on nothing. */
  public static ReactionSystem withRemoved(Model model) {
    Formulation own = model.formulation();
    return model.isTyped() || generalForm(model).removed().isEmpty()
        ? model.system()
        : Lowering.of(own.equations(), false, own.facts(model.constants()));
  }

  /**
   * Formulas that are not negative in a model without ranges. Over a range they may be, in part.
   */
  public static List<Expr> plausible(Model model) {
    return map(
        filter(model.formulation().requirements(), Forms::isPlausible), Requirement::formula);
  }

  private static boolean isPlausible(Requirement requirement) {
    return requirement.sign() == Requirement.Sign.PLAUSIBLE;
  }

  /**
   * The model, unless it is typed. Then it is the same one in the general form, if it has that form
   * and its signs.
   */
  public static Optional<Model> general(Model model) {
    return model.isTyped()
        ? model
            .derived(
                General.class,
                own -> new General(recognised(own).value().flatMap(found -> inForm(own, found))))
            .model()
        : Optional.of(model);
  }

  private record General(Optional<Model> model) {}

  private static Optional<Model> inForm(Model model, GeneralFormulation found) {
    GeneralForm<Expr> form = found.form;
    Constants constants = model.constants();
    // A removed compartment that nobody leaves grows without bound behind an endemic front.
    boolean bounded =
        all(form.removed(), r -> constants.positive(r.removal()))
            || all(form.susceptible(), s -> constants.zero(s.turnover()));
    try {
      List<Requirement> all =
          FormRequirements.requirements(Family.GENERAL, constants.names(), form, barriers(model));
      Source source = new Source(found, filter(all, r -> !isPlausible(r)), barriers(model));
      return bounded
          ? Optional.of(new Model(model.title(), source, model.parameters()))
          : Optional.empty();
    } catch (InvalidModel outside) {
      return Optional.empty();
    }
  }

  /** Whether the formulas have the general form, whatever their coefficients' signs. */
  public static boolean hasGeneralShape(Model model) {
    return !model.isTyped() || recognised(model).value().isPresent();
  }

  /** Whether no point of the ranges makes a term 0, or two alike, that is not so on all of them. */
  public static boolean hasOneShape(Model model) {
    Formulation own = model.formulation();
    return own.system(own.facts(model.constants())).isAlikeThroughout()
        && (!model.isTyped() || recognised(model).isAlikeThroughout());
  }

  private record Recognised(Coincidences.Cases<Optional<GeneralFormulation>> cases) {}

  private static Coincidences.Case<Optional<GeneralFormulation>> recognised(Model model) {
    ReactionSystem system = model.system();
    return system
        .derived(Recognised.class, s -> new Recognised(new Coincidences.Cases<>()))
        .cases()
        .of(
            model.formulation().facts(model.constants()),
            facts ->
                Recognition.of(system, facts)
                    .map(form -> new GeneralFormulation(Family.GENERAL, form)));
  }
}
