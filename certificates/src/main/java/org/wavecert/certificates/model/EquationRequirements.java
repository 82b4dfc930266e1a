package org.wavecert.certificates.model;

import static org.wavecert.certificates.model.Requirement.Sign.FINITE;
import static org.wavecert.certificates.model.Requirement.Sign.NON_NEGATIVE;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wavecert.certificates.form.FormRequirements;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.model.ReactionSystem.Species;

/**
 * Checks the names, calls and sizes of typed equations, and lists the signs that their coefficients
 * must have.
 */
final class EquationRequirements extends Requirements {
  static final int MAX_NODES = 20_000;
  static final int MAX_NESTING = 4;
  static final int MAX_AVERAGES = 256;
  static final double MAX_PRODUCTS = 100_000;

  /**
   * Of a formula with its terms written out: its nodes, its kernels within kernels, and its
   * summands once multiplied out.
   */
  private record Size(double nodes, int nesting, double products, boolean constant) {}

  private final Equations equations;
  private final Map<String, Size> terms = new HashMap<>();
  private final Set<String> open = new LinkedHashSet<>();

  EquationRequirements(Set<String> parameters, Equations equations) {
    super(parameters);
    this.equations = equations;
    if (equations.rates().size() > Model.MAX_COMPARTMENTS) {
      throw new InvalidModel("equations", FormRequirements.TOO_MANY);
    }
    Set<String> taken = new HashSet<>(parameters);
    declare("equations", equations.rates().keySet(), taken);
    declare("terms", equations.terms().keySet(), taken);
    declare("kernels", equations.kernels().keySet(), taken);
    if (equations.infected().isEmpty()
        || Set.copyOf(equations.infected()).size() < equations.infected().size()
        || !equations.rates().keySet().containsAll(equations.infected())) {
      throw new InvalidModel(
          "infected", "must list one or more compartments of [equations], each once");
    }
    equations.kernels().forEach((name, kernel) -> kernel("kernels." + name, kernel));
    equations.terms().keySet().forEach(this::term);
    equations
        .rates()
        .forEach(
            (name, rate) -> {
              Size size = size("equations." + name, rate);
              if (equations.infected().contains(name) && size.products() > MAX_PRODUCTS) {
                throw new InvalidModel(
                    "equations." + name,
                    "multiplied out, it is past the limit of 100,000 summands");
              }
            });
    equations.ahead().forEach(this::ahead);
  }

  /** What the system that the equations were lowered to adds to them. */
  static List<Requirement> of(ReactionSystem system) {
    if (system.averages().size() > MAX_AVERAGES) {
      throw new InvalidModel(
          "equations", "they are past the limit of 256 different delays, shifts and kernels");
    }
    List<Requirement> signs = new ArrayList<>();
    for (Species c : system.compartments()) {
      String key = "equations." + c.name();
      signs.add(
          new Requirement(
              key, c.diffusion(), NON_NEGATIVE, "the coefficient of dxx must not be negative"));
      signs.add(new Requirement(key, c.drift(), FINITE, ""));
    }
    return signs;
  }

  private static void declare(String table, Set<String> names, Set<String> taken) {
    for (String name : names) {
      if (!taken.add(name) || (table.equals("kernels") && Operator.named(name).isPresent())) {
        throw new InvalidModel(
            table + "." + name, "the name '" + name + "' is already in use; choose another");
      }
    }
  }

  private void ahead(String name, Expr value) {
    String key = "ahead." + name;
    if (!equations.rates().containsKey(name)) {
      throw new InvalidModel(key, "names no compartment of [equations]");
    }
    if (equations.infected().contains(name) && !value.isZero()) {
      throw new InvalidModel(key, name + " is listed as infected, so it is 0 ahead of the front");
    }
    require(key, value, NON_NEGATIVE);
  }

  private Size term(String name) {
    Size size = terms.get(name);
    if (size == null) {
      if (!open.add(name)) {
        throw new InvalidModel(
            "terms." + name,
            "the terms are defined in a circle: "
                + String.join(
                    " → ", open.stream().dropWhile(other -> !other.equals(name)).limit(12).toList())
                + " → "
                + name);
      }
      size = size("terms." + name, Objects.requireNonNull(equations.terms().get(name)));
      open.remove(name);
      terms.put(name, size);
    }
    return size;
  }

  private Size size(String key, Expr formula) {
    Size size =
        formula.match(
            new Expr.Cases<>() {
              @Override
              public Size number(Expr.Num node) {
                return new Size(1, 0, 1, true);
              }

              @Override
              public Size name(Expr.Name node) {
                if (equations.terms().containsKey(node.name())) {
                  Size term = term(node.name());
                  return new Size(
                      term.nodes() + 1, term.nesting(), term.products(), term.constant());
                }
                if (!parameters.contains(node.name())
                    && !equations.rates().containsKey(node.name())) {
                  throw new InvalidModel(
                      key, "'" + node.name() + "' is no parameter, compartment or term");
                }
                return new Size(1, 0, 1, parameters.contains(node.name()));
              }

              @Override
              public Size pi(Expr.Pi node) {
                return new Size(1, 0, 1, true);
              }

              @Override
              public Size unary(Expr.Unary node) {
                Size a = node.argument().match(this);
                return new Size(a.nodes() + 1, a.nesting(), a.products(), a.constant());
              }

              @Override
              public Size binary(Expr.Binary node) {
                Size a = node.left().match(this);
                Size b = node.right().match(this);
                boolean constant = a.constant() && b.constant();
                double products =
                    switch (node.op()) {
                      case ADD, SUB, MIN, MAX -> a.products() + b.products();
                      case MUL -> a.products() * b.products();
                      case DIV -> Math.max(a.products(), b.products());
                      case POW ->
                          node.right() instanceof Expr.Num n
                              ? monomials(a.products(), n.value())
                              : a.products();
                    };
                return new Size(
                    a.nodes() + b.nodes() + 1,
                    Math.max(a.nesting(), b.nesting()),
                    constant ? 1 : products,
                    constant);
              }

              @Override
              public Size call(Expr.Call node) {
                Optional<Operator> operator = Operator.named(node.function());
                if (operator.isEmpty() && !equations.kernels().containsKey(node.function())) {
                  throw new InvalidModel(
                      key, "'" + node.function() + "' is no function and no kernel");
                }
                int arity = operator.map(Operator::arity).orElse(1);
                if (node.operands().size() != arity) {
                  throw new InvalidModel(
                      key,
                      node.function()
                          + " takes "
                          + (arity == 1
                              ? "one argument"
                              : "two arguments, as in " + node.function() + "(I, 1)"));
                }
                Size a = node.operands().get(0).match(this);
                if (arity == 2) {
                  Size length = node.operands().get(1).match(this);
                  if (!length.constant()) {
                    throw new InvalidModel(
                        key,
                        "a "
                            + node.function()
                            + " is a formula in parameters, and may not depend on the state");
                  }
                  a = new Size(a.nodes() + length.nodes(), a.nesting(), a.products(), false);
                  if (length.nodes() <= MAX_NODES) {
                    requirements.add(
                        new Requirement(
                            key,
                            equations.inlining().of(node.operands().get(1)),
                            Operator.DELAY.isAt(node) ? NON_NEGATIVE : FINITE,
                            "a delay must not be negative"));
                  }
                }
                return new Size(
                    a.nodes() + 1,
                    a.nesting() + (arity == 2 || operator.isEmpty() ? 1 : 0),
                    a.products(),
                    false);
              }
            });
    if (size.nodes() > MAX_NODES) {
      throw new InvalidModel(
          key, "with its terms written out, it is past the limit of 20,000 nodes");
    }
    if (size.nesting() > MAX_NESTING) {
      throw new InvalidModel(
          key, "its delays, shifts and kernels are nested past the limit of 4 levels");
    }
    return size;
  }

  /**
   * The monomials of that degree in so many variables, if the power is one that gets multiplied
   * out.
   */
  private static double monomials(double variables, BigDecimal exponent) {
    double degree = exponent.abs().doubleValue();
    double count = 1;
    for (int k = 1; degree == Math.rint(degree) && degree <= 64 && k <= degree; k++) {
      count *= (variables - 1 + k) / k;
    }
    return Math.max(count, variables);
  }
}
