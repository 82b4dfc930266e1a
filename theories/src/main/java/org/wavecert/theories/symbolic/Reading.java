package org.wavecert.theories.symbolic;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Walk;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Rational;
import org.wavecert.theories.form.OwnBarriers;

/** Turns formulas into forms, and notes where they are defined. */
@Lemma("own-barriers#forms")
public final class Reading extends Walk<Form> {
  private final Symbols symbols;
  private final Function<String, Form> names;
  private final boolean expands;

  private final Map<Form, Boolean> domain = new LinkedHashMap<>();

  /**
   * If it {@code expands}, a root shows its terms of first order, as a reaction must for its
   * linearisation to cancel.
   */
  public Reading(Symbols symbols, Function<String, Form> names, boolean expands) {
    this.symbols = symbols;
    this.names = names;
    this.expands = expands;
  }

  /**
   * All that was read is analytic where none of these is 0, and those that map to true are
   * positive.
   */
  public List<Map.Entry<Form, Boolean>> domain() {
    return domain.entrySet().stream().map(Map.Entry::copyOf).toList();
  }

  private Form within(Form x, boolean positive) {
    if (x.varies()) {
      domain.merge(x, positive, Boolean::logicalOr);
    }
    return x;
  }

  private Form pow(Form x, Rational q) {
    Form base = q.isInteger() && q.isNonNegative() ? x : within(x, !q.isInteger());
    return expands ? symbols.expandedPow(base, q) : symbols.pow(base, q);
  }

  @Override
  public Form leaf(Expr node) {
    if (node instanceof Expr.Name n) {
      return names.apply(n.name());
    }
    return node instanceof Expr.Num n ? symbols.of(Rational.of(n.value())) : symbols.pi();
  }

  @Override
  public Form unary(Expr.Unary node) {
    Form x = of(node.argument());
    return switch (node.fn()) {
      case NEG -> x.times(-1);
      case EXP -> symbols.exp(x);
      case LOG -> symbols.log(within(x, true));
      case SQRT -> pow(x, Rational.of(1, 2));
      case SINH -> half(symbols.exp(x).sub(symbols.exp(x.times(-1))));
      case COSH -> half(symbols.exp(x).add(symbols.exp(x.times(-1))));
      case TANH ->
          symbols
              .of(1)
              .sub(pow(symbols.of(1).add(symbols.exp(x.times(2))), Rational.of(-1)).times(2));
      case ABS -> extreme(x, x.times(-1), 1);
      case STEP -> symbols.constant(constant(x).step());
    };
  }

  @Override
  public Form binary(Expr.Binary node) {
    Form a = of(node.left());
    Form b = of(node.right());
    return switch (node.op()) {
      case ADD -> a.add(b);
      case SUB -> a.sub(b);
      case MUL -> a.mul(b);
      case DIV -> a.mul(pow(b, Rational.of(-1)));
      case POW ->
          b.rational()
              .map(q -> pow(a, q))
              .orElseGet(() -> symbols.exp(b.mul(symbols.log(within(a, true)))));
      case MIN -> extreme(a, b, -1);
      case MAX -> extreme(a, b, 1);
    };
  }

  /** The least or the greatest of some constants. */
  @Override
  public Form call(Expr.Call node) {
    int side = OwnBarriers.side(node);
    return node.operands().stream()
        .map(this::of)
        .reduce((a, b) -> extreme(a, b, side))
        .orElseThrow();
  }

  private Form extreme(Form a, Form b, int side) {
    Form gap = a.sub(b).times(side);
    if (constant(gap).isNonNegative() || symbols.identities().isZero(gap)) {
      return a;
    }
    return gap.value().isNonPositive()
        ? b
        : symbols.constant(constant(a.times(side)).max(constant(b.times(side)))).times(side);
  }

  private static Interval constant(Form x) {
    if (x.varies()) {
      throw new Undecided("the equations have a min, a max or an abs of the state");
    }
    return x.value();
  }

  private Form half(Form x) {
    return x.mul(symbols.of(Rational.of(1, 2)));
  }
}
