package org.wavecert.certificates.model;

import static org.wavecert.certificates.Lists.all;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Rewriting;

/**
 * Writes a formula as it would be typed for the parameters at hand: without the terms that have a
 * factor 0, the kernels that move nothing, and with each integer exponent as a number. So no later
 * step has to know whether a 0 was typed or set.
 */
final class Specialisation extends Rewriting {
  private final Coincidences facts;

  private final boolean typed;
  private final Function<Expr.Call, Kernel<Expr>> typedKernel;

  private final IdentityHashMap<Expr, Boolean> constant = new IdentityHashMap<>();
  private final Map<Kernel<Expr>, Kernel<Expr>> kernels = new LinkedHashMap<>();

  /** The exponents, and the constants under a min or a max, that are proved to be positive. */
  final Set<Expr> positive = new HashSet<>();

  /**
   * Unless the equations are {@code typed}, their form gives their shape, and only powers change.
   */
  Specialisation(Coincidences facts, boolean typed, Function<Expr.Call, Kernel<Expr>> typedKernel) {
    super(Map.of());
    this.facts = facts;
    this.typed = typed;
    this.typedKernel = typedKernel;
  }

  Expr whole(Expr formula) {
    return settled(of(formula));
  }

  private boolean isConstant(Expr f) {
    Boolean known = constant.get(f);
    if (known == null) {
      known =
          f instanceof Expr.Name n
              ? facts.isParameter(n.name())
              : !(f instanceof Expr.Call) && all(f.operands(), this::isConstant);
      constant.put(f, known);
    }
    return known;
  }

  private Expr settled(Expr f) {
    return typed && isConstant(f) && facts.isZero(f) ? Expr.ZERO : f;
  }

  /** A constant is left whole, so that 0/0 stays undefined. */
  @Override
  public Expr binary(Expr.Binary node) {
    Expr a = of(node.left());
    Expr b = of(node.right());
    if (node.isKink() && !isConstant(node)) {
      notePositive(a);
      notePositive(b);
    }
    if ((isConstant(a) && isConstant(b)) || (!typed && node.op() != Expr.Op.POW)) {
      return new Expr.Binary(node.op(), a, b);
    }
    a = settled(a);
    b = settled(b);
    return switch (node.op()) {
      case ADD -> Folding.plus(a, b);
      case SUB -> Folding.minus(a, b);
      case MUL -> a.isZero() || b.isZero() ? Expr.ZERO : a.mul(b);
      case DIV -> a.isZero() && (!isConstant(b) || facts.isNonZero(b)) ? a : a.div(b);
      case POW -> isConstant(b) ? power(a, b) : a.pow(b);
      case MIN, MAX -> new Expr.Binary(node.op(), a, b);
    };
  }

  /** So that min(I, I0) and max(0, I − I0) are folded where I is set to 0. */
  private void notePositive(Expr f) {
    if (!isConstant(f)) {
      f.operands().forEach(this::notePositive);
    } else if (!(f instanceof Expr.Num) && facts.isPositive(f)) {
      positive.add(f);
    }
  }

  private Expr power(Expr base, Expr exponent) {
    OptionalInt n = facts.integer(exponent);
    if (n.isPresent()) {
      return Folding.apply(Expr.Op.POW, base, Expr.of(n.getAsInt()));
    }
    if (facts.isPositive(exponent)) {
      positive.add(exponent);
    }
    return base.pow(exponent);
  }

  @Override
  public Expr call(Expr.Call node) {
    List<Expr> operands = new ArrayList<>(node.operands());
    operands.set(0, whole(operands.get(0)));
    boolean idle =
        operands.get(0).isZero() || (!Operator.NEW.isAt(node) && kernel(node).equals(Kernel.NONE));
    return idle ? operands.get(0) : new Expr.Call(node.function(), operands);
  }

  /** Kernels with equal values are one. */
  Kernel<Expr> kernel(Expr.Call node) {
    Kernel<Expr> given = typedKernel.apply(node);
    if (typed && !kernels.containsKey(given)) {
      Kernel<Expr> plain = withPointMasses(given);
      kernels.put(
          given,
          kernels.values().stream().filter(k -> areAlike(k, plain)).findFirst().orElse(plain));
    }
    return kernels.getOrDefault(given, given);
  }

  private Kernel<Expr> withPointMasses(Kernel<Expr> kernel) {
    Law<Expr> space = kernel.space();
    Law<Expr> time = kernel.time();
    // The last value in time is the delay, its upper end or its mean.
    boolean now = facts.isZero(time.value(time.values().size() - 1));
    boolean here = all(space.values(), facts::isZero) || (now && space.shape() == Shape.HEAT);
    boolean fixed = time.shape() == Shape.SPAN && facts.areAlike(time.value(0), time.value(1));
    return new Kernel<>(
        here ? Kernel.NONE.space() : space,
        now ? Kernel.NONE.time() : fixed ? Kernel.delay(time.value(0)).time() : time);
  }

  private boolean areAlike(Kernel<Expr> a, Kernel<Expr> b) {
    return areAlike(a.space(), b.space()) && areAlike(a.time(), b.time());
  }

  private boolean areAlike(Law<Expr> a, Law<Expr> b) {
    return a.shape() == b.shape() && facts.areAlike(a.values(), b.values());
  }
}
