package org.wavecert.checks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.wavecert.certificates.Equations;
import org.wavecert.certificates.Equations.Flow;
import org.wavecert.certificates.Equations.Infection;
import org.wavecert.certificates.Equations.Share;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Instance;
import org.wavecert.certificates.Model;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/**
 * The infected equations linearised at the disease-free state: Θ(λ, c) = N(λ, c) + T − diag(m),
 * with mᵢ = rᵢ + cλ − Dᵢλ².
 */
public final class Linearisation<T extends Scalar<T>> {
  /** An infection's part in an entry of N. Its weight is survival × fraction. */
  public record Term<T>(int row, int column, int infection, T weight, T slope) {}

  private final Model model;
  private final Instance<T> instance;
  private final Matrix<T> generator;
  private final List<T> slopes = new ArrayList<>();
  private final List<Term<T>> terms = new ArrayList<>();

  public Linearisation(Model model, Instance<T> instance) {
    this.model = model;
    this.instance = instance;
    Equations<T> equations = instance.equations();
    int n = equations.infected().size();
    generator = new Matrix<>(n, instance.arithmetic().of(0));
    for (int i = 0; i < n; i++) {
      generator.set(i, i, instance.loss(i).neg());
    }
    for (List<Flow<T>> flows : List.of(equations.transfers(), equations.shedding())) {
      for (Flow<T> flow : flows) {
        if (flow.to() < n) {
          generator.add(flow.to(), flow.from(), flow.rate());
        }
      }
    }
    for (int e = 0; e < equations.infections().size(); e++) {
      Infection<T> infection = equations.infections().get(e);
      T slope = instance.slope(infection);
      slopes.add(slope);
      for (Share<T> share : infection.into()) {
        if (share.to() < n) {
          T weight = infection.survival().mul(share.fraction());
          terms.add(new Term<>(share.to(), infection.by(), e, weight, slope));
        }
      }
    }
  }

  public int size() {
    return generator.size();
  }

  public List<Term<T>> terms() {
    return Collections.unmodifiableList(terms);
  }

  /** ∂g/∂I(S⁰, 0) of each infection, whether or not it leads to an infected compartment. */
  List<T> slopes() {
    return slopes;
  }

  /** T − diag(r). */
  public Matrix<T> generator() {
    return generator.copy();
  }

  /** T − diag(m). */
  public Matrix<T> transitions(T lambda, T c) {
    Matrix<T> a = generator.copy();
    for (int i = 0; i < size(); i++) {
      T diffusion = instance.equations().infected().get(i).diffusion();
      a.add(i, i, diffusion.mul(lambda).sub(c).mul(lambda));
    }
    return a;
  }

  /** N(λ, c). */
  public Matrix<T> infections(T lambda, T c) {
    return addInfections(new Matrix<>(size(), instance.arithmetic().of(0)), lambda, c);
  }

  /** Θ(λ, c). */
  public Matrix<T> theta(T lambda, T c) {
    return addInfections(transitions(lambda, c), lambda, c);
  }

  /** N(0, 0), where every transform is 1 whatever its kernel. */
  public Matrix<T> infectionsAtRest() {
    Matrix<T> a = new Matrix<>(size(), instance.arithmetic().of(0));
    terms.forEach(term -> a.add(term.row(), term.column(), term.weight().mul(term.slope())));
    return a;
  }

  /** Θ(0, 0). */
  public Matrix<T> thetaAtRest() {
    Matrix<T> a = infectionsAtRest();
    return Matrix.of(size(), (i, j) -> a.get(i, j).add(generator.get(i, j)));
  }

  private Matrix<T> addInfections(Matrix<T> a, T lambda, T c) {
    Arithmetic<T> arithmetic = instance.arithmetic();
    T transform = lambda;
    Infection<Expr> previous = null;
    for (Term<T> term : terms) {
      // The infections of one group share their kernels.
      Infection<Expr> written = model.equations().infections().get(term.infection());
      if (previous == null
          || !previous.contact().equals(written.contact())
          || !previous.latency().equals(written.latency())) {
        Infection<T> e = instance.equations().infections().get(term.infection());
        transform = Transform.of(e.contact(), lambda, c, arithmetic);
        transform = transform.mul(Transform.of(e.latency(), lambda, c, arithmetic));
      }
      previous = written;
      a.add(term.row(), term.column(), term.weight().mul(term.slope()).mul(transform));
    }
    return a;
  }
}
