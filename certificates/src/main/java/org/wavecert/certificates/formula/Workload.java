package org.wavecert.certificates.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.wavecert.interval.Interval;

/** What one pass over all of a model's formulas costs, predicted before any long arithmetic. */
public final class Workload {
  /** An exact operation costs the square of its operands' bits; all together at most this. */
  private static final double EXACT_BUDGET = 2e11;

  /** Beyond this many bits a Rational gives up. */
  private static final double LONGEST = 1 << 17;

  /** The size of the values of S and I at which an incidence may be evaluated exactly. */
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
      Parameter p = Objects.requireNonNull(parameters.get(name));
      bits.put(
          name,
          p instanceof Parameter.Range r
              ? Math.max(bits(r.from()), bits(r.to()))
              : bits(((Parameter.Fixed) p).value()));
    }
  }

  /** Of one pass over a condition's formulas, whose parameters are already evaluated. */
  public Workload of(Condition condition) {
    Workload more = new Workload(Map.of(), List.of(), values);
    more.bits.putAll(bits);
    condition.comparisons().forEach(less -> more.bits(less.gap()));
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

  /** Charges a formula in the parameters, and returns a bound on its bits. */
  public double constant(Expr formula) {
    return bits(formula);
  }

  /** Charges a tape whose variables have so many bits, or the usual number. */
  public void tape(Tape tape, double level) {
    double point = Math.max(POINT_BITS, level);
    List<Double> slots = new ArrayList<>();
    for (Tape.Step step : tape.steps()) {
      if (step.left() < 0) {
        slots.add(step.varies() ? point : bits(step.node()));
      } else {
        slots.add(
            charge(
                step.node(),
                slots.get(step.left()),
                step.right() < 0 ? 0 : slots.get(step.right())));
      }
    }
  }

  /** A bound on the bits of a formula's exact value. */
  private double bits(Expr f) {
    List<Expr> operands = f.operands();
    if (!operands.isEmpty()) {
      return charge(f, bits(operands.get(0)), operands.size() > 1 ? bits(operands.get(1)) : 0);
    }
    if (f instanceof Expr.Pi) {
      operations += 3000;
      return 0;
    }
    operations++;
    return f instanceof Expr.Num n
        ? 3.33 * (n.value().precision() + Math.abs((double) n.value().scale()))
        : bits.getOrDefault(((Expr.Name) f).name(), 0.0);
  }

  private double charge(Expr f, double left, double right) {
    boolean power = f instanceof Expr.Binary b && b.op() == Expr.Op.POW;
    boolean function = f instanceof Expr.Unary u && u.fn() != Expr.Fn.NEG;
    double size =
        Math.min(LONGEST, power ? left * exponent(((Expr.Binary) f).right()) : left + right + 1);
    operations += power ? 600 : function ? 300 : 1;
    exact += size * size;
    return size;
  }

  private double exponent(Expr formula) {
    Interval x =
        formula.evaluate(
            Interval.ARITHMETIC,
            name -> bits.containsKey(name) ? values.apply(name) : Interval.UNDEFINED);
    return x.isBounded() ? 1 + x.mag() : LONGEST;
  }
}
