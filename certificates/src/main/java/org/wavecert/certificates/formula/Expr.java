package org.wavecert.certificates.formula;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Scalar;

/** A formula over exact decimals. It is data: nothing here runs a user's text. */
public sealed interface Expr {
  Expr ZERO = of(0);
  Expr ONE = of(1);

  /** One method for each kind of node, so that a new kind cannot be passed over. */
  interface Cases<R> {
    R number(Num node);

    R name(Name node);

    R pi(Pi node);

    R unary(Unary node);

    R binary(Binary node);

    R call(Call node);
  }

  <R> R match(Cases<R> cases);

  /** The formulas directly below this node. */
  List<Expr> operands();

  /** Walks the formula as a tree. Derivatives share nodes: evaluate those with a {@link Tape}. */
  <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Function<String, T> values);

  /** An exact decimal. 1, 1.0 and 1e0 are one value. */
  record Num(BigDecimal value) implements Expr {
    public Num {
      value = value.stripTrailingZeros();
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.number(this);
    }

    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Function<String, T> values) {
      return arithmetic.of(value);
    }
  }

  /** A parameter, such as {@code beta[1][2]}, or a compartment. */
  record Name(String name) implements Expr {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.name(this);
    }

    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Function<String, T> values) {
      return values.apply(name);
    }
  }

  /** The number π. A parameter that is called pi is a {@link Name}. */
  record Pi() implements Expr {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.pi(this);
    }

    @Override
    public List<Expr> operands() {
      return List.of();
    }

    @Override
    public <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Function<String, T> values) {
      return arithmetic.pi();
    }
  }

  record Unary(Fn fn, Expr argument) implements Expr {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.unary(this);
    }

    @Override
    public List<Expr> operands() {
      return List.of(argument);
    }

    @Override
    public <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Function<String, T> values) {
      return fn.apply(argument.evaluate(arithmetic, values));
    }
  }

  record Binary(Op op, Expr left, Expr right) implements Expr {
    @Override
    public <R> R match(Cases<R> cases) {
      return cases.binary(this);
    }

    @Override
    public List<Expr> operands() {
      return List.of(left, right);
    }

    @Override
    public <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Function<String, T> values) {
      return op.apply(left.evaluate(arithmetic, values), right.evaluate(arithmetic, values));
    }
  }

  /**
   * An {@link Operator} or a kernel, in {@link Equations}. It acts on a function, so it has no
   * value at a point.
   */
  record Call(String function, List<Expr> operands) implements Expr {
    public Call {
      operands = List.copyOf(operands);
    }

    @Override
    public <R> R match(Cases<R> cases) {
      return cases.call(this);
    }

    @Override
    public <T extends Scalar<T>> T evaluate(Arithmetic<T> arithmetic, Function<String, T> values) {
      return arithmetic.of(Rational.UNDEFINED);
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
      }
      List<Expr> operands = next.operands();
      for (int k = operands.size() - 1; k >= 0; k--) {
        open.push(operands.get(k));
      }
    }
    return names;
  }
}
