package org.wavecert.certificates.model;

import static org.wavecert.certificates.model.Requirement.Sign.NON_NEGATIVE;
import static org.wavecert.certificates.model.Requirement.Sign.POSITIVE;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Requirement.Sign;

/** Collects the signs that a model's coefficients must have. */
public abstract class Requirements {
  protected final Set<String> parameters;
  protected final List<Requirement> requirements = new ArrayList<>();

  public Requirements(Set<String> parameters) {
    this.parameters = parameters;
  }

  public void kernel(String key, Kernel<Expr> kernel) {
    law(key + ".space", kernel.space(), true);
    law(key + ".time", kernel.time(), false);
  }

  private void law(String key, Law<Expr> law, boolean spatial) {
    List<String> keys = law.shape().keys();
    boolean fits = law.shape().spatial() == spatial && keys.size() == law.values().size();
    InvalidModel.unless(fits, key, "is not a law in " + (spatial ? "space" : "time"));
    for (int k = 0; k < keys.size(); k++) {
      Sign sign = keys.get(k).equals("order") ? POSITIVE : NON_NEGATIVE;
      require(key + "." + keys.get(k), law.value(k), sign);
    }
    if (law.shape() == Shape.SPAN) {
      Expr length = law.value(1).sub(law.value(0));
      requirements.add(
          new Requirement(key + ".to", length, NON_NEGATIVE, "must not be less than 'from'"));
    }
  }

  public void require(String key, Expr formula, Sign sign) {
    for (String name : formula.names()) {
      InvalidModel.unless(parameters.contains(name), key, "'" + name + "' is not a parameter");
    }
    String problem = sign == POSITIVE ? "must be positive" : "must not be negative";
    requirements.add(new Requirement(key, formula, sign, problem));
  }
}
