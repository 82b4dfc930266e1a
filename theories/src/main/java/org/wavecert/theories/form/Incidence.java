package org.wavecert.theories.form;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/** An incidence g(S, I): a formula in the two named compartments, with its partial derivatives. */
public final class Incidence {
  private final Expr formula;
  private final String susceptible;
  private final String infected;
  private final Map<Integer, Tape> tapes = new ConcurrentHashMap<>();

  public Incidence(Expr formula, String susceptible, String infected) {
    this.formula = formula;
    this.susceptible = susceptible;
    this.infected = infected;
  }

  public Expr formula() {
    return formula;
  }

  /** The name that stands for S in the formula. */
  public String susceptible() {
    return susceptible;
  }

  /** The name that stands for I in the formula. */
  public String infected() {
    return infected;
  }

  /** g differentiated so many times in S and in I. (0, 0) is g itself. */
  public Tape partial(int inS, int inI) {
    return tapes.computeIfAbsent(
        inS << 8 | inI,
        key -> {
          Expr f = formula;
          for (int k = 0; k < inS + inI; k++) {
            f = Derivative.of(f, k < inS ? susceptible : infected);
          }
          return Tape.of(List.of(f), List.of(susceptible, infected));
        });
  }

  /** One of those as a function of S and I. */
  public static <T extends Scalar<T>> BinaryOperator<T> bind(
      Tape partial, Arithmetic<T> arithmetic, Function<String, T> parameters) {
    UnaryOperator<List<T>> f = partial.bind(arithmetic, parameters);
    return (s, i) -> f.apply(List.of(s, i)).get(0);
  }
}
