package org.wavecert.certificates.form;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.wavecert.certificates.form.GeneralForm.Infection;
import org.wavecert.certificates.model.Model;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Real;
import org.wavecert.interval.Scalar;

/** A model's equations with their coefficients enclosed in one arithmetic. */
public record EnclosedForm<T extends Scalar<T>>(
    Arithmetic<T> arithmetic, Function<String, T> parameters, GeneralForm<T> generalForm) {

  public static <T extends Real<T>> EnclosedForm<T> of(Model model, Arithmetic<T> arithmetic) {
    return of(model, model.constants().affordable(arithmetic), model.constants().in(arithmetic));
  }

  /** With the given values of all parameters, which may carry derivatives. */
  public static <T extends Scalar<T>> EnclosedForm<T> of(
      Model model, Arithmetic<T> arithmetic, Function<String, T> parameters) {
    return new EnclosedForm<>(
        arithmetic, parameters, model.generalForm().map(f -> f.evaluate(arithmetic, parameters)));
  }

  /** A partial derivative of an infection's incidence, as a function of S and I. */
  public BinaryOperator<T> partial(Infection<?> infection, int inS, int inI) {
    return infection.incidence().partial(inS, inI).bindPair(arithmetic, parameters);
  }

  /** ∂g/∂I at the disease-free state; undefined unless g itself is defined there. */
  public T slope(Infection<T> infection) {
    T level = generalForm.susceptible().get(infection.of()).level();
    T zero = arithmetic.of(0);
    T guard = partial(infection, 0, 0).apply(level, zero).mul(zero);
    return partial(infection, 0, 1).apply(level, zero).add(guard);
  }

  /** r: the whole rate of loss of an infected compartment, transfers out included. */
  public T loss(int infected) {
    T rate = generalForm.infected().get(infected).removal();
    for (GeneralForm.Flow<T> transfer : generalForm.transfers()) {
      if (transfer.from() == infected) {
        rate = rate.add(transfer.rate());
      }
    }
    return rate;
  }
}
