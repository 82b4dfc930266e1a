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
        for (int j : system.named(summand)) {
          slopes.add(Derivative.of(summand, system.names().get(j)));
          places.add(new int[] {i, j});
        }
      }
    }
    field = Tape.of(reactions, system.names());
    jacobian = Tape.of(slopes, system.names());
  }

  public static ConstantStates of(Model model) {
    return model.system().derived(ConstantStates.class, ConstantStates::new);
  }

  /** In one evaluation of the field and its Jacobian. */
  public int operations() {
    return field.steps().size() + jacobian.steps().size();
  }

  public <T extends Scalar<T>> UnaryOperator<List<T>> field(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
    return field.bind(arithmetic, parameters);
  }

  /** It is the derivative wherever both it and the field are defined. */
  public <T extends Scalar<T>> Function<List<T>, Matrix<T>> jacobian(
      Arithmetic<T> a, Function<String, T> parameters) {
    return jacobian.bind(a, parameters).andThen(values -> assembled(values, a.of(0)));
  }

  private <T extends Scalar<T>> Matrix<T> assembled(List<T> values, T zero) {
    Matrix<T> sum = new Matrix<>(size, zero);
    for (int k = 0; k < values.size(); k++) {
      sum.add(places.get(k)[0], places.get(k)[1], values.get(k));
    }
    return sum;
  }
}
