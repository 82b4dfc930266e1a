package org.wavecert.candidates.partition;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavecert.certificates.Verdict;
import org.wavecert.certificates.Witness;
import org.wavecert.interval.Interval;
import org.wavecert.theories.partition.CellValues;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.partition.MeanValue;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Condition;
import org.wavecert.theories.statement.Partitions;
import org.wavecert.theories.statement.Quantities;
import org.wavecert.theories.statement.RangeWitness;

/**
 * Looks for a point of the ranges at which a condition holds, or else for cells on all of which it
 * fails.
 */
public final class ClaimSearch {
  private static final int MOST_CELLS = 25_000;

  /** The gradients lead to corners from so many cells. */
  private static final int EXPLORED = 8;

  private static final int HALVINGS = 56;

  /** A witness, or else the share of the ranges on which the condition is proved to fail. */
  public record Found(Optional<Witness> witness, double share) {}

  private final Domain domain;
  private final Condition condition;
  private final Guesses guesses;

  private ClaimSearch(Domain domain, Condition condition) {
    this.domain = domain;
    this.condition = condition;
    guesses =
        new Guesses(
            domain,
            condition.names().stream().flatMap(name -> Quantities.parse(name).stream()).toList());
  }

  public static Found find(Domain domain, Condition condition) {
    return new ClaimSearch(domain, condition).find();
  }

  /** The largest cells come first, so that no hard corner uses up the budget. */
  private Found find() {
    double cells = Math.min(MOST_CELLS, domain.affordableCells(domain.formulas(condition)) / 2);
    if (cells < 1) {
      return new Found(Optional.empty(), 0);
    }
    CellTree root = new CellTree(domain, guesses);
    Deque<CellTree> open = new ArrayDeque<>(List.of(root));
    double share = 0;
    boolean complete = true;
    for (int seen = 0, leaves = 1; !open.isEmpty(); seen++) {
      CellTree cell = open.remove();
      CellValues values = cell.values();
      if (values.decide(condition) == Verdict.REFUTED) {
        share += Math.scalb(1.0, -cell.depth);
        continue;
      }
      CellValues centre = cell.atCentre();
      Optional<Witness> point =
          centre.decide(condition) == Verdict.PROVED
              ? Optional.of(new RangeWitness.Instance(centre.cell().corner(), cell.guess))
              : seen < EXPLORED ? explore(cell, centre) : Optional.empty();
      if (point.isPresent()) {
        return new Found(point, share);
      }
      // Where a quantity is missing at the centre, the cells can never all be decided.
      boolean missing =
          condition.comparisons().stream()
                  .anyMatch(less -> !centre.of(less.gap()).range().isBounded())
              && centre.decide(condition) == Verdict.UNDECIDED;
      if (leaves < cells && cell.canBeCut() && !(missing && cell.depth >= 6)) {
        leaves++;
        open.addAll(
            cell.cut(
                values,
                condition.comparisons().stream()
                    .filter(less -> values.decide(less) == Verdict.UNDECIDED)
                    .map(Condition.Less::gap)
                    .toList()));
      } else {
        complete = false;
      }
    }
    return new Found(
        complete ? Optional.of(new RangeWitness.Partition(root.pieces())) : Optional.empty(),
        share);
  }

  /**
   * Goes to the corner at which a comparison is most likely to turn, and if it does, halves the way
   * back. That finds a thin band too.
   */
  private Optional<Witness> explore(CellTree cell, CellValues centre) {
    CellValues near = cell.around(centre.cell());
    List<String> free = cell.box.free();
    for (Condition.Less less : condition.comparisons()) {
      MeanValue gap = near.of(less.gap());
      for (boolean up :
          gap.gradient().stream().allMatch(Interval::isBounded)
              ? List.of(gap.centre().mid() < 0)
              : List.of(false, true)) {
        Map<Boolean, List<String>> ends =
            IntStream.range(0, free.size())
                .boxed()
                .collect(
                    Collectors.partitioningBy(
                        j -> gap.gradient().get(j).mid() < 0 ? !up : up,
                        Collectors.mapping(free::get, Collectors.toList())));
        Optional<Witness> found =
            between(
                centre,
                cell.box.pinned(
                    ends.getOrDefault(false, List.of()), ends.getOrDefault(true, List.of())),
                less,
                cell.guess);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Witness> between(
      CellValues start, Box end, Condition.Less less, Partitions.Guess near) {
    Map<String, BigDecimal> from = start.cell().corner();
    Map<String, BigDecimal> to = end.corner();
    Map<String, BigDecimal> at = to;
    Verdict home = start.decide(less);
    Partitions.Guess guess = near;
    for (int k = 0; k < HALVINGS; k++) {
      Box point = Box.point(domain.model(), at).orElseThrow();
      guess = guesses.at(point, guess);
      CellValues values = domain.on(point, guess);
      if (values.decide(condition) == Verdict.PROVED) {
        return Optional.of(new RangeWitness.Instance(at, guess));
      }
      boolean same = values.decide(less) == home;
      if (same && k == 0) {
        break;
      }
      from = same ? at : from;
      to = same ? to : at;
      Map<String, BigDecimal> middle = new LinkedHashMap<>(from);
      to.forEach(
          (name, x) -> middle.merge(name, x, (a, b) -> a.add(b).multiply(new BigDecimal("0.5"))));
      at = middle;
    }
    return Optional.empty();
  }
}
