package org.wavecert.checks.line;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Scalar;
import org.wavecert.interval.Series;

/**
 * A function on the whole line: ahead + mode + rest for ξ &lt; 0, and behind + rest for ξ &gt; 0.
 * Arithmetic takes the two constants through exactly, and the mode through the linearisation ahead.
 * So what cancels by an identity is never computed, and the rest keeps its relative accuracy.
 */
@Lemma("enclosures#fields")
public final class Field implements Scalar<Field> {
  private final Line line;
  private final Interval ahead;
  private final LeadingEdge.Mode mode;
  private final Interval behind;
  private final Taylor[] rest;

  /** Whether the formula that gave it is not negative wherever no compartment is. */
  private final boolean signed;

  /** The array is its own from here on. */
  public Field(Line line, Interval ahead, LeadingEdge.Mode mode, Interval behind, Taylor[] rest) {
    this(line, ahead, mode, behind, rest, false);
  }

  private Field(
      Line line,
      Interval ahead,
      LeadingEdge.Mode mode,
      Interval behind,
      Taylor[] rest,
      boolean signed) {
    this.signed = signed;
    this.line = line;
    this.ahead = ahead;
    this.mode = mode;
    this.behind = behind;
    this.rest = rest;
  }

  private Field with(
      Interval newAhead, LeadingEdge.Mode newMode, Interval newBehind, IntFunction<Taylor> f) {
    return new Field(line, newAhead, newMode, newBehind, Taylor.onCells(rest.length, f));
  }

  /**
   * The same function, as a compartment or an average of one. A real power of it is then continued
   * by 0 where it is negative, which changes the equations at no wave.
   */
  public Field asDensity() {
    return signedIf(true);
  }

  private Field signedIf(boolean holds) {
    return new Field(line, ahead, mode, behind, rest, holds);
  }

  private boolean isSigned() {
    return signed || (ahead.isNonNegative() && isConstant());
  }

  public Line line() {
    return line;
  }

  public Interval ahead() {
    return ahead;
  }

  public LeadingEdge.Mode mode() {
    return mode;
  }

  public Interval behind() {
    return behind;
  }

  public Interval base(int cell) {
    return cell < line.cells().before() ? ahead : behind;
  }

  private Taylor linear(int cell) {
    return cell < line.cells().before() ? line.on(mode, cell) : Taylor.ZERO;
  }

  public Taylor rest(int cell) {
    return rest[cell];
  }

  /** From the constant of its side. */
  public Taylor departure(int cell) {
    return rest[cell].add(linear(cell));
  }

  public Taylor value(int cell) {
    return departure(cell).plus(base(cell));
  }

  public Majorant size() {
    return Majorant.of(line.cells(), this::value);
  }

  /** Holds every function that is within a bound of this one. */
  public Field widened(Majorant bound) {
    return with(ahead, mode, behind, i -> rest[i].add(bound.on(i)));
  }

  /** The same function, with its mode counted among the rest. */
  public Field flattened() {
    return with(ahead, LeadingEdge.Mode.ZERO, behind, this::departure);
  }

  /**
   * The same function, with the modes of all blocks but those of one mode counted among the rest.
   */
  Field keeping(LeadingEdge.Mode own) {
    LeadingEdge.Mode others = mode.part(own, false);
    return others.isZero()
        ? this
        : with(
            ahead,
            mode.part(own, true),
            behind,
            i -> i < line.cells().before() ? rest[i].add(line.on(others, i)) : rest[i]);
  }

  /**
   * On a mesh whose inner cells are so many of these, and whose outer ones begin with these outer
   * ones.
   */
  public Field coarsened(Line coarse, int m) {
    Interval parts = Interval.point(m);
    Taylor[] result =
        Taylor.onCells(
            coarse.cells().size(),
            j -> {
              if (coarse.cells().isOuter(j)) {
                return rest[j == 0 ? 0 : rest.length - 1];
              }
              int start = 1 + (j - 1) * m;
              // Any polynomial serves: this one continues that of a cell in the middle.
              Taylor guess =
                  Taylor.exactly(
                      Taylor.exactly(rest[start + m / 2].polynomial(Spline.DEGREE))
                          .part(Interval.point(m - 1 - 2.0 * (m >> 1)), parts)
                          .polynomial(Spline.DEGREE));
              double error = 0;
              for (int k = 0; k < m; k++) {
                error =
                    Math.max(
                        error,
                        guess
                            .part(
                                Interval.point(2.0 * k + 1 - m).div(parts), Interval.ONE.div(parts))
                            .sub(rest[start + k])
                            .norm());
              }
              return guess.add(Taylor.within(error, 0));
            });
    return new Field(coarse, ahead, mode, behind, result);
  }

  @Override
  public Field add(Field other) {
    return with(
            ahead.add(other.ahead),
            mode.plus(other.mode),
            behind.add(other.behind),
            i -> rest[i].add(other.rest[i]))
        .signedIf(isSigned() && other.isSigned());
  }

  @Override
  public Field sub(Field other) {
    return with(
        ahead.sub(other.ahead),
        mode.plus(other.mode.times(Interval.ONE.neg())),
        behind.sub(other.behind),
        i -> rest[i].sub(other.rest[i]));
  }

  @Override
  public Field neg() {
    return with(ahead.neg(), mode.times(Interval.ONE.neg()), behind.neg(), i -> rest[i].neg());
  }

  @Override
  public Field mul(Field other) {
    return with(
            ahead.mul(other.ahead),
            mode.times(other.ahead).plus(other.mode.times(ahead)),
            behind.mul(other.behind),
            i ->
                rest[i]
                    .times(other.base(i))
                    .add(other.rest[i].times(base(i)))
                    .add(departure(i).mul(other.departure(i))))
        .signedIf(isSigned() && other.isSigned());
  }

  @Override
  public Field div(Field other) {
    return mul(
        other
            .compose(x -> Series.constant(Interval.ONE, x.order()).div(x), true)
            .signedIf(other.isSigned()));
  }

  @Override
  public Field sqr() {
    return mul(this);
  }

  @Override
  public Field sqrt() {
    return compose(Series::sqrt, true);
  }

  @Override
  public Field exp() {
    return compose(Series::exp, false);
  }

  @Override
  public Field log() {
    return compose(Series::log, true);
  }

  @Override
  public Field sinhc() {
    return compose(Series::sinhc, false);
  }

  @Override
  public Field tanh() {
    return compose(Series::tanh, false);
  }

  /** Each side takes the constant, and the mode, of the operand that is less at its end. */
  @Override
  public Field min(Field other) {
    if (isConstant() && other.isConstant()) {
      return line.constant(ahead.min(other.ahead));
    }
    Field gap = other.sub(this);
    Field left = gap.ahead.isPositive() ? this : other;
    Field right = gap.behind.isPositive() ? this : other;
    return with(
            left.ahead.add(gap.ahead.step().mul(Interval.ZERO)),
            left.mode,
            right.behind.add(gap.behind.step().mul(Interval.ZERO)),
            i ->
                (i < line.cells().before() ? left : right)
                    .rest[i].add(Kinks.negativePart(gap.facing(i))))
        .signedIf(isSigned() && other.isSigned());
  }

  /** It holds all of [0, 1] on a cell where this may be 0. */
  @Override
  public Field step() {
    return with(
        ahead.step(),
        LeadingEdge.Mode.ZERO,
        behind.step(),
        i -> Kinks.isNegative(facing(i)).times(Interval.point(base(i).isPositive() ? -1 : 1)));
  }

  /** The value, times the sign of the constant of its side. Undefined if that may be 0. */
  private Taylor facing(int cell) {
    Interval up = base(cell).step();
    return value(cell).times(up.add(up).sub(Interval.ONE));
  }

  @Override
  public Field pow(int n) {
    if (n < 0) {
      return n == Integer.MIN_VALUE ? pow(n / 2).sqr() : line.of(1).div(this).pow(-n);
    }
    // The product keeps an undefined base undefined.
    return n == 0
        ? mul(line.of(0)).add(line.of(1))
        : n == 1 ? this : n % 2 == 0 ? sqr().pow(n / 2) : mul(pow(n - 1));
  }

  @Override
  public Field pow(Field exponent) {
    Interval y = exponent.ahead;
    if (exponent.isConstant() && isConstant()) {
      return line.constant(ahead.pow(y));
    }
    boolean whole =
        exponent.isConstant() && y.lo() == y.hi() && y.lo() == Math.rint(y.lo()) && y.mag() < 1024;
    if (whole) {
      return pow((int) y.lo());
    }
    // The slope of a continued power must be continued too, which that of x^1024 would not be.
    boolean vanishes =
        signed && exponent.isConstant() && y.mag() < 1024 && (ahead.isZero() || behind.isZero());
    return (vanishes ? vanishingPower(y) : log().mul(exponent).exp()).signedIf(true);
  }

  /** max(x, 0)^y. It has the slope 0 at 0 if y &gt; 1, and otherwise takes no mode from there. */
  private Field vanishingPower(Interval y) {
    UnaryOperator<Series> f = x -> x.pow(Series.constant(y, x.order()));
    Composed left = new Composed(f, true, ahead);
    Composed right = new Composed(f, true, behind);
    Interval slope =
        !ahead.isZero() ? left.slope() : y.lo() > 1 ? Interval.ZERO : Interval.UNDEFINED;
    return with(
        ahead.pow(y),
        mode.isZero() ? mode : mode.times(slope),
        behind.pow(y),
        i ->
            base(i).isZero()
                ? Kinks.power(departure(i), y)
                : (i < line.cells().before() ? left : right)
                    .rest(linear(i), rest[i], departure(i)));
  }

  private boolean isConstant() {
    return mode.isZero() && ahead.equals(behind) && Arrays.stream(rest).allMatch(Taylor::isZero);
  }

  /** {@code singular} says that f is not smooth at 0. It only guides the choice of expansions. */
  private Field compose(UnaryOperator<Series> f, boolean singular) {
    Composed left = new Composed(f, singular, ahead);
    Composed right = new Composed(f, singular, behind);
    return with(
        left.value(),
        mode.isZero() ? mode : mode.times(left.slope()),
        right.value(),
        i -> (i < line.cells().before() ? left : right).rest(linear(i), rest[i], departure(i)));
  }
}
