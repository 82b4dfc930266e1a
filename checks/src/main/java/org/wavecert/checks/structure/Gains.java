package org.wavecert.checks.structure;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.certificates.model.ReactionSystem;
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

  /** Empty if they are. */
  static Optional<Blame> blame(Fields fields) {
    return new Gains(fields).blame();
  }

  private Optional<Blame> blame() {
    ReactionSystem system = fields.system;
    int compartments = system.names().size();
    for (int k = 0; k < system.fields().size(); k++) {
      if (k < compartments ? system.isInfected(k) : blame(k, -1).isEmpty()) {
        infected.add(fields.number(k));
      }
    }
    return IntStream.range(0, compartments)
        .filter(system::isInfected)
        .mapToObj(k -> blame(k, fields.number(k)))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** But for the terms that have the variable {@code own} as a factor. */
  private Optional<Blame> blame(int field, int own) {
    OrthantAlgebra algebra = fields.algebra;
    return Fields.blame(
        field,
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
