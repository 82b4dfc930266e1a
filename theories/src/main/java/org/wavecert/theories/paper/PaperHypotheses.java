package org.wavecert.theories.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Proposition;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;
import org.wavecert.theories.form.Family;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.Sharp;
import org.wavecert.theories.statement.TheoryKind;

/** The standing hypotheses of the five papers. */
@Lemma("theorems#the-papers")
public final class PaperHypotheses {
  private static final Check A = Check.open(TheoryKind.HYPOTHESIS_A);
  private static final Check SURVIVAL = Check.open(TheoryKind.HYPOTHESIS_SURVIVAL);
  private static final Check POSITIVE = Check.open(TheoryKind.HYPOTHESIS_POSITIVE);
  private static final Check A1 = Check.open(TheoryKind.HYPOTHESIS_A1);
  private static final Check A2 = Check.open(TheoryKind.HYPOTHESIS_A2);
  private static final Check A3 = Check.open(TheoryKind.HYPOTHESIS_A3);
  private static final Check A4 = Check.open(TheoryKind.HYPOTHESIS_A4);
  private static final Check A5 = Check.open(TheoryKind.HYPOTHESIS_A5);

  private final Model model;
  private final Constants constants;

  private PaperHypotheses(Model model) {
    this.model = model;
    this.constants = model.constants();
  }

  /** Whether a paper treats this kind of model. The two on groups treat two. */
  public static boolean hasPaper(Model model) {
    return Forms.family(model).isNamed()
        && (Forms.family(model).vectors().isEmpty()
            || Forms.generalForm(model).infected().size() == 2);
  }

  /** What the model's paper assumes. */
  static List<Proposition> obligations(Family family) {
    List<Check> open =
        switch (family) {
          case SIR_RECRUITMENT -> List.of(A, SURVIVAL);
          case SIR_LATENT, BEDDINGTON_DEANGELIS, STANDARD_INCIDENCE -> List.of(POSITIVE);
          case NONLOCAL_DELAY -> List.of(POSITIVE, A1, A2, A3, A4, A5);
          case GENERAL, SYSTEM ->
              throw new IllegalArgumentException("no paper treats " + family.label());
        };
    return Lists.map(open, Check::proposition);
  }

  public static List<Check> of(Model model) {
    if (!hasPaper(model)) {
      return List.of();
    }
    PaperHypotheses h = new PaperHypotheses(model);
    if (Forms.family(model) == Family.SIR_RECRUITMENT) {
      return List.of(h.hypothesisA(), h.positive(SURVIVAL, PaperHypotheses::isSurvival));
    }
    List<Check> checks =
        new ArrayList<>(List.of(h.positive(POSITIVE, name -> !name.equals("tau"))));
    Forms.kernel(model).ifPresent(kernel -> checks.addAll(h.onKernel(kernel)));
    return checks;
  }

  private static boolean isSurvival(String name) {
    return name.startsWith(Family.SURVIVAL);
  }

  private Check hypothesisA() {
    Check check = positive(A, name -> !name.equals("tau") && !isSurvival(name));
    for (int i = 0; i < 2 && check.verdict() != Verdict.REFUTED; i++) {
      String susceptible = Family.entry("d_S", i);
      String infected = Family.entry("d_I", i);
      Expr gap = Expr.name(susceptible).sub(Expr.name(infected));
      if (!sameFormula(susceptible, infected) && !constants.nonNegative(gap)) {
        check =
            constants.prove(least(susceptible).sub(greatest(infected)), Real::isNegative)
                ? A.refuted("parameter", susceptible, "is_less_than", infected)
                : A;
      }
      check = check.showing(susceptible + " − " + infected, () -> shown(gap));
    }
    return check;
  }

  private boolean sameFormula(String one, String other) {
    Parameter first = Objects.requireNonNull(model.parameters().get(one));
    Parameter second = Objects.requireNonNull(model.parameters().get(other));
    return (first instanceof Parameter.Fixed && first.equals(second))
        || first.equals(new Parameter.Fixed(Expr.name(other)))
        || second.equals(new Parameter.Fixed(Expr.name(one)));
  }

  /** A range's lower end is a value that it takes, so it can refute a claim on all of them. */
  private Expr least(String name) {
    return model.parameters().get(name) instanceof Parameter.Range r ? r.from() : Expr.name(name);
  }

  private Expr greatest(String name) {
    return model.parameters().get(name) instanceof Parameter.Range r ? r.to() : Expr.name(name);
  }

  private Check positive(Check statement, Predicate<String> concerned) {
    boolean all = true;
    Interval smallest = Interval.UNDEFINED;
    for (String name : model.parameters().keySet()) {
      if (concerned.test(name)) {
        Interval value = value(Expr.name(name));
        smallest = smallest.isDefined() ? smallest.min(value) : value;
        if (!constants.positive(Expr.name(name))) {
          if (constants.zero(least(name))) {
            return statement.refuted("parameter", name).showing(name, value);
          }
          all = false;
        }
      }
    }
    return statement.provedIf(all).showing("the least of them", smallest);
  }

  /**
   * Every shape is even, not negative and has a transform for λ ≥ 0, and only the gamma law has no
   * exponential moment of every order. What depends on the kernel's values is computed.
   */
  private List<Check> onKernel(Kernel<Expr> kernel) {
    Law<Expr> space = kernel.space();
    Law<Expr> time = kernel.time();
    Interval mass =
        Transform.of(kernel.map(this::value), Interval.ZERO, Interval.ZERO, Interval.ARITHMETIC);
    Expr mean =
        switch (time.shape()) {
          case GAMMA -> time.value(1);
          case SPAN -> time.value(0).add(time.value(1)).div(Expr.of(2));
          case FIXED, POINT, GAUSSIAN, UNIFORM, TRIANGLE, LAPLACE, HEAT, SHIFT -> time.value(0);
        };
    // E e^{μS} is finite for μ < order / mean.
    Expr moment = (time.shape() == Shape.GAMMA ? time.value(0) : Expr.ONE).div(Expr.ONE.add(mean));
    Expr radius = space.values().isEmpty() ? Expr.ZERO : space.value(0);
    Check support = A5.provedIf(true).showing("radius", value(radius));
    if (space.shape() == Shape.GAUSSIAN && !constants.zero(radius)) {
      support = constants.positive(radius) ? A5.refuted("shape", "gaussian") : A5;
      support = support.showing("variance", value(radius));
    }
    Expr diffusion = Expr.name("d_I");
    return List.of(
        A1.provedIf(mass.contains(1)).showing("mass", mass),
        A2.provedIf(constants.positive(diffusion)).showing("d_I", value(diffusion)),
        A3.provedIf(constants.positive(moment)).showing("μ for the delay", value(moment)),
        A4.provedIf(constants.prove(mean, Real::isBounded)).showing("mean delay", value(mean)),
        support);
  }

  /** Exact where the formula cancels. */
  private @Nullable Enclosure shown(Expr formula) {
    Interval value = Sharp.enclose(constants, formula);
    return value.isBounded() ? Enclosure.of(value).outward(17) : null;
  }

  private Interval value(Expr formula) {
    return constants.value(formula, Interval.ARITHMETIC);
  }

  /** Whether the delay or the kernel degenerates, which the papers leave as a limiting case. */
  public static boolean limiting(Model model) {
    Constants constants = model.constants();
    return Forms.kernel(model)
        .map(
            k ->
                k.space().values().stream().allMatch(constants::zero)
                    || k.time().shape() == Shape.FIXED
                    || constants.zero(
                        k.time().shape() == Shape.SPAN
                            ? k.time().value(1).sub(k.time().value(0))
                            : k.time().value(1)))
        .orElseGet(() -> hasPaper(model) && !constants.positive(Expr.name("tau")));
  }
}
