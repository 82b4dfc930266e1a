package org.wavecert.theories.partition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Condition;
import org.wavecert.theories.statement.RangeWitness;

/** The zeros of a formula in a model's one range. */
@Lemma("ranges#solutions")
public final class Solutions {
  /** What a cell shows of the zeros on it. */
  public enum Zeros {
    NONE,
    RISING,
    FALLING,
    UNKNOWN
  }

  private final Domain domain;
  private final Assertion.Solves claim;

  public Solutions(Domain domain, Assertion.Solves claim) {
    this.domain = domain;
    this.claim = claim;
  }

  /** What a cell counts for in the budget. */
  public int formulas() {
    return domain.formulas(new Condition.Less(Expr.ZERO, claim.gap(), true));
  }

  /**
   * Whether the formula names only what is continuous, in a model whose one range is the claim's.
   */
  private boolean isPosed() {
    return Box.of(domain.model()).free().equals(List.of(claim.parameter()))
        && Set.of(Quantity.R0, Quantity.C_STAR).containsAll(claim.quantities());
  }

  /**
   * Holds a solution, if the formula has opposite signs at the bracket's ends and is defined in
   * between.
   */
  public Optional<Enclosure> within(RangeWitness.Bracket w) {
    if (!isPosed()
        || w.from().signum() < 0
        || w.from().compareTo(w.to()) >= 0
        || w.to().compareTo(BigDecimal.ONE) > 0) {
      return Optional.empty();
    }
    CellValues between =
        domain.on(
            Box.of(domain.model()).with(Map.of(claim.parameter(), new Enclosure(w.from(), w.to()))),
            w.guess());
    MeanValue gap = between.of(claim.gap());
    Interval change =
        gap.gradient().get(0).mul(Interval.of(w.to().subtract(w.from()))).div(Interval.point(2));
    boolean changes = gap.centre().sub(change).mul(gap.centre().add(change)).isNegative();
    return Optional.of(between.of(Expr.name(claim.parameter())).range())
        .filter(value -> changes && value.isBounded() && gap.range().isBounded())
        .map(value -> Enclosure.of(value).outward(16));
  }

  /** Where R0 &lt; 1 there is no c*, and so no solution of an equation in it. */
  public Zeros on(CellValues cell) {
    MeanValue gap = cell.of(claim.gap());
    if (gap.range().isPositive()
        || gap.range().isNegative()
        || (claim.quantities().contains(Quantity.C_STAR)
            && cell.of(Expr.name(Quantity.R0.label())).range().hi() < 1)) {
      return Zeros.NONE;
    }
    Interval slope = gap.range().isBounded() ? gap.gradient().get(0) : Interval.UNDEFINED;
    return slope.isPositive() ? Zeros.RISING : slope.isNegative() ? Zeros.FALLING : Zeros.UNKNOWN;
  }

  /**
   * The most solutions that the cells allow: one for each run of cells that are strictly monotone
   * in one way.
   */
  public int atMost(RangeWitness.Partition w) {
    List<Zeros> cells = new ArrayList<>(List.of(Zeros.NONE));
    return isPosed()
            && domain.covers(w.pieces(), formulas(), cell -> cells.add(on(cell)))
            && !cells.contains(Zeros.UNKNOWN)
        ? (int)
            IntStream.range(1, cells.size())
                .filter(k -> cells.get(k) != Zeros.NONE && cells.get(k) != cells.get(k - 1))
                .count()
        : Integer.MAX_VALUE;
  }
}
