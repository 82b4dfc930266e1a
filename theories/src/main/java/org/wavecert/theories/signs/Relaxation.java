package org.wavecert.theories.signs;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.algebra.Fraction;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.structure.Blame;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.theories.orthant.Ahead;

/** Without infected, the other compartments in turn do not move away from their values ahead. */
@Lemma({"all-speeds#the-hypotheses", "outbreak#the-infected-themselves"})
final class Relaxation {
  /** The compartments in order, as far as there is one. */
  record Result(List<Integer> order, Optional<Blame> blame) {}

  private final Fields fields;

  private final boolean recovers;
  private final Set<Integer> settled = new HashSet<>();

  private Relaxation(Fields fields, boolean recovers) {
    this.fields = fields;
    this.recovers = recovers;
  }

  /** If it {@code recovers}, each does so at a positive rate, and names no later one. */
  static Result of(Fields fields, boolean recovers) {
    return new Relaxation(fields, recovers).order();
  }

  private Result order() {
    List<Integer> order = new ArrayList<>();
    List<Integer> left = new ArrayList<>();
    IntStream.range(0, fields.system.fields().size())
        .forEach(k -> (fields.system.isInfected(k) ? settled : left).add(k));
    for (int before = -1; before < settled.size(); ) {
      before = settled.size();
      for (int k : List.copyOf(left)) {
        boolean average = k >= fields.system.names().size();
        if (average
            ? fields.system.named(fields.system.formula(k)).stream()
                .mapToInt(Integer::intValue)
                .allMatch(settled::contains)
            : blame(k).isEmpty()) {
          settled.add(k);
          left.remove(Integer.valueOf(k));
          order.addAll(average ? List.of() : List.of(k));
        }
      }
    }
    return new Result(order, left.stream().findFirst().flatMap(this::blame));
  }

  private Optional<Blame> blame(int k) {
    OrthantAlgebra algebra = fields.algebra;
    Expr rest = Dispersal.of(fields, k).rest();
    if (recovers
        && !(fields.system.named(rest).stream()
                .mapToInt(Integer::intValue)
                .allMatch(j -> j == k || settled.contains(j))
            && algebra.sign(Ahead.of(fields).slope(rest, k)).hasStrictly(-1))) {
      return Optional.of(new Blame(k, rest));
    }
    // The parts are taken from their values ahead, which add up to 0.
    BiFunction<Expr, Fraction, Fraction> change =
        (part, own) ->
            fields
                .of(
                    part,
                    j ->
                        j == k
                            ? own
                            : settled.contains(j) ? Ahead.of(fields).value(j) : fields.variable(j))
                .sub(fields.of(part, Ahead.of(fields)::value));
    Fraction above = Ahead.of(fields).value(k).add(Ahead.of(fields).excess(k));
    return Fields.blame(k, rest, part -> algebra.nonNegative(change.apply(part, above).neg()))
        .or(
            () ->
                Ahead.of(fields).value(k).isZero()
                    ? Optional.empty()
                    : Fields.blame(
                        k,
                        rest,
                        part ->
                            algebra.nonNegative(change.apply(part, Ahead.of(fields).below(k)))));
  }
}
