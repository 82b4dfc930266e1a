package org.wavecert.certificates.model;

import java.math.BigDecimal;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/** A sign that a coefficient must be proved to have before any theorem speaks of the model. */
public record Requirement(String key, Expr formula, Sign sign, String problem) {
  private static final BigDecimal LARGEST = new BigDecimal("1e10001");
  private static final BigDecimal SMALLEST = new BigDecimal("1e-10000");

  private static final String TOO_MANY =
      "they are past the limit of 256 different delays, shifts and kernels";
  private static final String OUT_OF_LIMITS =
      "its value is undefined (a division by 0, or the log or root of a negative number) or past the limit on decimal exponents, which is 10,000 in size";

  public enum Sign {
    NON_NEGATIVE,
    POSITIVE,
    /** Any value within the limits. */
    FINITE,
    /** Not provably negative: for a rule against slips, on which no proof rests. */
    PLAUSIBLE
  }

  /** Of the parameters first, since the rest is evaluated at them. */
  static void enforce(Model model) {
    Constants constants = model.constants();
    for (String name : model.order()) {
      new Requirement("parameters." + name, Expr.name(name), Sign.FINITE, "").enforce(constants);
      if (model.parameters().get(name) instanceof Parameter.Range r
          && !constants.nonNegative(r.to().sub(r.from()))) {
        throw new InvalidModel("parameters." + name, "a range's 'from' must not exceed its 'to'");
      }
    }
    model.formulation().requirements().forEach(requirement -> requirement.enforce(constants));
    if (model.isTyped()) {
      InvalidModel.unless(model.system().averages().size() <= 256, "equations", TOO_MANY);
      for (ReactionSystem.Species c : model.system().compartments()) {
        String key = "equations." + c.name();
        String problem = "the coefficient of dxx must not be negative";
        new Requirement(key, c.diffusion(), Sign.NON_NEGATIVE, problem).enforce(constants);
        new Requirement(key, c.drift(), Sign.FINITE, "").enforce(constants);
      }
    }
  }

  private void enforce(Constants constants) {
    boolean finite = sign == Sign.PLAUSIBLE || constants.prove(formula, Requirement::withinLimits);
    InvalidModel.unless(finite, key, OUT_OF_LIMITS);
    boolean holds =
        switch (sign) {
          case NON_NEGATIVE -> constants.nonNegative(formula);
          case POSITIVE -> constants.positive(formula);
          case FINITE -> true;
          case PLAUSIBLE ->
              constants.value(formula, Interval.ARITHMETIC).isNonNegative()
                  || !constants.prove(formula, Real::isNegative);
        };
    InvalidModel.unless(holds, key, problem);
  }

  private static boolean withinLimits(Real<?> x) {
    if (!x.isBounded()) {
      return false;
    }
    if (x instanceof Interval i) {
      // Below this an underflow could hide a number past the limit.
      return i.isZero() || i.mag() > 1e-300;
    }
    BigDecimal size = x.lowerDecimal().abs().max(x.upperDecimal().abs());
    return size.signum() == 0 || (size.compareTo(LARGEST) < 0 && size.compareTo(SMALLEST) >= 0);
  }
}
