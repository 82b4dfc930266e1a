package org.wavecert.checks.system;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.map;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.wavecert.certificates.Witness.Probe;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.matrix.CollatzWielandt;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Real;

/** A model in one arithmetic. The threshold lemmas are written once, against this. */
public record EnclosedSystem<T extends Real<T>>(
    Model model,
    Arithmetic<T> arithmetic,
    Function<String, T> parameters,
    List<T> ahead,
    Linearisation<T> linear) {
  public static <T extends Real<T>> EnclosedSystem<T> of(
      Model model, StateAhead state, Arithmetic<T> wanted) {
    Arithmetic<T> a = model.constants().affordable(wanted);
    Function<String, T> parameters = model.constants().in(wanted);
    List<T> ahead = state.in(a, parameters);
    Function<String, T> values = model.system().lookup(ahead::get, parameters);
    Linearisation<T> linear = Linearisation.of(model.system(), a, values, Real::isZero);
    return new EnclosedSystem<>(model, a, parameters, ahead, linear);
  }

  /** With Θ cut down to some of its rows and their columns. */
  public EnclosedSystem<T> block(List<Integer> rows) {
    return new EnclosedSystem<>(model, arithmetic, parameters, ahead, linear.block(rows));
  }

  /** A formula in the parameters and in the compartments, which stand for their values ahead. */
  public T value(Expr formula) {
    return formula.evaluate(arithmetic, model.system().lookup(ahead::get, parameters));
  }

  public T of(long value) {
    return arithmetic.of(value);
  }

  public T of(BigDecimal value) {
    return arithmetic.of(value);
  }

  public T of(Enclosure value) {
    return of(value.lo()).hull(of(value.hi()));
  }

  /** A witness's vector. With the wrong length it is undefined, and so proves nothing. */
  public List<T> vector(List<BigDecimal> entries) {
    int n = linear.size();
    // Any positive vector serves, so the nearest thin one does.
    return entries.size() == n
        ? map(entries, entry -> of(entry).midpoint())
        : Collections.nCopies(n, arithmetic.undefined());
  }

  /** Θ at a probe's λ; undefined for λ &lt; 0, where the transforms' formulas need not hold. */
  public Matrix<T> theta(Probe probe, T c) {
    return linear.theta(
        probe.lambda().signum() < 0 ? arithmetic.undefined() : of(probe.lambda()), c);
  }

  /** Encloses σ(λ, c), the largest real eigenvalue of Θ. */
  public T sigma(Probe probe, T c) {
    return CollatzWielandt.eigenvalue(theta(probe, c), vector(probe.vector()));
  }

  /** The reactions at a constant state. */
  public List<T> field(List<T> x) {
    return ConstantStates.of(model).field(arithmetic, parameters).apply(x);
  }

  /**
   * Whether every reaction is defined on a box, and its enclosure holds 0. Each exact cancellation
   * is held to this too, so that a fault in the algebra alone proves nothing.
   */
  public boolean mayRest(List<T> box) {
    return all(field(box), f -> f.isDefined() && !f.isNonZero());
  }

  public Matrix<T> jacobian(List<T> x) {
    return ConstantStates.of(model).jacobian(arithmetic, parameters).apply(x);
  }
}
