package org.wavecert.certificates.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.formula.Constants;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.interval.Interval;
import org.wavecert.interval.Real;

/** A sign that a coefficient must be proved to have before any theorem speaks of the model. */
public record Requirement(String key, Expr formula, Sign sign, String problem) {
  private static final BigDecimal LARGEST = new BigDecimal("1e10001");
  private static final BigDecimal SMALLEST = new BigDecimal("1e-10000");

  public enum Sign {
    NON_NEGATIVE,
    POSITIVE,
    /** Any value within the limits. */
    FINITE,
    /** Not provably negative: for a rule against slips, on which no proof rests. */
    PLAUSIBLE
  }

  static void enforce(
      Map<String, Parameter> parameters,
      List<String> order,
      List<Requirement> requirements,
      Constants constants) {
    for (String name : order) {
      if (!constants.prove(Expr.name(name), Requirement::withinLimits)) {
        throw outOfLimits("parameters." + name);
      }
      if (parameters.get(name) instanceof Parameter.Range range
          && !constants.nonNegative(range.to().sub(range.from()))) {
        throw new InvalidModel("parameters." + name, "a range's 'from' must not exceed its 'to'");
      }
    }
    requirements.forEach(requirement -> requirement.enforce(constants));
  }

  void enforce(Constants constants) {
    if (sign != Sign.PLAUSIBLE && !constants.prove(formula, Requirement::withinLimits)) {
      throw outOfLimits(key);
    }
    boolean holds =
        switch (sign) {
          case NON_NEGATIVE -> constants.nonNegative(formula);
          case POSITIVE -> constants.positive(formula);
          case FINITE -> true;
          case PLAUSIBLE ->
              constants.value(formula, Interval.ARITHMETIC).isNonNegative()
                  || !constants.prove(formula, Real::isNegative);
        };
    if (!holds) {
      throw new InvalidModel(key, problem);
    }
  }

  private static InvalidModel outOfLimits(String key) {
    return new InvalidModel(
        key,
        "its value is undefined (a division by 0, or the log or root of a negative number) or past"
            + " the limit on decimal exponents, which is 10,000 in size");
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
