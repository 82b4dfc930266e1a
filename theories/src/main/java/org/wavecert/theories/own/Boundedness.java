package org.wavecert.theories.own;

import java.util.HashSet;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.ReactionSystem.Species;
import org.wavecert.checks.structure.StructureChecks;
import org.wavecert.checks.verdict.Check;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Rational;
import org.wavecert.theories.form.Forms;
import org.wavecert.theories.orthant.Regularity;
import org.wavecert.theories.symbolic.Form;
import org.wavecert.theories.symbolic.Order;
import org.wavecert.theories.symbolic.Scaled;

/** The three ways in which a wave between the functions is bounded, given the other hypotheses. */
@Lemma({"own-barriers#the-theorem", "own-barriers#upper-functions-without-a-cap"})
final class Boundedness {
  private final Sandwich sandwich;
  private final Givens givens;
  private final ReactionSystem system;
  private final Form zero;

  /** The compartments whose upper functions are bounded. */
  private final Set<Integer> capped;

  Boundedness(Sandwich sandwich) {
    this.sandwich = sandwich;
    givens = sandwich.givens;
    system = givens.system();
    zero = sandwich.symbols.of(0);
    capped =
        IntStream.range(0, system.names().size())
            .filter(k -> isWithin(k, zero))
            .boxed()
            .collect(Collectors.toSet());
  }

  Check check(Check open, Supplier<OwnChecks.Premise> premise) {
    if (!sandwich.omitsRemoved && capped.size() == system.names().size()) {
      return open.by("the upper functions' leading terms at both ends").provedIf(true);
    }
    if (!sandwich.omitsRemoved && isBalanced()) {
      return open.by("a balance of gains against the losses of bounded compartments")
          .provedIf(true);
    }
    return open.by("the hypotheses of the general form").provedIf(hasGeneralForm(premise.get()));
  }

  /**
   * Whether an upper function is at most a constant times an exponential. It is continuous, so only
   * its ends count.
   */
  private boolean isWithin(int k, Form rate) {
    Order order = sandwich.symbols.orders().of(rate, Rational.ZERO);
    return IntStream.of(-1, 1)
        .allMatch(
            end -> {
              Scaled x = sandwich.barrier(k, 1).leading(end, zero);
              return x.factor().isZero()
                  || (x.factor().isBounded() && x.order().over(order).trend(end).isNonPositive());
            });
  }

  /** With each average whose argument has only these fields. */
  private Set<Integer> withAverages(Set<Integer> compartments) {
    Set<Integer> fields = new HashSet<>(compartments);
    for (int k = system.names().size(); k < system.fields().size(); k++) {
      if (system.formula(k).names().stream()
          .map(system::place)
          .allMatch(field -> field < 0 || fields.contains(field))) {
        fields.add(k);
      }
    }
    return fields;
  }

  private boolean isBalanced() {
    int n = system.names().size();
    Set<Integer> finite = withAverages(capped);
    if (!IntStream.range(n, system.fields().size())
        .allMatch(
            k ->
                finite.contains(k)
                    || givens.kernel(system.averages().get(k - n).kernel()).isPoint())) {
      return false;
    }
    StructureChecks orthant = new StructureChecks(sandwich.precisions);
    Set<Integer> bounded = new HashSet<>(capped);
    while (bounded.size() < n) {
      OptionalInt next =
          IntStream.range(0, n)
              .filter(
                  k ->
                      !bounded.contains(k)
                          && growsSlowly(k)
                          && Regularity.isBalanced(orthant.replay(), k, withAverages(bounded)))
              .findFirst();
      if (next.isEmpty()) {
        return false;
      }
      bounded.add(next.getAsInt());
    }
    return true;
  }

  /**
   * Whether the compartment diffuses, and its upper function has a rate λ at +∞ with dλ ≤ c − a.
   */
  private boolean growsSlowly(int k) {
    Species c = system.compartments().get(k);
    Scaled x = sandwich.barrier(k, 1).leading(1, zero);
    Form diffusion = givens.of(c.diffusion());
    return diffusion.value().isPositive()
        && x.factor().isBounded()
        && givens.relativeSpeed(c).sub(diffusion.mul(x.order().rate())).value().isNonNegative();
  }

  private boolean hasGeneralForm(OwnChecks.Premise known) {
    // That theorem says nothing of the functions of a removed compartment.
    int n = system.names().size();
    return known != OwnChecks.Premise.NONE
        && Forms.general(sandwich.precisions.model()).orElseThrow().system().names().size() == n
        && IntStream.range(0, n)
            .allMatch(
                k ->
                    system.isInfected(k)
                        ? capped.size() == n
                            || (known == OwnChecks.Premise.ABOVE_THE_LINEAR_SPEED
                                && isWithin(k, givens.name(Quantity.LAMBDA_1.label())))
                        : sandwich
                            .barrier(k, 1)
                            .isBelow(
                                sandwich.constant(
                                    Expr.name(
                                        Quantity.Kind.AHEAD.of(system.names().get(k)).label())))
                            .proved());
  }
}
