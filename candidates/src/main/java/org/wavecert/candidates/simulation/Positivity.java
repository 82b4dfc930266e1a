package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.certificates.formula.Expr;

/**
 * The fields that the equations keep from going negative: the largest set in which no compartment's
 * reaction is negative where it is 0, as long as the others in the set are not negative.
 */
final class Positivity {
  /** The values that a formula may take. Nothing is rounded outwards, as nothing is proved. */
  record Span(double lo, double hi) {
    static final Span ZERO = new Span(0, 0);
    static final Span POSITIVE = new Span(0, Double.POSITIVE_INFINITY);
    static final Span ALL = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    Span negated() {
      return new Span(-hi, -lo);
    }

    Span plus(Span other) {
      return between(lo + other.lo, hi + other.hi);
    }

    Span times(Span other) {
      return between(product(lo, other.lo), product(lo, other.hi))
          .hull(between(product(hi, other.lo), product(hi, other.hi)));
    }

    /** Exactly 1 at K/(K + 0), which a product with the reciprocal need not be. */
    Span over(Span other) {
      return lo >= 0 && other.lo > 0
          ? between(lo / other.hi, hi / other.lo)
          : times(other.pow(new Span(-1, -1)));
    }

    Span pow(Span exponent) {
      double p = exponent.lo;
      if (p != exponent.hi) {
        return exponent.times(log()).exp();
      }
      if (lo >= 0 || p != Math.rint(p)) {
        return between(StrictMath.pow(Math.max(0, lo), p), StrictMath.pow(Math.max(0, hi), p));
      }
      if (hi <= 0) {
        Span size = negated().pow(exponent);
        return p % 2 == 0 ? size : size.negated();
      }
      return p % 2 == 0 ? POSITIVE : ALL;
    }

    Span exp() {
      return between(StrictMath.exp(lo), StrictMath.exp(hi));
    }

    Span log() {
      return between(StrictMath.log(Math.max(0, lo)), StrictMath.log(Math.max(0, hi)));
    }

    Span min(Span other) {
      return new Span(Math.min(lo, other.lo), Math.min(hi, other.hi));
    }

    Span abs() {
      return new Span(Math.max(0, Math.max(lo, -hi)), Math.max(-lo, hi));
    }

    /** Under a function that is monotone on it. */
    Span image(Expr.Fn fn) {
      return between(ArrayTape.apply(fn, lo), ArrayTape.apply(fn, hi));
    }

    private Span hull(Span other) {
      return new Span(Math.min(lo, other.lo), Math.max(hi, other.hi));
    }

    private static Span between(double a, double b) {
      return Double.isNaN(a) || Double.isNaN(b) ? ALL : new Span(Math.min(a, b), Math.max(a, b));
    }

    private static double product(double a, double b) {
      return a == 0 || b == 0 ? 0 : a * b;
    }
  }

  private final Dynamics dynamics;
  private final Span[] fields;
  private final IdentityHashMap<Expr, Span> known = new IdentityHashMap<>();

  /** As if no compartment that starts at or above 0 ever went below. */
  Positivity(Dynamics dynamics) {
    this.dynamics = dynamics;
    fields = new Span[dynamics.system.fields().size()];
    Arrays.setAll(
        fields, k -> k < dynamics.size && dynamics.level[k] >= 0 ? Span.POSITIVE : Span.ALL);
    average();
  }

  static Positivity of(Dynamics dynamics) {
    Positivity signs = new Positivity(dynamics);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int c = 0; c < dynamics.size; c++) {
        if (signs.holdsFor(c) && !signs.isKept(c)) {
          signs.fields[c] = Span.ALL;
          signs.average();
          changed = true;
        }
      }
    }
    return signs;
  }

  boolean holdsFor(int field) {
    return fields[field].lo() >= 0;
  }

  /** The averages still see the compartment elsewhere, and earlier. */
  private boolean isKept(int c) {
    fields[c] = Span.ZERO;
    known.clear();
    boolean kept = span(dynamics.system.formula(c)).lo() >= 0;
    fields[c] = Span.POSITIVE;
    known.clear();
    return kept;
  }

  private void average() {
    known.clear();
    for (int k = dynamics.size; k < fields.length; k++) {
      fields[k] = span(dynamics.system.formula(k));
    }
  }

  Span span(Expr f) {
    Span span = known.get(f);
    if (span == null) {
      span = evaluate(f);
      known.put(f, span);
    }
    return span;
  }

  private Span evaluate(Expr f) {
    if (f instanceof Expr.Name n && dynamics.system.place(n.name()) >= 0) {
      return fields[dynamics.system.place(n.name())];
    }
    if (dynamics.constant(f).isPresent()) {
      WideDouble constant = dynamics.constant(f).get();
      // A constant keeps its sign, however large or small.
      double size = Math.max(1e-100, Math.min(1e100, constant.abs().toDouble()));
      double value = Math.signum(constant.mantissa()) * size;
      return Span.between(value, value);
    }
    Span a = span(f.operands().get(0));
    if (f instanceof Expr.Binary binary) {
      Span b = span(binary.right());
      return switch (binary.op()) {
        case ADD -> a.plus(b);
        case SUB -> a.plus(b.negated());
        case MUL -> a.times(b);
        case DIV -> a.over(b);
        case POW -> a.pow(b);
        case MIN -> a.min(b);
        case MAX -> a.negated().min(b.negated()).negated();
      };
    }
    Expr.Fn fn = ((Expr.Unary) f).fn();
    return switch (fn) {
      case NEG -> a.negated();
      case EXP -> a.exp();
      case LOG -> a.log();
      case SQRT -> a.pow(new Span(0.5, 0.5));
      case SINH, TANH, STEP -> a.image(fn);
      case COSH, ABS -> a.abs().image(fn);
    };
  }
}
