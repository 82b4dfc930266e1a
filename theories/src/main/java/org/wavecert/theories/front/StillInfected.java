package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.filter;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.interval.Interval.point;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Folding;
import org.wavecert.checks.algebra.OrthantAlgebra;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.structure.Fields;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.kernel.Displacement;
import org.wavecert.theories.kernel.Displacement.Kind;

/** That infected compartments which do not diffuse have no zero: what feeds them is positive. */
@Lemma("contraction#positivity")
public record StillInfected(WaveEquations equations, Replay replay) {
  /** A value of a standard variable that lies far out in its support, where that is unbounded. */
  private static final double FAR = 1e12;

  /** Given that nothing is negative, and that the {@code known} compartments are positive. */
  public boolean arePositive(List<Integer> doubtful, Set<Integer> known) {
    int n = equations.size();
    Set<Integer> positive = new HashSet<>(known);
    close(positive, f -> f >= n || direction(f) != 0);
    List<Integer> rest = filter(doubtful, k -> !positive.contains(k));
    Set<Integer> beyond = new HashSet<>(concat(positive, rest));
    // From here on: positive at the last point where one of the rest vanishes.
    int side = rest.isEmpty() ? 1 : direction(rest.get(0));
    positive.addAll(
        where(
            equations.fields(), f -> f >= n && looksDownstream(f, side) && isPositive(f, beyond)));
    close(positive, rest::contains);
    return all(rest, k -> side != 0 && direction(k) == side && positive.contains(k));
  }

  /** The sign of w, or 0 if that is not known. */
  private int direction(int k) {
    return equations.speed(k).isPositive() ? 1 : equations.speed(k).isNegative() ? -1 : 0;
  }

  /** Adds each of some fields whose formula these make positive. */
  private void close(Set<Integer> positive, IntPredicate allowed) {
    for (int round = 0; round < equations.fields(); round++) {
      for (int f = 0; f < equations.fields(); f++) {
        if (!positive.contains(f) && allowed.test(f) && isPositive(f, positive)) {
          positive.add(f);
        }
      }
    }
  }

  /** Whether side · Z is negative with a positive probability. */
  private boolean looksDownstream(int field, int side) {
    Interval least = Interval.ZERO;
    for (Displacement law : Displacement.of(equations.kernel(field), equations.edge().speed())) {
      double from = law.kind() == Kind.GAUSSIAN ? -FAR : 0;
      double to = law.kind() == Kind.POINT || law.kind() == Kind.UNIFORM ? 1 : FAR;
      least =
          least.add(law.at(point(from)).mul(point(side)).min(law.at(point(to)).mul(point(side))));
    }
    return least.isNegative();
  }

  /**
   * Of a reaction where its own compartment is 0, or of an average's argument, where some of the
   * fields are positive.
   */
  private boolean isPositive(int field, Set<Integer> positive) {
    Set<Integer> given = Set.copyOf(positive);
    return replay.holds(
        List.of("positive", field, given), fields -> isPositive(fields, field, given));
  }

  private static boolean isPositive(Fields fields, int field, Set<Integer> positive) {
    OrthantAlgebra algebra = fields.algebra;
    IntPredicate chosen = v -> positive.contains(fields.field(v));
    Predicate<List<Expr>> shown =
        parts ->
            all(parts, f -> algebra.nonNegative(fields.without(field, f)))
                && any(parts, f -> algebra.hasPositiveTerm(fields.without(field, f), chosen));
    Expr formula = fields.system.formula(field);
    return shown.test(Folding.summands(formula)) || shown.test(List.of(formula));
  }
}
