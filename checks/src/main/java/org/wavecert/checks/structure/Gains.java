package org.wavecert.checks.structure;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.certificates.ReactionSystem;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.verdict.Lemma;

/**
 * Each infected reaction is a rate times its own compartment, plus gains: coefficients ≥ 0 times
 * the infected, perhaps under kernels.
 */
@Lemma("slow-waves#rates-and-gains")
final class Gains {
  private final Fields fields;

  /** The variables that are infected compartments, or averages of gains. */
  private final Set<Integer> infected = new HashSet<>();

  private Gains(Fields fields) {
    this.fields = fields;
  }

  static boolean hold(Fields fields) {
    return new Gains(fields).hold();
  }

  private boolean hold() {
    ReactionSystem system = fields.system;
    int compartments = system.names().size();
    for (int k = 0; k < system.fields().size(); k++) {
      if (k < compartments ? system.isInfected(k) : areGains(k, -1)) {
        infected.add(fields.number(k));
      }
    }
    return IntStream.range(0, compartments)
        .filter(system::isInfected)
        .allMatch(k -> areGains(k, fields.number(k)));
  }

  /** But for the terms that have the variable {@code own} as a factor. */
  private boolean areGains(int field, int own) {
    OrthantAlgebra algebra = fields.algebra;
    return Fields.inParts(
        fields.system.formula(field),
        part -> {
          Fraction f = fields.of(part);
          int side = algebra.signBelow(f);
          return algebra.coefficients(f.numerator()).entrySet().stream()
              .allMatch(
                  term ->
                      term.getKey().contains(own)
                          || (side != 0
                              && term.getValue().has(side)
                              && algebra.isNonNegative(term.getKey())
                              && term.getKey().stream().anyMatch(infected::contains)));
        });
  }
}
