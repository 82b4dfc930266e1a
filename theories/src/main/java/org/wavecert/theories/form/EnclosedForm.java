package org.wavecert.theories.form;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.wavecert.certificates.model.Model;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Real;
import org.wavecert.interval.Scalar;
import org.wavecert.theories.form.GeneralForm.Infection;

/** A model's equations with their coefficients enclosed in one arithmetic. */
public record EnclosedForm<T extends Scalar<T>>(
    Arithmetic<T> arithmetic, Function<String, T> parameters, GeneralForm<T> generalForm) {

  /** Only for a model that has a general form. */
  public static <T extends Real<T>> EnclosedForm<T> of(EnclosedSystem<T> s) {
    return of(s.model(), s.arithmetic(), s.parameters());
  }

  /** With the given values of all parameters, which may carry derivatives. */
  public static <T extends Scalar<T>> EnclosedForm<T> of(
      Model model, Arithmetic<T> arithmetic, Function<String, T> parameters) {
    return new EnclosedForm<>(
        arithmetic,
        parameters,
        Forms.generalForm(model).map(f -> f.evaluate(arithmetic, parameters)));
  }

  /** A partial derivative of an infection's incidence, as a function of S and I. */
  public BinaryOperator<T> partial(Infection<?> infection, int inS, int inI) {
    return Incidence.bind(infection.incidence().partial(inS, inI), arithmetic, parameters);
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
