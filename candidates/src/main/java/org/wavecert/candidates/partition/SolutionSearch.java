package org.wavecert.candidates.partition;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.Witness;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.partition.CellValues;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.partition.Solutions;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Assertion;
import org.wavecert.theories.statement.Partitions;
import org.wavecert.theories.statement.RangeWitness;

/**
 * Cuts a model's one range until each cell has no zero of a formula or is monotone, and brackets
 * the first zero.
 */
public final class SolutionSearch {
  private static final int MOST_CELLS = 600;
  private static final int ROUGH = 24;
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private record Sample(BigDecimal at, Partitions.Guess guess, Interval gap) {}

  private final Domain domain;
  private final Assertion.Solves claim;
  private final Guesses guesses;

  private SolutionSearch(Domain domain, Assertion.Solves claim) {
    this.domain = domain;
    this.claim = claim;
    guesses =
        new Guesses(
            domain, Stream.concat(Stream.of(Quantity.R0), claim.quantities().stream()).toList());
  }

  /** A bracket if a zero is found, and a partition if it is complete. */
  public static List<Witness> find(Domain domain, Assertion.Solves claim) {
    return new SolutionSearch(domain, claim).find();
  }

  private List<Witness> find() {
    Solutions solutions = new Solutions(domain, claim);
    CellTree root = new CellTree(domain, guesses);
    Deque<CellTree> open = new ArrayDeque<>(List.of(root));
    List<CellTree> suspects = new ArrayList<>();
    boolean complete = true;
    for (double cuts = Math.min(MOST_CELLS, domain.affordableCells(solutions.formulas()) / 4);
        !open.isEmpty(); ) {
      CellTree cell = open.remove();
      CellValues values = cell.values();
      Solutions.Zeros zeros = solutions.on(values);
      // A monotone cell without a zero would count as another run.
      boolean idle =
          zeros != Solutions.Zeros.NONE
              && zeros != Solutions.Zeros.UNKNOWN
              && end(cell, false).gap().mul(end(cell, true).gap()).isPositive();
      // Where c* begins no cell is ever decided, and then the others only have to show a solution.
      complete &=
          !(cell.depth >= ROUGH
              && zeros == Solutions.Zeros.UNKNOWN
              && values.of(Expr.name(Quantity.R0.label())).range().contains(1)
              && !values.of(claim.gap()).range().isBounded());
      if ((zeros == Solutions.Zeros.UNKNOWN || idle)
          && cell.canBeCut()
          && (complete || cell.depth < ROUGH)
          && --cuts > 0) {
        open.addAll(cell.cut(values, List.of(claim.gap())));
      } else if (zeros != Solutions.Zeros.NONE) {
        suspects.add(cell);
        complete &= zeros != Solutions.Zeros.UNKNOWN;
      }
    }
    List<Witness> witnesses = new ArrayList<>();
    suspects.stream()
        .sorted(Comparator.comparing(cell -> cell.box.part(claim.parameter()).lo()))
        .flatMap(cell -> bracket(cell, solutions).stream())
        .findFirst()
        .ifPresent(witnesses::add);
    if (complete) {
      witnesses.add(new RangeWitness.Partition(root.pieces()));
    }
    return witnesses;
  }

  private Sample sample(BigDecimal at, Partitions.Guess near) {
    Box point = Box.point(domain.model(), Map.of(claim.parameter(), at)).orElseThrow();
    Partitions.Guess guess = guesses.at(point, near);
    return new Sample(at, guess, domain.on(point, guess).of(claim.gap()).range());
  }

  private Sample end(CellTree cell, boolean upper) {
    Enclosure part = cell.box.part(claim.parameter());
    return sample(upper ? part.hi() : part.lo(), cell.guess);
  }

  /**
   * Halves the cell until a sign is lost in the rounding, and then steps out from there until both
   * are back.
   */
  private Optional<RangeWitness.Bracket> bracket(CellTree cell, Solutions solutions) {
    Sample low = end(cell, false);
    Sample high = end(cell, true);
    Sample zero = low.gap().contains(0) ? low : high;
    for (int k = 0; k < 200 && low.gap().mul(high.gap()).isNegative(); k++) {
      zero = sample(low.at().add(high.at()).multiply(HALF), zero.guess());
      if (zero.gap().mul(low.gap()).isPositive()) {
        low = zero;
      } else {
        high = zero;
      }
    }
    for (int digits = 16; digits > 3 && zero.gap().contains(0); digits--) {
      BigDecimal centre = zero.at().round(MathContext.DECIMAL128);
      BigDecimal radius = centre.scaleByPowerOfTen(-digits).round(new MathContext(1));
      RangeWitness.Bracket bracket =
          new RangeWitness.Bracket(centre.subtract(radius), centre.add(radius), zero.guess());
      if (solutions.within(bracket).isPresent()) {
        return Optional.of(bracket);
      }
    }
    return Optional.empty();
  }
}
