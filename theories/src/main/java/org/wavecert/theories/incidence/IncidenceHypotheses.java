package org.wavecert.theories.incidence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.Polynomial;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.ahead.Settings;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.form.FormRequirements;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.Incidence;
import org.wavecert.theories.form.Sharp;
import org.wavecert.theories.statement.TheoryKind;

/** Proves the hypotheses on each incidence by exact algebra, since some hold with equality. */
@Lemma("incidence#signs-by-exact-algebra")
public final class IncidenceHypotheses {
  private static final long BUDGET_EACH = 600_000;
  private static final long BUDGET_ALL = 10_000_000;

  private final Precisions precisions;
  private final List<Set<IncidenceProperty>> proved;

  /** Only for a model that has a general form. */
  public IncidenceHypotheses(Precisions given) {
    precisions = Settings.general(given);
    proved = prove(precisions);
  }

  /** Of the model in the general form. */
  public Precisions precisions() {
    return precisions;
  }

  /** What is proved of each infection's incidence. */
  public List<Set<IncidenceProperty>> proved() {
    return proved;
  }

  public boolean holdForAll(IncidenceProperty property) {
    return proved.stream().allMatch(own -> own.contains(property));
  }

  /** Whether a kernel's transform is finite only for some λ. */
  public static boolean hasPoles(Model model) {
    return Forms.generalForm(model).infections().stream().anyMatch(IncidenceHypotheses::hasPole);
  }

  private static boolean hasPole(Infection<Expr> e) {
    return FormRequirements.hasPole(e.contact().space().shape())
        || FormRequirements.hasPole(e.latency().space().shape());
  }

  /** An infection that enters Θ has finite transforms wherever σ is finite. */
  private boolean entersTheta(Infection<Expr> e) {
    Model model = precisions.model();
    return e.into().stream()
        .anyMatch(
            share ->
                share.to() < model.system().infected().size()
                    && model.constants().positive(e.survival().mul(share.fraction())));
  }

  public List<Check> checks(List<Witness> witnesses) {
    List<Check> checks = properties(witnesses);
    if (hasPoles(precisions.model())) {
      checks.add(
          Check.open(TheoryKind.INCIDENCE_KERNELS)
              .provedIf(
                  Forms.generalForm(precisions.model()).infections().stream()
                      .filter(IncidenceHypotheses::hasPole)
                      .allMatch(this::entersTheta)));
    }
    return checks;
  }

  private List<Check> properties(List<Witness> witnesses) {
    return Lists.map(
        List.of(IncidenceProperty.values()),
        property ->
            holdForAll(property)
                ? Check.open(property.kind())
                    .by(
                        property == IncidenceProperty.SMOOTH
                            ? "an enclosure of each derivative"
                            : "exact algebra on the formula")
                    .provedIf(true)
                : Counterexamples.check(precisions, property, witnesses));
  }

  private static List<Set<IncidenceProperty>> prove(Precisions precisions) {
    Model model = precisions.model();
    EnclosedForm<Interval> form = EnclosedForm.of(precisions.doubles());
    List<Set<IncidenceProperty>> all = new ArrayList<>();
    long left = BUDGET_ALL;
    for (Infection<Expr> e : Forms.generalForm(model).infections()) {
      Expr level = Forms.generalForm(model).susceptible().get(e.of()).level();
      Interval enclosure = Sharp.enclose(model.constants(), level);
      Set<IncidenceProperty> proved = EnumSet.noneOf(IncidenceProperty.class);
      if (enclosure.isBounded()) {
        // What holds up to a larger S⁰ holds up to the true one.
        Rational exact = model.constants().value(level, Rational.ARITHMETIC);
        Rational top =
            exact.isDefined() && exact.bitLength() <= 256
                ? exact
                : Rational.of(enclosure.upperDecimal());
        // Four properties are algebraic.
        for (int way = 0; way < (model.hasRanges() ? 4 : 2) && proved.size() < 4; way++) {
          long budget = Math.min(BUDGET_EACH, left);
          IncidenceAlgebra algebra =
              new IncidenceAlgebra(model.constants(), top, budget, way % 2 == 1);
          try {
            prove(
                algebra,
                way < 2 ? e.incidence() : algebra.withNamedCoefficients(e.incidence()),
                level,
                proved);
          } catch (Undecided exhausted) {
            // What was proved before the budget ran out stands.
          }
          left -= budget - (long) algebra.budget.left();
        }
        if (left > 0 && smooth(form, e, enclosure)) {
          proved.add(IncidenceProperty.SMOOTH);
        }
      }
      all.add(Collections.unmodifiableSet(proved));
    }
    return List.copyOf(all);
  }

  private static void prove(
      IncidenceAlgebra algebra, Incidence g, Expr level, Set<IncidenceProperty> proved) {
    BernsteinSigns signs = algebra.signs();
    Fraction s = algebra.of(Polynomial.variable(IncidenceAlgebra.S));
    Fraction i = algebra.of(Polynomial.variable(IncidenceAlgebra.I));
    Fraction zero = algebra.of(0);
    Optional<Fraction> value = algebra.ifDefined(g.partial(0, 0), s, i);
    if (value.isEmpty()) {
      return;
    }
    if (algebra.evaluate(g.partial(0, 0), s, zero).isZero()
        && algebra.evaluate(g.partial(0, 0), zero, i).isZero()) {
      proved.add(IncidenceProperty.VANISHES);
    }
    Optional<Fraction> inS = algebra.ifDefined(g.partial(1, 0), s, i).filter(signs::bounded);
    Optional<Fraction> inI = algebra.ifDefined(g.partial(0, 1), s, i).filter(signs::bounded);
    if (inS.isEmpty() || inI.isEmpty()) {
      return;
    }
    proved.add(IncidenceProperty.LIPSCHITZ);
    boolean risesWithS = signs.nonNegative(inS.get());
    if (risesWithS && signs.nonNegative(inI.get())) {
      proved.add(IncidenceProperty.MONOTONE);
    }
    Fraction top = level.evaluate(algebra, algebra::parameter);
    Optional<Fraction> slope = algebra.ifDefined(g.partial(0, 1), top, zero);
    if (slope.isEmpty()) {
      return;
    }
    // If g rises with S, S = S⁰ is the worst case; there it is enough that g be concave in I.
    Fraction worst = risesWithS ? algebra.evaluate(g.partial(0, 0), top, i) : value.get();
    if (signs.nonNegative(slope.get().mul(i).sub(worst))
        || (risesWithS
            && proved.contains(IncidenceProperty.VANISHES)
            && algebra
                .ifDefined(g.partial(0, 2), top, i)
                .filter(f -> signs.nonNegative(f.neg()))
                .isPresent())) {
      proved.add(IncidenceProperty.SUBLINEAR);
    }
  }

  private static boolean smooth(
      EnclosedForm<Interval> instance, Infection<Expr> e, Interval level) {
    Interval s = level.mul(Interval.of(1 - 1e-12, 1));
    Interval i = Interval.of(0, 1e-150);
    return instance.partial(e, 0, 0).apply(s, i).isBounded()
        && instance.partial(e, 0, 1).apply(s, i).isBounded()
        && instance.partial(e, 1, 1).apply(s, i).isBounded()
        && instance.partial(e, 0, 2).apply(s, i).isBounded();
  }
}
