package org.wavecert.checks.structure;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.where;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.algebra.Sign;
import org.wavecert.checks.verdict.Lemma;

/**
 * Each infected reaction is a rate times its own compartment, plus gains: coefficients ≥ 0 times
 * the infected, perhaps under kernels.
 */
@Lemma("slow-waves#rates-and-gains")
final class Gains {
  private Gains() {}

  /** Empty if they are. */
  static Optional<Blame> blame(Fields fields) {
    ReactionSystem system = fields.system;
    int n = system.names().size();
    // The variables that are infected compartments, or averages of gains.
    Set<Integer> infected = new HashSet<>();
    for (int k = 0; k < system.fields().size(); k++) {
      if (k < n ? system.isInfected(k) : blame(fields, k, -1, infected).isEmpty()) {
        infected.add(fields.number(k));
      }
    }
    return where(n, system::isInfected).stream()
        .flatMap(k -> blame(fields, k, fields.number(k), infected).stream())
        .findFirst();
  }

  /** But for the terms that have the variable {@code own} as a factor. */
  private static Optional<Blame> blame(Fields fields, int field, int own, Set<Integer> infected) {
    Predicate<Expr> holds = part -> areGains(fields.of(part), fields.algebra, own, infected);
    return Fields.blame(field, fields.system.formula(field), holds);
  }

  private static boolean areGains(
      Fraction f, OrthantAlgebra algebra, int own, Set<Integer> infected) {
    int side = algebra.signBelow(f);
    Map<List<Integer>, Sign> terms = algebra.coefficients(f.numerator());
    terms.keySet().removeIf(monomial -> monomial.contains(own));
    return all(terms.values(), sign -> side != 0 && sign.has(side))
        && all(terms.keySet(), m -> algebra.isNonNegative(m) && any(m, infected::contains));
  }
}
