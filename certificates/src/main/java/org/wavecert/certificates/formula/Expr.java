package org.wavecert.certificates.formula;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/** A formula over exact decimals. It is data: nothing here runs a user's text. */
public sealed interface Expr {
  Expr ZERO = of(0);
  Expr ONE = of(1);

  /** An exact decimal. 1, 1.0 and 1e0 are one value. */
  record Num(BigDecimal value) implements Expr {
    public Num {
      value = value.stripTrailingZeros();
    }
  }

  /** A parameter, such as {@code beta[1][2]}, or a compartment. */
  record Name(String name) implements Expr {}

  /** The number π. A parameter that is called pi is a {@link Name}. */
  record Pi() implements Expr {}

  record Unary(Fn fn, Expr argument) implements Expr {}

  record Binary(Op op, Expr left, Expr right) implements Expr {}

  /**
   * An {@link Operator} or a kernel, in an equation. It acts on a function, so it has no value at a
   * point.
   */
  record Call(String function, List<Expr> operands) implements Expr {
    public Call {
      operands = List.copyOf(operands);
    }
  }

  /** The functions of one argument. */
  enum Fn {
    NEG,
    EXP,
    LOG,
    SQRT,
    SINH,
    COSH,
    TANH,
    ABS,
    /** {@link Scalar#step}. It cannot be typed: only a {@link Derivative} has it. */
    STEP;

    public <T extends Scalar<T>> T apply(T x) {
      return switch (this) {
        case NEG -> x.neg();
        case EXP -> x.exp();
        case LOG -> x.log();
        case SQRT -> x.sqrt();
        case SINH -> x.sinh();
        case COSH -> x.cosh();
        case TANH -> x.tanh();
        case ABS -> x.abs();
        case STEP -> x.step();
      };
    }
  }

  /** The operations on two arguments. */
  enum Op {
    ADD,
    SUB,
    MUL,
    DIV,
    POW,
    MIN,
    MAX;

    public <T extends Scalar<T>> T apply(T x, T y) {
      return switch (this) {
        case ADD -> x.add(y);
        case SUB -> x.sub(y);
        case MUL -> x.mul(y);
        case DIV -> x.div(y);
        case POW -> x.pow(y);
        case MIN -> x.min(y);
        case MAX -> x.max(y);
      };
    }
  }

  /** One method for each kind of node, so that none can be passed over. */
  interface Cases<R> {
    /** Of a number, a name or π. */
    R leaf(Expr node);

    R unary(Unary node);

    R binary(Binary node);

    R call(Call node);
  }

  default <R> R match(Cases<R> cases) {
    if (this instanceof Binary b) {
      return cases.binary(b);
    }
    return this instanceof Unary u
        ? cases.unary(u)
        : this instanceof Call c ? cases.call(c) : cases.leaf(this);
  }

  /** The formulas directly below this node. */
  default List<Expr> operands() {
    return this instanceof Binary b
        ? List.of(b.left, b.right)
        : this instanceof Unary u ? List.of(u.argument) : List.of();
  }

  /** Walks the formula as a tree. Derivatives share nodes: evaluate those with a {@link Tape}. */
  default <T extends Scalar<T>> T evaluate(Arithmetic<T> a, Function<String, T> values) {
    if (this instanceof Binary b) {
      return b.op.apply(b.left.evaluate(a, values), b.right.evaluate(a, values));
    } else if (this instanceof Unary u) {
      return u.fn.apply(u.argument.evaluate(a, values));
    } else if (this instanceof Name n) {
      return values.apply(n.name);
    }
    return this instanceof Num n ? a.of(n.value) : this instanceof Pi ? a.pi() : a.undefined();
  }

  static Expr of(long value) {
    return new Num(BigDecimal.valueOf(value));
  }

  static Expr of(BigDecimal value) {
    return new Num(value);
  }

  static Expr name(String name) {
    return new Name(name);
  }

  default Expr add(Expr other) {
    return new Binary(Op.ADD, this, other);
  }

  default Expr sub(Expr other) {
    return new Binary(Op.SUB, this, other);
  }

  default Expr mul(Expr other) {
    return new Binary(Op.MUL, this, other);
  }

  default Expr div(Expr other) {
    return new Binary(Op.DIV, this, other);
  }

  default Expr pow(Expr other) {
    return new Binary(Op.POW, this, other);
  }

  default Expr neg() {
    return new Unary(Fn.NEG, this);
  }

  default Expr exp() {
    return new Unary(Fn.EXP, this);
  }

  /** Whether this is the literal 0. */
  default boolean isZero() {
    return this instanceof Num n && n.value().signum() == 0;
  }

  /** Whether this is the literal 1. */
  default boolean isOne() {
    return this instanceof Num n && n.value().compareTo(BigDecimal.ONE) == 0;
  }

  /** Whether this node is a min, a max or an abs. */
  default boolean isKink() {
    return this instanceof Binary b
        ? b.op() == Op.MIN || b.op() == Op.MAX
        : this instanceof Unary u && u.fn() == Fn.ABS;
  }

  /** The names that occur, from left to right. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    collect(names, Collections.newSetFromMap(new IdentityHashMap<>()));
    return names;
  }

  private void collect(Set<String> names, Set<Expr> seen) {
    if (this instanceof Name n) {
      names.add(n.name);
    } else if (seen.add(this)) {
      operands().forEach(operand -> operand.collect(names, seen));
    }
  }
}
