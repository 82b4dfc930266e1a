package org.wavecert.theories.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavecert.certificates.formula.Coincidences;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.model.ReactionSystem;

/**
 * A reaction as a sum of products, multiplied out just far enough to show its infections: βS(I + A)
 * is two of them, and S(1 − e^{−I}) is one.
 */
final class Products {
  private static final int MOST = 4096;
  private static final Expr MINUS_ONE = Expr.of(-1);

  /** Factors with their exponents: those in parameters alone, and those in the state. */
  record Product(Map<Expr, Integer> constant, Map<Expr, Integer> state) {
    static final Product ONE = new Product(Map.of(), Map.of());

    Product times(Product other, int power) {
      return new Product(merge(constant, other.constant, power), merge(state, other.state, power));
    }

    Product negated() {
      return times(new Product(Map.of(MINUS_ONE, 1), Map.of()), 1);
    }

    Expr coefficient() {
      return formula(constant);
    }

    Expr shape() {
      return formula(state);
    }

    private static Map<Expr, Integer> merge(Map<Expr, Integer> a, Map<Expr, Integer> b, int power) {
      Map<Expr, Integer> all = new LinkedHashMap<>(a);
      b.forEach((factor, n) -> all.merge(factor, power * n, Integer::sum));
      all.computeIfPresent(MINUS_ONE, (sign, n) -> Math.floorMod(n, 2));
      all.values().removeIf(n -> n == 0);
      return all;
    }

    private static Expr formula(Map<Expr, Integer> factors) {
      Expr above = Expr.ONE;
      Expr below = Expr.ONE;
      for (Map.Entry<Expr, Integer> factor : factors.entrySet()) {
        Expr power =
            Folding.apply(Expr.Op.POW, factor.getKey(), Expr.of(Math.abs(factor.getValue())));
        above = factor.getValue() > 0 ? Folding.times(above, power) : above;
        below = factor.getValue() < 0 ? Folding.times(below, power) : below;
      }
      return below.isOne() ? above : above.div(below);
    }
  }

  private final ReactionSystem system;
  private final Map<String, Expr> healthy;

  private final Coincidences facts;

  /** The factors in the state so far, by the fields that they name. */
  private final Map<List<String>, List<Expr>> seen = new HashMap<>();

  Products(ReactionSystem system, Coincidences facts) {
    this.facts = facts;
    this.system = system;
    healthy = system.healthy();
  }

  List<String> fields(Expr formula) {
    return formula.names().stream().filter(name -> system.place(name) >= 0).toList();
  }

  List<Product> of(Expr formula) {
    return Folding.summands(formula).stream()
        .flatMap(summand -> multipliedOut(factors(summand)).stream())
        .toList();
  }

  private Product factors(Expr f) {
    if (f instanceof Expr.Binary b && (b.op() == Expr.Op.MUL || b.op() == Expr.Op.DIV)) {
      return factors(b.left()).times(factors(b.right()), b.op() == Expr.Op.MUL ? 1 : -1);
    }
    if (f instanceof Expr.Unary u && u.fn() == Expr.Fn.NEG) {
      return factors(u.argument()).negated();
    }
    if (f instanceof Expr.Num n && n.value().signum() < 0) {
      return factors(Expr.of(n.value().negate())).negated();
    }
    return f.isOne()
        ? Product.ONE
        : fields(f).isEmpty()
            ? new Product(Map.of(f, 1), Map.of())
            : new Product(Map.of(), Map.of(firstAlike(f), 1));
  }

  /** 1 + aI and 1 + bI are one factor where a = b, as they are with the numbers typed in. */
  private Expr firstAlike(Expr factor) {
    List<Expr> others = seen.computeIfAbsent(fields(factor), key -> new ArrayList<>());
    Optional<Expr> first = others.stream().filter(old -> facts.areAlike(old, factor)).findFirst();
    if (first.isEmpty()) {
      others.add(factor);
    }
    return first.orElse(factor);
  }

  private List<Product> multipliedOut(Product product) {
    List<Product> all = List.of(new Product(product.constant(), Map.of()));
    for (Map.Entry<Expr, Integer> factor : product.state().entrySet()) {
      Product whole = new Product(Map.of(), Map.of(factor.getKey(), factor.getValue()));
      boolean sum = factor.getValue() == 1 && Folding.summands(factor.getKey()).size() > 1;
      List<Product> parts = sum ? of(factor.getKey()) : List.of(whole);
      Product rest = product.times(whole, -1);
      boolean apart =
          rest.state().isEmpty()
              || (rest.shape() instanceof Expr.Name
                  && parts.stream()
                      .allMatch(
                          part ->
                              part.state().keySet().stream().allMatch(Expr.Name.class::isInstance)))
              || parts.stream().allMatch(this::vanishes)
              || (!isInfected(rest)
                  && parts.stream().allMatch(part -> vanishes(part) || !isInfected(part)));
      List<Product> taken =
          apart && (long) all.size() * parts.size() <= MOST ? parts : List.of(whole);
      all = all.stream().flatMap(a -> taken.stream().map(b -> a.times(b, 1))).toList();
    }
    return all;
  }

  private boolean vanishes(Product product) {
    return system.substitute(product.shape(), healthy).isZero();
  }

  private boolean isInfected(Product product) {
    return product.shape().names().stream().anyMatch(healthy::containsKey);
  }
}
