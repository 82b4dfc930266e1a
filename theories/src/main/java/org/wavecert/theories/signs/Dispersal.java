package org.wavecert.theories.signs;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wavecert.certificates.formula.Derivative;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.certificates.formula.Rewriting;
import org.wavecert.certificates.model.Kernel;
import org.wavecert.certificates.model.Law;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Shape;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.verdict.Lemma;

/**
 * A reaction as Σ k(K∗U − U) + f, over the averages of its own compartment whose coefficient k is a
 * constant that is not negative.
 *
 * @param rates each k, by its kernel
 * @param velocity the drift, plus kh for each shift by h
 */
@Lemma("all-speeds#dispersal")
record Dispersal(Map<Kernel<Expr>, Expr> rates, Expr rest, Expr velocity) {
  static Dispersal of(Fields fields, int k) {
    ReactionSystem system = fields.system;
    Expr reaction = system.formula(k);
    Expr velocity = system.compartments().get(k).drift();
    Map<Kernel<Expr>, Expr> rates = new LinkedHashMap<>();
    Map<String, Expr> local = new HashMap<>();
    for (int a : averagesOf(fields, k)) {
      Expr rate = Derivative.of(reaction, system.fields().get(a));
      if (fields.system.named(rate).stream().mapToInt(Integer::intValue).findAny().isEmpty()
          && fields.sign(rate).has(1)) {
        Kernel<Expr> kernel = system.averages().get(a - fields.system.names().size()).kernel();
        rates.put(kernel, rate);
        local.put(system.fields().get(a), Expr.name(system.names().get(k)));
        if (kernel.space().shape() == Shape.SHIFT) {
          velocity = Folding.plus(velocity, rate.mul(kernel.space().value(0)));
        }
      }
    }
    return new Dispersal(rates, Rewriting.replace(reaction, local), velocity);
  }

  static List<Integer> averagesOf(Fields fields, int k) {
    Expr own = Expr.name(fields.system.names().get(k));
    return IntStream.range(fields.system.names().size(), fields.system.fields().size())
        .filter(a -> fields.system.formula(a).equals(own))
        .boxed()
        .toList();
  }

  /** Whether some jump takes the compartment to the left, at once. */
  boolean jumpsLeft(Fields fields) {
    return rates.entrySet().stream()
        .anyMatch(
            jump -> {
              Law<Expr> space = jump.getKey().space();
              return jump.getKey().time().equals(Kernel.NONE.time())
                  && !List.of(Shape.POINT, Shape.HEAT).contains(space.shape())
                  && fields.sign(space.value(0)).hasStrictly(1)
                  && fields.sign(jump.getValue()).hasStrictly(1);
            });
  }
}
