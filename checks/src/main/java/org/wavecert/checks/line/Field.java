package org.wavecert.checks.line;

import static org.wavecert.certificates.Lists.greatest;
import static org.wavecert.interval.Interval.point;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.wavecert.checks.line.LeadingEdge.Mode;
import org.wavecert.checks.spline.Spline;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Scalar;
import org.wavecert.interval.Series;

/**
 * A function on the whole line: ahead + mode + rest for ξ &lt; 0, and behind + rest for ξ &gt; 0.
 * Arithmetic takes the two constants through exactly, and the mode through the linearisation ahead.
 * So what cancels by an identity is never computed, and the rest keeps its relative accuracy.
 *
 * @param rest by cell; the array is its own from here on
 * @param signed whether the formula that gave it is not negative wherever no compartment is
 */
@Lemma("enclosures#fields")
public record Field(
    Line line, Interval ahead, Mode mode, Interval behind, Taylor[] rest, boolean signed)
    implements Scalar<Field> {
  public Field(Line line, Interval ahead, Mode mode, Interval behind, Taylor[] rest) {
    this(line, ahead, mode, behind, rest, false);
  }

  public Field with(Interval left, Mode newMode, Interval right, IntFunction<Taylor> f) {
    return new Field(line, left, newMode, right, Taylor.onCells(rest.length, f));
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

  public boolean isLeft(int cell) {
    return cell < line.cells().before();
  }

  public Interval base(int cell) {
    return isLeft(cell) ? ahead : behind;
  }

  private Taylor linear(int cell) {
    return isLeft(cell) ? line.on(mode, cell) : Taylor.ZERO;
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
    return with(ahead, Mode.ZERO, behind, this::departure);
  }

  @Override
  public Field neg() {
    return with(ahead.neg(), mode.times(Interval.ONE.neg()), behind.neg(), i -> rest[i].neg());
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
  public Field tanh() {
    return compose(Series::tanh, false);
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

  private boolean isConstant() {
    return mode.isZero() && ahead.equals(behind) && Arrays.stream(rest).allMatch(Taylor::isZero);
  }

  /**
   * The same function, with the modes of all blocks but those of one mode counted among the rest.
   */
  Field keeping(Mode own) {
    Mode others = mode.part(own, false);
    IntFunction<Taylor> more = i -> isLeft(i) ? rest[i].add(line.on(others, i)) : rest[i];
    return others.isZero() ? this : with(ahead, mode.part(own, true), behind, more);
  }

  /**
   * On a mesh whose inner cells are so many of these, and whose outer ones begin with these outer
   * ones.
   */
  public Field coarsened(Line coarse, int parts) {
    int last = coarse.cells().size() - 1;
    Taylor[] models =
        Taylor.onCells(
            last + 1, j -> j == 0 || j == last ? rest[0] : joined(1 + (j - 1) * parts, parts));
    models[last] = rest[rest.length - 1];
    return new Field(coarse, ahead, mode, behind, models);
  }

  /**
   * Of m cells together. Any polynomial serves: this one continues that of a cell in the middle.
   */
  private Taylor joined(int start, int m) {
    Taylor middle = Taylor.exactly(rest[start + m / 2].polynomial(Spline.DEGREE));
    Taylor guess =
        Taylor.exactly(
            middle.part(point(m - 1 - 2.0 * (m >> 1)), point(m)).polynomial(Spline.DEGREE));
    Interval half = Interval.ONE.div(point(m));
    IntFunction<Taylor> on = k -> guess.part(point(2.0 * k + 1 - m).div(point(m)), half);
    return guess.add(Taylor.within(greatest(m, k -> on.apply(k).sub(rest[start + k]).norm()), 0));
  }

  @Override
  public Field add(Field b) {
    IntFunction<Taylor> sum = i -> rest[i].add(b.rest[i]);
    return with(ahead.add(b.ahead), mode.plus(b.mode), behind.add(b.behind), sum)
        .signedIf(isSigned() && b.isSigned());
  }

  @Override
  public Field mul(Field b) {
    IntFunction<Taylor> cross = i -> rest[i].times(b.base(i)).add(b.rest[i].times(base(i)));
    IntFunction<Taylor> product = i -> cross.apply(i).add(departure(i).mul(b.departure(i)));
    Mode linear = mode.times(b.ahead).plus(b.mode.times(ahead));
    return with(ahead.mul(b.ahead), linear, behind.mul(b.behind), product)
        .signedIf(isSigned() && b.isSigned());
  }

  @Override
  public Field div(Field b) {
    Field inverse = b.compose(x -> Series.constant(Interval.ONE, x.order()).div(x), true);
    return mul(inverse.signedIf(b.isSigned()));
  }

  /** Of two constants, or else as a theory has it. */
  @Override
  public Field min(Field b) {
    return isConstant() && b.isConstant()
        ? line.constant(ahead.min(b.ahead))
        : line.calculus().min(this, b).signedIf(isSigned() && b.isSigned());
  }

  @Override
  public Field step() {
    return line.calculus().step(this);
  }

  @Override
  public Field pow(Field exponent) {
    Interval y = exponent.ahead;
    if (exponent.isConstant() && isConstant()) {
      return line.constant(ahead.pow(y));
    }
    // The slope of a continued power must be continued too, which that of x^1024 would not be.
    boolean modest = exponent.isConstant() && y.mag() < 1024;
    if (modest && y.lo() == y.hi() && y.lo() == Math.rint(y.lo())) {
      return pow((int) y.lo());
    }
    boolean vanishes = signed && modest && (ahead.isZero() || behind.isZero());
    return (vanishes ? line.calculus().power(this, y) : log().mul(exponent).exp()).signedIf(true);
  }

  /** {@code singular} says that f is not smooth at 0. It only guides the choice of expansions. */
  private Field compose(UnaryOperator<Series> f, boolean singular) {
    Composed left = new Composed(f, singular, ahead);
    Composed right = new Composed(f, singular, behind);
    Mode linear = mode.isZero() ? mode : mode.times(left.slope());
    return with(left.value(), linear, right.value(), i -> under(isLeft(i) ? left : right, i));
  }

  public Taylor under(Composed f, int cell) {
    return f.rest(linear(cell), rest[cell], departure(cell));
  }
}
