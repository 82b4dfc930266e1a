package org.wavecert.certificates.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Rewriting;

/**
 * A model as equations: the right-hand side of each ∂/∂t. A {@code system} file gives them as they
 * are, and every other model is translated into them.
 *
 * @param rightward whether x is mirrored first, so that the wave runs towards +x
 * @param terms named pieces, which may name compartments and each other
 * @param ahead the state that is invaded; what is left out is 0
 */
public record Equations(
    List<String> infected,
    boolean rightward,
    Map<String, Kernel<Expr>> kernels,
    Map<String, Expr> terms,
    Map<String, Expr> rates,
    Map<String, Expr> ahead) {
  public Equations {
    infected = List.copyOf(infected);
    kernels = Collections.unmodifiableMap(new LinkedHashMap<>(kernels));
    terms = Collections.unmodifiableMap(new LinkedHashMap<>(terms));
    rates = Collections.unmodifiableMap(new LinkedHashMap<>(rates));
    ahead = Collections.unmodifiableMap(new LinkedHashMap<>(ahead));
  }

  /** Writes each term out, and keeps it shared. The terms must not stand in a circle. */
  public Rewriting inlining() {
    return new Rewriting(terms) {
      @Override
      public Expr leaf(Expr node) {
        return node instanceof Expr.Name n && terms.containsKey(n.name())
            ? of(super.leaf(node))
            : node;
      }
    };
  }
}
