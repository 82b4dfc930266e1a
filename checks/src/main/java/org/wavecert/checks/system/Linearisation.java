package org.wavecert.checks.system;

import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.map;

import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/**
 * The infected equations on e^{λξ} at the state ahead: Θ(λ, c) = N(λ, c) + V(λ, c). N holds the new
 * infections, and V the other terms with diag(Dλ² + (a − c)λ).
 *
 * @param local the terms of V that are under no kernel
 */
@Lemma("system#the-linearisation")
public record Linearisation<T extends Scalar<T>>(
    Arithmetic<T> arithmetic,
    Predicate<T> isZero,
    List<Entry<T>> terms,
    List<List<Kernel<T>>> chains,
    List<T> diffusions,
    List<Optional<T>> drifts,
    Matrix<T> local) {
  /** A term of Θ, with its coefficient enclosed. */
  public record Entry<T>(int row, int column, T coefficient, int chain, boolean fresh) {
    private Entry<T> among(List<Integer> rows) {
      return new Entry<>(rows.indexOf(row), rows.indexOf(column), coefficient, chain, fresh);
    }

    private boolean isLocal() {
      return chain == 0 && !fresh;
    }
  }

  /** {@code values} has the parameters, and the compartments' values ahead. */
  public static <T extends Scalar<T>> Linearisation<T> of(
      ReactionSystem system, Arithmetic<T> a, Function<String, T> values, Predicate<T> isZero) {
    Function<Expr, T> value = formula -> formula.evaluate(a, values);
    Iterator<T> x = system.linear().coefficients().bind(a, values).apply(List.of()).iterator();
    List<Species> rows = system.infected();
    List<Entry<T>> terms =
        map(
            system.linear().terms(),
            t -> new Entry<>(t.row(), t.column(), x.next(), t.chain(), t.fresh()));
    var chains = map(system.linear().chains(), chain -> map(chain, k -> k.map(value)));
    var drifts = map(rows, i -> Optional.of(i.drift()).filter(f -> !f.isZero()).map(value));
    List<T> diffusions = map(rows, i -> value.apply(i.diffusion()));
    Matrix<T> local = new Matrix<>(rows.size(), a.of(0));
    var linear = new Linearisation<>(a, isZero, terms, chains, diffusions, drifts, local);
    linear.sum(local, Entry::isLocal, chain -> a.of(1));
    return linear;
  }

  Linearisation<T> block(List<Integer> rows) {
    List<Entry<T>> kept = filter(map(terms, t -> t.among(rows)), t -> t.row >= 0 && t.column >= 0);
    List<T> own = map(rows, diffusions::get);
    return new Linearisation<>(
        arithmetic, isZero, kept, chains, own, map(rows, drifts::get), local.principal(rows));
  }

  public int size() {
    return diffusions.size();
  }

  /** V(0, 0), where every transform is 1. In the general form it is T − diag(r). */
  public Matrix<T> generator() {
    return sum(local.copy(), term -> !term.fresh && !term.isLocal(), chain -> arithmetic.of(1));
  }

  /** N(0, 0). */
  public Matrix<T> infectionsAtRest() {
    return sum(new Matrix<>(size(), arithmetic.of(0)), Entry::fresh, chain -> arithmetic.of(1));
  }

  /** Θ(0, 0). */
  public Matrix<T> thetaAtRest() {
    return sum(local.copy(), term -> !term.isLocal(), chain -> arithmetic.of(1));
  }

  /** V(λ, c). */
  public Matrix<T> transitions(T lambda, T c) {
    return sum(transport(lambda, c), term -> !term.fresh && !term.isLocal(), transform(lambda, c));
  }

  /** N(λ, c). */
  public Matrix<T> infections(T lambda, T c) {
    return sum(new Matrix<>(size(), arithmetic.of(0)), Entry::fresh, transform(lambda, c));
  }

  /** Θ(λ, c). An entry is undefined where one of its transforms may diverge. */
  public Matrix<T> theta(T lambda, T c) {
    return sum(transport(lambda, c), term -> !term.isLocal(), transform(lambda, c));
  }

  private Matrix<T> transport(T lambda, T c) {
    Matrix<T> a = local.copy();
    for (int i = 0; i < size(); i++) {
      T speed = drifts.get(i).map(c::sub).orElse(c);
      a.add(i, i, diffusions.get(i).mul(lambda).sub(speed).mul(lambda));
    }
    return a;
  }

  private Function<Integer, T> transform(T lambda, T c) {
    return chain -> Transform.of(chains.get(chain), lambda, c, arithmetic);
  }

  private Matrix<T> sum(Matrix<T> a, Predicate<Entry<T>> taken, Function<Integer, T> transform) {
    Map<Integer, T> known = new HashMap<>();
    for (Entry<T> term : terms) {
      // A kernel whose coefficient is 0 is no part of Θ, and neither is its pole.
      if (taken.test(term) && !isZero.test(term.coefficient)) {
        T factor = known.computeIfAbsent(term.chain, transform);
        a.add(term.row, term.column, term.coefficient.mul(factor));
      }
    }
    return a;
  }

  public T drift(int i) {
    return drifts.get(i).orElse(arithmetic.of(0));
  }
}
