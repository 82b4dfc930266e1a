package org.wavecert.checks.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.LinearTerms.Term;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.kernel.Transform;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/**
 * The infected equations on e^{λξ} at the state ahead: Θ(λ, c) = N(λ, c) + V(λ, c). N holds the new
 * infections, and V the other terms with diag(Dλ² + (a − c)λ).
 */
@Lemma("system#the-linearisation")
public final class Linearisation<T extends Scalar<T>> {
  private final Arithmetic<T> arithmetic;
  private final List<Term> terms;
  private final List<T> coefficients;
  private final List<List<Kernel<T>>> chains;
  private final List<T> diffusion;
  private final List<Optional<T>> drift;
  private final Predicate<T> isZero;

  /** The terms of V that are under no kernel. */
  private final Matrix<T> local;

  /** {@code values} has the parameters, and the compartments' values ahead. */
  public Linearisation(
      ReactionSystem system,
      Arithmetic<T> arithmetic,
      Function<String, T> values,
      Predicate<T> isZero) {
    this.arithmetic = arithmetic;
    this.isZero = isZero;
    Function<Expr, T> value = formula -> formula.evaluate(arithmetic, values);
    terms = system.linear().terms();
    coefficients = system.linear().coefficients().bind(arithmetic, values).apply(List.of());
    chains = Lists.map(system.linear().chains(), chain -> Lists.map(chain, k -> k.map(value)));
    diffusion = Lists.map(system.infected(), i -> value.apply(i.diffusion()));
    drift =
        Lists.map(
            system.infected(),
            i -> i.drift().isZero() ? Optional.empty() : Optional.of(value.apply(i.drift())));
    local = sum(zero(), Linearisation::isLocal, chain -> arithmetic.of(1));
  }

  private Linearisation(Linearisation<T> whole, List<Integer> rows) {
    arithmetic = whole.arithmetic;
    isZero = whole.isZero;
    chains = whole.chains;
    List<Integer> kept =
        IntStream.range(0, whole.terms.size())
            .filter(
                k ->
                    rows.contains(whole.terms.get(k).row())
                        && rows.contains(whole.terms.get(k).column()))
            .boxed()
            .toList();
    terms =
        kept.stream()
            .map(whole.terms::get)
            .map(
                t ->
                    new Term(
                        rows.indexOf(t.row()),
                        rows.indexOf(t.column()),
                        t.coefficient(),
                        t.chain(),
                        t.fresh()))
            .toList();
    coefficients = Lists.map(kept, whole.coefficients::get);
    diffusion = Lists.map(rows, whole.diffusion::get);
    drift = Lists.map(rows, whole.drift::get);
    local = whole.local.principal(rows);
  }

  Linearisation<T> block(List<Integer> rows) {
    return new Linearisation<>(this, rows);
  }

  private static boolean isLocal(Term term) {
    return term.chain() == 0 && !term.fresh();
  }

  public int size() {
    return diffusion.size();
  }

  public List<Term> terms() {
    return terms;
  }

  /** Of the term at this place in {@link #terms}. */
  public T coefficient(int term) {
    return coefficients.get(term);
  }

  public List<Kernel<T>> kernels(Term term) {
    return chains.get(term.chain());
  }

  public T diffusion(int i) {
    return diffusion.get(i);
  }

  public T drift(int i) {
    return drift.get(i).orElse(arithmetic.of(0));
  }

  /** The terms of V that are under no kernel. */
  public Matrix<T> local() {
    return local.copy();
  }

  /** V(0, 0), where every transform is 1. In the general form it is T − diag(r). */
  public Matrix<T> generator() {
    return sum(local.copy(), term -> !term.fresh() && !isLocal(term), chain -> arithmetic.of(1));
  }

  /** N(0, 0). */
  public Matrix<T> infectionsAtRest() {
    return sum(zero(), Term::fresh, chain -> arithmetic.of(1));
  }

  /** Θ(0, 0). */
  public Matrix<T> thetaAtRest() {
    return sum(local.copy(), term -> !isLocal(term), chain -> arithmetic.of(1));
  }

  /** V(λ, c). */
  public Matrix<T> transitions(T lambda, T c) {
    return sum(transport(lambda, c), term -> !term.fresh() && !isLocal(term), transform(lambda, c));
  }

  /** N(λ, c). */
  public Matrix<T> infections(T lambda, T c) {
    return sum(zero(), Term::fresh, transform(lambda, c));
  }

  /** Θ(λ, c). An entry is undefined where one of its transforms may diverge. */
  public Matrix<T> theta(T lambda, T c) {
    return sum(transport(lambda, c), term -> !isLocal(term), transform(lambda, c));
  }

  private Matrix<T> zero() {
    return new Matrix<>(size(), arithmetic.of(0));
  }

  private Matrix<T> transport(T lambda, T c) {
    Matrix<T> a = local.copy();
    for (int i = 0; i < size(); i++) {
      a.add(i, i, diffusion.get(i).mul(lambda).sub(drift.get(i).map(c::sub).orElse(c)).mul(lambda));
    }
    return a;
  }

  private IntFunction<T> transform(T lambda, T c) {
    return chain -> Transform.of(chains.get(chain), lambda, c, arithmetic);
  }

  private Matrix<T> sum(Matrix<T> a, Predicate<Term> taken, IntFunction<T> transform) {
    List<@Nullable T> known = new ArrayList<>(Collections.nCopies(chains.size(), null));
    for (int k = 0; k < terms.size(); k++) {
      Term term = terms.get(k);
      // A kernel whose coefficient is 0 is no part of Θ, and neither is its pole.
      if (taken.test(term) && !isZero.test(coefficients.get(k))) {
        T factor = known.get(term.chain());
        if (factor == null) {
          factor = transform.apply(term.chain());
          known.set(term.chain(), factor);
        }
        a.add(term.row(), term.column(), coefficients.get(k).mul(factor));
      }
    }
    return a;
  }
}
