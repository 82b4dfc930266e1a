package org.wavecert.checks.system;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.matrix.Matrix;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/** The equations at states that are constant in space and time, with their Jacobian. */
public final class ConstantStates {
  private final int size;
  private final Tape field;
  private final Tape jacobian;

  /** The row and the column of each of the Jacobian's formulas. They add up. */
  private final List<int[]> places = new ArrayList<>();

  private ConstantStates(ReactionSystem system) {
    size = system.compartments().size();
    List<Expr> reactions = system.atRest();
    List<Expr> slopes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      for (Expr summand : Folding.summands(reactions.get(i))) {
        for (String name : summand.names()) {
          if (system.place(name) >= 0) {
            slopes.add(Derivative.of(summand, name));
            places.add(new int[] {i, system.place(name)});
          }
        }
      }
    }
    field = new Tape(reactions, system.names());
    jacobian = new Tape(slopes, system.names());
  }

  public static ConstantStates of(Model model) {
    return model.system().derived(ConstantStates.class, ConstantStates::new);
  }

  /** In one evaluation of the field and its Jacobian. */
  int operations() {
    return field.size() + jacobian.size();
  }

  public <T extends Scalar<T>> UnaryOperator<List<T>> field(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
    return field.bind(arithmetic, parameters);
  }

  /** It is the derivative wherever both it and the field are defined. */
  public <T extends Scalar<T>> Function<List<T>, Matrix<T>> jacobian(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
    return jacobian
        .bind(arithmetic, parameters)
        .andThen(
            values -> {
              Matrix<T> a = new Matrix<>(size, arithmetic.of(0));
              for (int k = 0; k < values.size(); k++) {
                a.add(places.get(k)[0], places.get(k)[1], values.get(k));
              }
              return a;
            });
  }
}
