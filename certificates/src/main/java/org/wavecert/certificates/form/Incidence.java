package org.wavecert.certificates.form;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;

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
          return new Tape(List.of(f), List.of(susceptible, infected));
        });
  }
}
