package org.wavecert.formats.model;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Operator;
import org.wavecert.certificates.formula.Parameter;
import org.wavecert.certificates.formula.Walk;
import org.wavecert.certificates.model.Equations;
import org.wavecert.certificates.model.InvalidModel;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.TypedEquations;
import org.wavecert.theories.form.PricedEquations;

/** Refuses equations that are too long to work with, before any term is written out. */
public final class EquationLimits extends Walk<EquationLimits.Size> {
  private static final int MAX_NODES = 20_000;
  private static final int MAX_NESTING = 4;
  private static final double MAX_PRODUCTS = 100_000;

  /**
   * Of a formula with its terms written out: its nodes, its kernels within kernels, and its
   * summands once multiplied out.
   */
  public record Size(double nodes, int nesting, double products, boolean constant) {}

  private final Equations equations;

  /**
   * The terms that are being measured. A circle among them is for {@link TypedEquations} to name.
   */
  private final Set<String> open = new HashSet<>();

  private EquationLimits(Equations equations) {
    this.equations = equations;
  }

  /** Throws {@link InvalidModel} for equations that are wrong, or past a limit. */
  public static Model model(String title, Map<String, Parameter> parameters, Equations equations) {

    EquationLimits limits = new EquationLimits(equations);
    equations.terms().keySet().forEach(name -> limits.of(Expr.name(name)));
    equations
        .rates()
        .forEach(
            (name, rate) -> {
              String key = "equations." + name;
              InvalidModel.unless(
                  limits.size(key, rate).products() <= MAX_PRODUCTS
                      || !equations.infected().contains(name),
                  key,
                  "multiplied out, it is past the limit of 100,000 summands");
            });
    return new Model(title, new PricedEquations(parameters.keySet(), equations), parameters);
  }

  private Size size(String key, Expr formula) {
    Size size = of(formula);
    InvalidModel.unless(
        size.nodes() <= MAX_NODES,
        key,
        "with its terms written out, it is past the limit of 20,000 nodes");
    InvalidModel.unless(
        size.nesting() <= MAX_NESTING,
        key,
        "its delays, shifts and kernels are nested past the limit of 4 levels");
    return size;
  }

  @Override
  public Size leaf(Expr node) {
    String name = node instanceof Expr.Name n ? n.name() : "";
    Expr formula = equations.terms().get(name);
    if (formula == null || !open.add(name)) {
      return new Size(1, 0, 1, !equations.rates().containsKey(name));
    }
    Size term = size("terms." + name, formula);
    open.remove(name);
    return new Size(term.nodes() + 1, term.nesting(), term.products(), term.constant());
  }

  @Override
  public Size unary(Expr.Unary node) {
    Size a = of(node.argument());
    return new Size(a.nodes() + 1, a.nesting(), a.products(), a.constant());
  }

  @Override
  public Size binary(Expr.Binary node) {
    Size a = of(node.left());
    Size b = of(node.right());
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
    Size a = of(node.operands().get(0));
    boolean moves = node.operands().size() == 2 || Operator.named(node.function()).isEmpty();
    double nodes = 1 + node.operands().stream().mapToDouble(operand -> of(operand).nodes()).sum();
    return new Size(nodes, a.nesting() + (moves ? 1 : 0), a.products(), false);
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
