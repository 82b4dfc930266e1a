package org.wavecert.theories.incidence;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;
import org.wavecert.theories.form.EnclosedForm;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.form.GeneralForm;
import org.wavecert.theories.form.GeneralForm.Infection;
import org.wavecert.theories.form.Incidence;
import org.wavecert.theories.statement.SandwichWitness;

/** Refutes a hypothesis on an incidence at a witness's point. */
@Lemma("incidence#refutations")
public final class Counterexamples {
  private Counterexamples() {}

  static Check check(Precisions precisions, IncidenceProperty property, List<Witness> witnesses) {
    Check statement = Check.open(property.kind());
    for (Witness witness : witnesses) {
      if (witness instanceof SandwichWitness.Counterexample w && w.check().equals(property.id())) {
        if (!refutes(precisions, property, w)) {
          break;
        }
        List<String> where = new ArrayList<>(List.of("infection", String.valueOf(w.infection())));
        for (int k = 0; k < w.point().size(); k++) {
          where.add(List.of("S", "I", "S_other", "I_other").get(k));
          where.add(new Enclosure(w.point().get(k), w.point().get(k)).loText());
        }
        return statement.refuted(where.toArray(String[]::new));
      }
    }
    return statement;
  }

  public static boolean refutes(
      Precisions precisions, IncidenceProperty property, SandwichWitness.Counterexample w) {
    GeneralForm<Expr> equations = Forms.generalForm(precisions.model());
    List<BigDecimal> p = w.point();
    boolean pair = p.size() == 4 && property == IncidenceProperty.LIPSCHITZ;
    if (w.infection() < 1
        || w.infection() > equations.infections().size()
        || (p.size() != 2 && !pair)) {
      return false;
    }
    Expr level =
        equations.susceptible().get(equations.infections().get(w.infection() - 1).of()).level();
    for (int k = 0; k < p.size(); k += 2) {
      boolean origin = p.get(k).signum() == 0 && p.get(k + 1).signum() == 0;
      if (!isShort(p.get(k))
          || !isShort(p.get(k + 1))
          || p.get(k).signum() < 0
          || p.get(k + 1).signum() < 0
          || (origin && property == IncidenceProperty.LIPSCHITZ)
          || !precisions.model().constants().nonNegative(level.sub(Expr.of(p.get(k))))) {
        return false;
      }
    }
    return precisions.first(s -> Optional.of(w).filter(x -> fails(s, property, x))).isPresent();
  }

  /** Long numbers would outrun the model's predicted cost in exact arithmetic. */
  private static boolean isShort(BigDecimal x) {
    return x.precision() <= 40 && Math.abs((long) x.scale()) <= 400;
  }

  /** Whether the property fails at the point, which is taken to lie in the domain. */
  public static <T extends Real<T>> boolean fails(
      EnclosedSystem<T> setting, IncidenceProperty property, SandwichWitness.Counterexample w) {
    EnclosedForm<T> instance = EnclosedForm.of(setting);
    Infection<T> e = instance.generalForm().infections().get(w.infection() - 1);
    List<T> p = Lists.map(w.point(), setting::of);
    T s = p.get(0);
    T i = p.get(1);
    T g = instance.partial(e, 0, 0).apply(s, i);
    return switch (property) {
      case LIPSCHITZ -> undefined(instance, e.incidence(), p);
      case VANISHES -> (s.isZero() || i.isZero()) && g.abs().isPositive();
      case MONOTONE ->
          g.isDefined()
              && (instance.partial(e, 1, 0).apply(s, i).isNegative()
                  || instance.partial(e, 0, 1).apply(s, i).isNegative());
      case SUBLINEAR -> g.sub(instance.slope(e).mul(i)).isPositive();
      case SMOOTH -> false;
    };
  }

  /** An argument out of its function's domain, or a divisor that changes sign between points. */
  private static <T extends Real<T>> boolean undefined(
      EnclosedForm<T> instance, Incidence g, List<T> p) {
    Tape tape = g.partial(0, 0);
    UnaryOperator<List<T>> slots = tape.trace(instance.arithmetic(), instance.parameters());
    List<T> here = slots.apply(p.subList(0, 2));
    List<T> there = slots.apply(p.subList(p.size() - 2, p.size()));
    List<Tape.Step> steps = tape.steps();
    for (Tape.Step step : steps) {
      if (step.node() instanceof Expr.Unary u) {
        T x = here.get(step.left());
        if ((u.fn() == Expr.Fn.LOG && x.isNonPositive())
            || (u.fn() == Expr.Fn.SQRT && x.isNegative())) {
          return true;
        }
      } else if (step.node() instanceof Expr.Binary b) {
        boolean divides = b.op() == Expr.Op.DIV;
        int divisor = divides ? step.right() : step.left();
        boolean inverts =
            b.op() == Expr.Op.POW
                && !steps.get(step.right()).varies()
                && here.get(step.right()).isNegative();
        if ((divides || inverts)
            && (here.get(divisor).isZero()
                || here.get(divisor).mul(there.get(divisor)).isNegative())) {
          return true;
        }
      }
    }
    return false;
  }
}
