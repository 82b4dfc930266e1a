package org.wavecert.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Constants;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Family;
import org.wavecert.certificates.Kernel;
import org.wavecert.certificates.Law;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Parameter;
import org.wavecert.certificates.Shape;
import org.wavecert.certificates.Verdict;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/** The standing hypotheses of the five papers. */
final class PaperHypotheses {
  private static final Statement A =
      new Statement(
          "hypothesis.A",
          "d_S ≥ d_I > 0, and every beta, recruitment, delta and r is positive",
          "d_{S,i} \\ge d_{I,i} > 0,\\quad \\text{recruitment}_i,\\ \\beta_{ij},\\ \\delta_i,\\ r_i > 0",
          "(A)");
  private static final Statement SURVIVAL =
      new Statement("hypothesis.survival", "every survival is positive", "\\epsilon_i > 0", "");
  private static final Statement POSITIVE =
      new Statement(
          "hypothesis.positive",
          "every parameter but the delay is positive",
          "\\text{every parameter but the delay is positive}",
          "the paper's setting");
  private static final Statement A1 =
      kernel(
          1,
          "J is even in y, not negative, and has mass 1",
          "J(y,s) = J(-y,s) \\ge 0,\\ \\iint J = 1");
  private static final Statement A2 =
      kernel(
          2,
          "the transform of J is finite for λ > 0, and Δ(λ, c) → ∞ as λ → ∞",
          "\\hat J(\\lambda,c) < \\infty,\\quad d_2\\lambda^2 - c\\lambda + \\beta\\hat J \\to \\infty");
  private static final Statement A3 =
      kernel(
          3,
          "J has an exponential moment",
          "\\iint J e^{\\mu|y-cs|} < \\infty,\\ \\iint J e^{\\mu s} < \\infty \\text{ for some } \\mu > 0");
  private static final Statement A4 = kernel(4, "the mean delay is finite", "\\iint sJ < \\infty");
  private static final Statement A5 =
      kernel(5, "J has compact support in y", "J(y,s) = 0 \\text{ for } |y| \\ge K");

  private final Model model;
  private final Constants constants;

  private PaperHypotheses(Model model) {
    this.model = model;
    this.constants = model.constants();
  }

  private static Statement kernel(int number, String text, String tex) {
    return new Statement("hypothesis.A" + number, text, tex, "(A" + number + ")");
  }

  /** Whether a paper treats this kind of model. The two on groups treat two. */
  static boolean hasPaper(Model model) {
    return model.family() != Family.GENERAL
        && (model.family().vectors().isEmpty() || model.equations().infected().size() == 2);
  }

  static List<Check> of(Model model) {
    if (!hasPaper(model)) {
      return List.of();
    }
    PaperHypotheses h = new PaperHypotheses(model);
    if (model.family() == Family.SIR_RECRUITMENT) {
      return List.of(h.hypothesisA(), h.positive(SURVIVAL, PaperHypotheses::isSurvival));
    }
    List<Check> checks =
        new ArrayList<>(List.of(h.positive(POSITIVE, name -> !name.equals("tau"))));
    model.kernel().ifPresent(kernel -> checks.addAll(h.onKernel(kernel)));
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
                : A.undecided();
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

  private Check positive(Statement statement, Predicate<String> concerned) {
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
          default -> time.value(0);
        };
    // E e^{μS} is finite for μ < order / mean.
    Expr moment = (time.shape() == Shape.GAMMA ? time.value(0) : Expr.ONE).div(Expr.ONE.add(mean));
    Expr radius = space.values().isEmpty() ? Expr.ZERO : space.value(0);
    Check support = A5.proved().showing("radius", value(radius));
    if (space.shape() == Shape.GAUSSIAN && !constants.zero(radius)) {
      support = constants.positive(radius) ? A5.refuted("shape", "gaussian") : A5.undecided();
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
    Interval value = constants.enclose(formula);
    return value.isBounded() ? Enclosure.of(value).outward(17) : null;
  }

  private Interval value(Expr formula) {
    return constants.value(formula, Interval.ARITHMETIC);
  }

  /** Whether the delay or the kernel degenerates, which the papers leave as a limiting case. */
  static boolean limiting(Model model) {
    Constants constants = model.constants();
    return model
        .kernel()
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
