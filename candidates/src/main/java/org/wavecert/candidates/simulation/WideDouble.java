package org.wavecert.candidates.simulation;

import java.math.BigDecimal;
import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.certificates.formula.Expr;

/** mantissa · 2^exponent: a double that neither overflows nor underflows, as K¹⁰ may. */
record WideDouble(double mantissa, double exponent) {
  static final WideDouble ZERO = of(0);
  static final WideDouble ONE = of(1);

  private static final double LOG_2 = StrictMath.log(2);

  static WideDouble of(double value) {
    return of(value, 0);
  }

  static WideDouble of(double mantissa, double exponent) {
    if (mantissa == 0 || !Double.isFinite(mantissa)) {
      return new WideDouble(mantissa, 0);
    }
    int shift = Math.getExponent(mantissa);
    return new WideDouble(Math.scalb(mantissa, -shift), exponent + shift);
  }

  /** Of a number, or of π. */
  static WideDouble of(Expr literal) {
    return literal instanceof Expr.Num n ? of(n.value()) : of(Math.PI);
  }

  static WideDouble of(BigDecimal value) {
    int digits = value.precision() - value.scale();
    return Math.abs(digits) < 300
        ? of(value.doubleValue())
        : of(value.scaleByPowerOfTen(-digits).doubleValue()).times(of(10).pow(digits));
  }

  double toDouble() {
    return Math.scalb(mantissa, (int) exponent);
  }

  boolean isZero() {
    return mantissa == 0;
  }

  /** The power of two that is at most the absolute value. */
  WideDouble binade() {
    return of(1, exponent);
  }

  /** |this / other|. */
  double relativeTo(WideDouble other) {
    return Math.abs(over(other).toDouble());
  }

  WideDouble negated() {
    return new WideDouble(-mantissa, exponent);
  }

  WideDouble abs() {
    return new WideDouble(Math.abs(mantissa), exponent);
  }

  WideDouble plus(WideDouble other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    return exponent < other.exponent
        ? other.plus(this)
        : of(mantissa + Math.scalb(other.mantissa, (int) (other.exponent - exponent)), exponent);
  }

  WideDouble minus(WideDouble other) {
    return plus(other.negated());
  }

  WideDouble times(WideDouble other) {
    return of(mantissa * other.mantissa, exponent + other.exponent);
  }

  WideDouble over(WideDouble other) {
    return of(mantissa / other.mantissa, exponent - other.exponent);
  }

  WideDouble pow(double p) {
    double scaled = p * exponent;
    double whole = Math.floor(scaled);
    WideDouble rest =
        Math.abs(p) < 1000 || isZero()
            ? of(StrictMath.pow(mantissa, p))
            : exp(p * StrictMath.log(Math.abs(mantissa)))
                .times(of(StrictMath.pow(Math.signum(mantissa), p)));
    return rest.times(of(StrictMath.pow(2, scaled - whole), whole));
  }

  double log() {
    return Math.abs(exponent) < 1000
        ? StrictMath.log(toDouble())
        : StrictMath.log(mantissa) + exponent * LOG_2;
  }

  private static WideDouble exp(double x) {
    double twos = Math.abs(x) > 700 && Double.isFinite(x) ? Math.rint(x / LOG_2) : 0;
    return of(Math.abs(twos) > 1e15 ? 1 : StrictMath.exp(x - twos * LOG_2), twos);
  }

  WideDouble apply(Expr.Fn fn) {
    return switch (fn) {
      case NEG -> negated();
      case EXP -> exp(toDouble());
      case LOG -> of(log());
      case SQRT -> pow(0.5);
      case SINH, COSH, TANH -> hyperbolic(fn);
      case ABS -> abs();
      case STEP -> of(ArrayTape.apply(fn, mantissa));
    };
  }

  private WideDouble hyperbolic(Expr.Fn fn) {
    double x = toDouble();
    if (fn != Expr.Fn.TANH && Math.abs(x) > 700) {
      return exp(Math.abs(x)).times(of(fn == Expr.Fn.SINH && x < 0 ? -0.5 : 0.5));
    }
    return fn != Expr.Fn.COSH && exponent < -30 ? this : of(ArrayTape.apply(fn, x));
  }

  WideDouble apply(Expr.Op op, WideDouble other) {
    return switch (op) {
      case ADD -> plus(other);
      case SUB -> minus(other);
      case MUL -> times(other);
      case DIV -> over(other);
      case POW -> pow(other.toDouble());
      case MIN, MAX -> {
        double gap = minus(other).mantissa;
        yield Double.isNaN(gap) ? of(gap) : (gap < 0) == (op == Expr.Op.MIN) ? this : other;
      }
    };
  }
}
