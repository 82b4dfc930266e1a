package org.wavecert.checks.structure;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wavecert.certificates.Derivative;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Law;
import org.wavecert.certificates.ReactionSystem;
import org.wavecert.certificates.Rewriting;
import org.wavecert.certificates.Shape;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Lemma;

/** The compartments that no wave takes above their values ahead. */
@Lemma("slow-waves#ceilings")
final class Ceilings {
  private final Fields fields;
  private final ReactionSystem system;
  private final OrthantAlgebra algebra;
  private final Set<Integer> capped = new HashSet<>();

  Ceilings(Fields fields) {
    this.fields = fields;
    system = fields.system;
    algebra = fields.algebra;
    for (boolean more = true; more; ) {
      more = false;
      for (int k = 0; k < system.names().size(); k++) {
        if (!system.isInfected(k) && !capped.contains(k) && staysBelow(k)) {
          capped.add(k);
          capped.addAll(averagesOf(k));
          more = true;
        }
      }
    }
  }

  /** A field at any value that it can take: a/(1 + y) runs through (0, a]. */
  Fraction within(int field) {
    return capped.contains(field)
        ? fields
            .ahead(field)
            .div(
                algebra
                    .of(1)
                    .add(algebra.variable(List.of("below", field), Sign.NON_NEGATIVE, false)))
        : fields.variable(field);
  }

  /** A field at its ceiling, if it has one. */
  Fraction atTop(int field) {
    return capped.contains(field) ? fields.ahead(field) : fields.variable(field);
  }

  private List<Integer> averagesOf(int k) {
    return IntStream.range(system.names().size(), system.fields().size())
        .filter(a -> system.formula(a).equals(Expr.name(system.names().get(k))))
        .boxed()
        .toList();
  }

  /** Apart from its dispersal, the reaction is not positive above the value ahead. */
  private boolean staysBelow(int k) {
    Expr reaction = system.formula(k);
    Fraction velocity = fields.of(system.compartments().get(k).drift());
    Map<String, Expr> dispersal = new HashMap<>();
    for (int a : averagesOf(k)) {
      Expr rate = Derivative.of(reaction, system.fields().get(a));
      if (fields.in(rate).findAny().isEmpty() && algebra.sign(fields.of(rate)).has(1)) {
        dispersal.put(system.fields().get(a), Expr.name(system.names().get(k)));
        Law<Expr> space = system.averages().get(a - system.names().size()).kernel().space();
        velocity =
            space.shape() == Shape.SHIFT
                ? velocity.add(fields.of(rate.mul(space.value(0))))
                : velocity;
      }
    }
    Expr rest = Rewriting.replace(reaction, dispersal);
    Fraction excess = algebra.variable(List.of("above", k), Sign.NON_NEGATIVE, true);
    Function<Expr, Fraction> fall =
        part ->
            fields
                .of(part, fields::ahead)
                .sub(fields.of(part, j -> j == k ? fields.ahead(k).add(excess) : within(j)));
    if (algebra.sign(velocity).has(-1)) {
      return Fields.inParts(rest, part -> algebra.nonNegative(fall.apply(part)));
    }
    // The walk may drift away from the state ahead, so the excess has to decay.
    Fraction decay = fields.slope(rest, k).div(algebra.of(-2));
    return algebra.sign(decay).hasStrictly(1)
        && algebra.nonNegative(fall.apply(rest).sub(decay.mul(excess)));
  }
}
