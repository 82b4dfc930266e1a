package org.wavecert.theories.form;

import static org.wavecert.certificates.Lists.map;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;

/** What one pass over all of a model's formulas costs, predicted before any long arithmetic. */
public final class Workload {
  /** An exact operation costs the square of its operands' bits; all together at most this. */
  private static final double EXACT_BUDGET = 2e11;

  /** The size of the values of the compartments at which a formula may be evaluated exactly. */
  public static final int POINT_BITS = 128;

  private final Function<String, Interval> values;
  private final Map<String, Double> bits = new HashMap<>();
  private double operations;
  private double exact;
  private int transforms;

  Workload(
      Map<String, Parameter> parameters, List<String> order, Function<String, Interval> values) {
    this.values = values;
    for (String name : order) {
      bits.put(name, Objects.requireNonNull(parameters.get(name)).join(this::constant, Math::max));
    }
  }

  /** Of one pass over other formulas, whose parameters are already evaluated. */
  public Workload of(List<Expr> formulas) {
    Workload more = new Workload(Map.of(), List.of(), values);
    more.bits.putAll(bits);
    formulas.forEach(more::constant);
    return more;
  }

  /** In multiplications. An exp, log or power counts as many. */
  public double operations() {
    return operations;
  }

  /** How many transforms a pass over Θ takes, at most. */
  public int transforms() {
    return transforms;
  }

  public void transforms(int count) {
    transforms += count;
  }

  /** Of the exact pass, in squared bits; nothing if that is too long to be made at all. */
  public double exact() {
    return exactIsAffordable() ? exact : 0;
  }

  public boolean exactIsAffordable() {
    return exact <= EXACT_BUDGET;
  }

  /** Charges a formula in the parameters, and returns a bound on the bits of its exact value. */
  public double constant(Expr f) {
    if (!f.operands().isEmpty()) {
      List<Double> below = map(f.operands(), this::constant);
      return charge(f, below.get(0), below.size() > 1 ? below.get(1) : 0);
    }
    operations += f instanceof Expr.Pi ? 3000 : 1;
    return f instanceof Expr.Num n
        ? 3.33 * (n.value().precision() + Math.abs((double) n.value().scale()))
        : f instanceof Expr.Name n ? bits.getOrDefault(n.name(), 0.0) : 0;
  }

  /** Charges a tape whose variables have so many bits, or the usual number. */
  public void tape(Tape tape, double level) {
    List<Double> slots = new ArrayList<>();
    for (Tape.Step step : tape.steps()) {
      double right = step.right() < 0 ? 0 : slots.get(step.right());
      slots.add(
          step.left() >= 0
              ? charge(step.node(), slots.get(step.left()), right)
              : step.varies() ? Math.max(POINT_BITS, level) : constant(step.node()));
    }
  }

  private double charge(Expr f, double left, double right) {
    double size = left + right + 1;
    if (f instanceof Expr.Binary b && b.op() == Expr.Op.POW) {
      Function<String, Interval> known =
          name -> bits.containsKey(name) ? values.apply(name) : Interval.UNDEFINED;
      Interval x = b.right().evaluate(Interval.ARITHMETIC, known);
      size = left * (x.isBounded() ? 1 + x.mag() : Rational.MAX_BITS);
      operations += 600;
    } else {
      operations += f instanceof Expr.Unary u && u.fn() != Expr.Fn.NEG ? 300 : 1;
    }
    size = Math.min(Rational.MAX_BITS, size);
    exact += size * size;
    return size;
  }
}
