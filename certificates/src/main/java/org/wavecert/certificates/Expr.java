package org.wavecert.certificates;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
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

  record Unary(Fn fn, Expr argument) implements Expr {}

  record Binary(Op op, Expr left, Expr right) implements Expr {}

  /** The functions of one argument. */
  enum Fn {
    NEG,
    EXP,
    LOG,
    SQRT;

    public <T extends Scalar<T>> T apply(T x) {
      return switch (this) {
        case NEG -> x.neg();
        case EXP -> x.exp();
        case LOG -> x.log();
        case SQRT -> x.sqrt();
      };
    }
  }

  /** The operations on two arguments. */
  enum Op {
    ADD,
    SUB,
    MUL,
    DIV,
    POW;

    public <T extends Scalar<T>> T apply(T x, T y) {
      return switch (this) {
        case ADD -> x.add(y);
        case SUB -> x.sub(y);
        case MUL -> x.mul(y);
        case DIV -> x.div(y);
        case POW -> x.pow(y);
      };
    }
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

  /** Walks the formula as a tree. Derivatives share nodes: evaluate those with a {@link Tape}. */
  default <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Function<String, T> values) {
    if (this instanceof Name n) {
      return values.apply(n.name());
    }
    if (this instanceof Binary b) {
      return b.op()
          .apply(b.left().evaluate(arithmetic, values), b.right().evaluate(arithmetic, values));
    }
    if (this instanceof Unary u) {
      return u.fn().apply(u.argument().evaluate(arithmetic, values));
    }
    return arithmetic.of(((Num) this).value());
  }

  /** The names that occur, from left to right. */
  default Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    Set<Expr> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Expr> open = new ArrayDeque<>();
    open.push(this);
    while (!open.isEmpty()) {
      Expr next = open.pop();
      if (!seen.add(next)) {
        continue;
      }
      if (next instanceof Name n) {
        names.add(n.name());
      } else if (next instanceof Unary u) {
        open.push(u.argument());
      } else if (next instanceof Binary b) {
        open.push(b.right());
        open.push(b.left());
      }
    }
    return names;
  }
}
