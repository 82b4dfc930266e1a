package org.wavecert.theories.range;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.system.Linearisation;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Dual;
import org.wavecert.interval.Real;
import org.wavecert.theories.ahead.SolvedState;
import org.wavecert.theories.statement.Ranges.Test;
import org.wavecert.theories.statement.Ranges.Threshold;

/**
 * Which way one parameter moves σ, for all parameters in a model's ranges. The matrix is Θ(λ,
 * level) for c*, and N(0, 0)/level + T − diag(r) for R0.
 */
@Lemma({"ranges#term-by-term", "ranges#the-schur-complement"})
public final class Sensitivity<T extends Real<T>> {
  public static final int MAX_PIECES = 64;

  private final Arithmetic<T> arithmetic;
  private final Threshold quantity;

  private final Linearisation<Dual<T>> linear;

  public Sensitivity(Model model, Arithmetic<T> arithmetic, Threshold quantity, String parameter) {
    this.arithmetic = arithmetic;
    this.quantity = quantity;
    Arithmetic<Dual<T>> duals = Dual.arithmetic(arithmetic);
    Map<String, Dual<T>> values = new HashMap<>();
    Function<String, Dual<T>> lookup = name -> Objects.requireNonNull(values.get(name));
    for (String name : model.order()) {
      Dual<T> value;
      if (model.parameters().get(name) instanceof Parameter.Range range) {
        // A range whose ends move keeps its fraction, so its slope lies between theirs.
        Dual<T> from = range.from().evaluate(duals, lookup);
        Dual<T> to = range.to().evaluate(duals, lookup);
        value = new Dual<>(from.value().hull(to.value()), from.derivative().hull(to.derivative()));
      } else {
        Parameter fixed = Objects.requireNonNull(model.parameters().get(name));
        value = ((Parameter.Fixed) fixed).value().evaluate(duals, lookup);
      }
      values.put(name, name.equals(parameter) ? Dual.variable(value.value()) : value);
    }
    List<Dual<T>> ahead = SolvedState.of(model).withSlopes(arithmetic, lookup);
    linear =
        Linearisation.of(
            model.system(),
            duals,
            model.system().lookup(ahead::get, lookup),
            x -> x.value().isZero() && x.derivative().isZero());
  }

  /** Of every term of the matrix, at every λ and level. Strictness needs both to be positive. */
  public Trend termwise() {
    Trend trend = entrywise(linear.local().copy());
    for (int k = 0; k < linear.terms().size(); k++) {
      Linearisation.Entry<Dual<T>> term = linear.terms().get(k);
      Dual<T> size = linear.terms().get(k).coefficient();
      trend = term.fresh() || term.chain() > 0 ? trend.plus(Trend.of(size.derivative())) : trend;
      for (Kernel<Dual<T>> kernel : linear.chains().get(term.chain())) {
        trend =
            quantity == Threshold.C_STAR
                ? trend.plus(transform(kernel).strictOnlyIf(size.value().isPositive()))
                : trend;
      }
    }
    for (int i = 0; quantity == Threshold.C_STAR && i < linear.size(); i++) {
      trend =
          trend
              .plus(Trend.of(linear.diffusions().get(i).derivative()))
              .plus(Trend.of(linear.drift(i).derivative()));
    }
    return trend;
  }

  /** A transform rises with each value of its law in space, and falls with each of that in time. */
  private Trend transform(Kernel<Dual<T>> kernel) {
    List<Dual<T>> delays = kernel.time().values();
    // A gamma law of mean 0 does not depend on its order, nor a heat kernel on its diffusion.
    boolean delayed = delays.get(delays.size() - 1).value().isPositive();
    boolean heat = kernel.space().shape() == Shape.HEAT;
    Trend trend = Trend.FLAT;
    for (Dual<T> width : kernel.space().values()) {
      trend = trend.plus(Trend.of(width.derivative()).strictOnlyIf(delayed || !heat));
    }
    for (int k = 0; k < delays.size(); k++) {
      Trend value = Trend.of(delays.get(k).derivative().neg());
      // Under a heat kernel a longer delay also carries further.
      trend =
          trend.plus(
              heat && !value.equals(Trend.FLAT)
                  ? Trend.UNKNOWN
                  : value.strictOnlyIf(delayed || k == delays.size() - 1));
    }
    return trend;
  }

  /** Of the entries, or of the Schur complement, for the λ ≥ 0 and the levels &gt; 0 given. */
  public Trend on(T lambda, T level, Test test) {
    int pieces = test.pieces();
    if (pieces < 1 || pieces > MAX_PIECES || test.pivot() < 0 || test.pivot() > linear.size()) {
      return Trend.UNKNOWN;
    }
    if (!lambda.isNonNegative() || !level.isPositive()) {
      return Trend.UNKNOWN;
    }
    Trend trend = new Trend(true, true, true);
    T step = lambda.upper().sub(lambda.lower()).div(arithmetic.of(pieces));
    for (int k = 0; k < pieces && (trend.rises() || trend.falls()); k++) {
      T fractions = arithmetic.of(k).hull(arithmetic.of(k + 1L));
      Matrix<Dual<T>> a = matrix(lambda.lower().add(step.mul(fractions)), Dual.constant(level));
      trend = trend.union(test.pivot() == 0 ? entrywise(a) : schur(a, test.pivot() - 1));
    }
    return trend;
  }

  private Matrix<Dual<T>> matrix(T lambda, Dual<T> level) {
    if (quantity == Threshold.C_STAR) {
      return linear.theta(Dual.constant(lambda), level);
    }
    Matrix<Dual<T>> infections = linear.infectionsAtRest();
    Matrix<Dual<T>> generator = linear.generator();
    return Matrix.of(
        linear.size(), (i, j) -> infections.get(i, j).div(level).add(generator.get(i, j)));
  }

  private Trend entrywise(Matrix<Dual<T>> a) {
    Trend trend = Trend.FLAT;
    for (int k = 0; k < a.size() * a.size(); k++) {
      trend = trend.plus(Trend.of(a.get(k / a.size(), k % a.size()).derivative()));
    }
    return trend;
  }

  private Trend schur(Matrix<Dual<T>> a, int kept) {
    return SchurComplement.of(a, kept).map(f -> Trend.of(f.derivative())).orElse(Trend.UNKNOWN);
  }
}
