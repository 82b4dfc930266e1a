package org.wavecert.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.Equations.Infection;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Incidence;
import org.wavecert.certificates.Instance;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Model;
import org.wavecert.certificates.Witness;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** Proves the hypotheses on each incidence by exact algebra, since some hold with equality. */
final class IncidenceHypotheses {
  private static final long BUDGET_EACH = 600_000;
  private static final long BUDGET_ALL = 10_000_000;

  private IncidenceHypotheses() {}

  static List<Check> of(Context context, List<Witness> witnesses) {
    Set<Property> proved = EnumSet.allOf(Property.class);
    context.incidences().forEach(proved::retainAll);
    return Lists.map(
        List.of(Property.values()),
        property ->
            proved.contains(property)
                ? property.statement().proved()
                : Counterexamples.check(context, property, witnesses));
  }

  /** What is proved of each infection's incidence. */
  static List<Set<Property>> prove(Context context) {
    Model model = context.model();
    List<Set<Property>> all = new ArrayList<>();
    long left = BUDGET_ALL;
    for (Infection<Expr> e : model.equations().infections()) {
      Expr level = model.equations().susceptible().get(e.of()).level();
      Interval enclosure = model.constants().enclose(level);
      Set<Property> proved = EnumSet.noneOf(Property.class);
      if (enclosure.isBounded()) {
        // What holds up to a larger S⁰ holds up to the true one.
        Rational exact = model.constants().value(level, Rational.ARITHMETIC);
        Rational top =
            exact.isDefined() && exact.bitLength() <= 256
                ? exact
                : Rational.of(enclosure.upperDecimal());
        // Four properties are algebraic.
        for (int way = 0; way < 2 && proved.size() < 4; way++) {
          long budget = Math.min(BUDGET_EACH, left);
          Algebra algebra = new Algebra(model.constants(), top, budget, way == 1);
          try {
            prove(algebra, e.incidence(), level, proved);
          } catch (Algebra.Exhausted exhausted) {
            // What was proved before the budget ran out stands.
          }
          left -= budget - algebra.budget();
        }
        if (left > 0 && smooth(context.doubles().instance(), e, enclosure)) {
          proved.add(Property.SMOOTH);
        }
      }
      all.add(Collections.unmodifiableSet(proved));
    }
    return List.copyOf(all);
  }

  private static void prove(Algebra algebra, Incidence g, Expr level, Set<Property> proved) {
    Signs signs = algebra.signs();
    Fraction s = algebra.of(Polynomial.variable(Algebra.S));
    Fraction i = algebra.of(Polynomial.variable(Algebra.I));
    Fraction zero = algebra.of(0);
    Optional<Fraction> value = algebra.ifDefined(g.partial(0, 0), s, i);
    if (value.isEmpty()) {
      return;
    }
    if (algebra.evaluate(g.partial(0, 0), s, zero).isZero()
        && algebra.evaluate(g.partial(0, 0), zero, i).isZero()) {
      proved.add(Property.VANISHES);
    }
    Optional<Fraction> inS = algebra.ifDefined(g.partial(1, 0), s, i).filter(signs::bounded);
    Optional<Fraction> inI = algebra.ifDefined(g.partial(0, 1), s, i).filter(signs::bounded);
    if (inS.isEmpty() || inI.isEmpty()) {
      return;
    }
    proved.add(Property.LIPSCHITZ);
    boolean risesWithS = signs.nonNegative(inS.get());
    if (risesWithS && signs.nonNegative(inI.get())) {
      proved.add(Property.MONOTONE);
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
            && proved.contains(Property.VANISHES)
            && algebra
                .ifDefined(g.partial(0, 2), top, i)
                .filter(f -> signs.nonNegative(f.neg()))
                .isPresent())) {
      proved.add(Property.SUBLINEAR);
    }
  }

  private static boolean smooth(Instance<Interval> instance, Infection<Expr> e, Interval level) {
    Interval s = level.mul(Interval.of(1 - 0x1p-40, 1));
    Interval i = Interval.of(0, 0x1p-500);
    return instance.partial(e, 0, 0).apply(s, i).isBounded()
        && instance.partial(e, 0, 1).apply(s, i).isBounded()
        && instance.partial(e, 1, 1).apply(s, i).isBounded()
        && instance.partial(e, 0, 2).apply(s, i).isBounded();
  }
}
