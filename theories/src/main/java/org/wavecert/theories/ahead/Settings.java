package org.wavecert.theories.ahead;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.system.Means;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.system.StateAhead;
import org.wavecert.checks.threshold.LinearHypotheses;
import org.wavecert.checks.threshold.TypedHypotheses;
import org.wavecert.checks.verdict.Side;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Rational;
import org.wavecert.interval.Real;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.kink.KinkedAlgebra;

/**
 * A model of any form as the threshold lemmas take it, with a state ahead that may be solved for.
 */
public final class Settings {
  private static final Means MEANS =
      new Means() {
        @Override
        public StateAhead ahead(Model model) {
          return SolvedState.of(model);
        }

        @Override
        public OrthantAlgebra algebra(long budget, Function<Expr, Sign> signs) {
          return new KinkedAlgebra(budget, signs);
        }

        @Override
        public Optional<Side> tie(Supplier<EnclosedSystem<Rational>> exact) {
          return Ties.side(exact.get());
        }
      };

  private Settings() {}

  /** With {@code decimal}, no threshold is decided in doubles. */
  public static Precisions of(Model model, boolean decimal) {
    return new Precisions(model, MEANS, decimal);
  }

  public static <T extends Real<T>> EnclosedSystem<T> enclosed(
      Model model, Arithmetic<T> arithmetic) {
    return EnclosedSystem.of(model, SolvedState.of(model), arithmetic);
  }

  /** For the same model in the general form, which it must have. */
  public static Precisions general(Precisions precisions) {
    return precisions.model().isTyped()
        ? precisions.about(Forms.general(precisions.model()).orElseThrow())
        : precisions;
  }

  public static LinearHypotheses linear(Precisions precisions) {
    return precisions.model().isTyped()
        ? TypedHypotheses.of(precisions)
        : FormHypotheses.of(precisions);
  }
}
