package org.wavecert.checks.system;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Rational;

/**
 * How a model's state ahead is found, and its formulas are read exactly. Left as it is, the guess
 * must be exact, the formulas have no kinks, and a tie stays open.
 */
public interface Means {
  default StateAhead ahead(Model model) {
    return new ExactState(model);
  }

  default OrthantAlgebra algebra(long budget, Function<Expr, Sign> signs) {
    return new OrthantAlgebra(budget, signs);
  }

  /** The side of 0 on which σ(0, 0) lies, where rounding hides it. */
  default Optional<Side> tie(Supplier<EnclosedSystem<Rational>> exact) {
    return Optional.empty();
  }
}
