package org.wavecert.candidates.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Quantity;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Interval;
import org.wavecert.theories.partition.CellValues;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.partition.Hulls;
import org.wavecert.theories.statement.RangeWitness;
import org.wavecert.theories.statement.Ranges;

/**
 * Cuts the ranges until each quantity's hull is little wider than its values at the cells' centres.
 */
public final class SurveySearch {
  /** As a share of the quantity's spread, on each side. */
  private static final double SLACK = 0.02;

  private record Leaf(CellTree cell, CellValues values, List<Interval> ranges) {}

  private final List<Expr> formulas;

  /** What each quantity is seen to take. */
  private final Interval[] seen;

  private SurveySearch(List<Expr> formulas, CellValues centre) {
    this.formulas = formulas;
    seen = formulas.stream().map(f -> centre.of(f).range()).toArray(Interval[]::new);
  }

  /**
   * With at most so many cells. It leaves out what is missing at the centre or at the lowest or
   * highest corner, and is empty if that is all.
   */
  public static Optional<RangeWitness.Survey> find(
      Domain domain, List<Ranges.Threshold> slopes, int mostCells) {
    List<Quantity> all = Hulls.surveyed(domain.model(), slopes);
    double cells = Math.min(mostCells, domain.affordableCells(all.size()) / 8);
    if (domain.affordableCells(all.size()) < 1) {
      return Optional.empty();
    }
    Guesses broad = new Guesses(domain, all);
    CellTree whole = new CellTree(domain, broad);
    List<CellValues> points =
        Stream.of(
                whole.box.centre(),
                whole.box.pinned(whole.box.free(), List.of()),
                whole.box.pinned(List.of(), whole.box.free()))
            .limit(whole.box.free().isEmpty() ? 1 : 3)
            .map(point -> domain.on(point, broad.at(point, whole.guess)))
            .toList();
    List<Quantity> wanted =
        all.stream()
            .filter(
                q ->
                    points.stream()
                        .allMatch(point -> point.of(Expr.name(q.label())).range().isBounded()))
            .toList();
    return find(domain, slopes, wanted, points, cells);
  }

  /**
   * What the cells do not suffice for would have used them all up, so the others get a second try
   * without it.
   */
  private static Optional<RangeWitness.Survey> find(
      Domain domain,
      List<Ranges.Threshold> slopes,
      List<Quantity> wanted,
      List<CellValues> points,
      double cells) {
    CellTree root = new CellTree(domain, new Guesses(domain, wanted));
    SurveySearch search =
        new SurveySearch(Lists.map(wanted, q -> Expr.name(q.label())), points.get(0));
    points.forEach(search::see);
    List<Leaf> leaves = search.refine(root, cells);
    List<Quantity> enclosed =
        IntStream.range(0, wanted.size())
            .filter(k -> leaves.stream().allMatch(leaf -> leaf.ranges().get(k).isBounded()))
            .mapToObj(wanted::get)
            .toList();
    if (enclosed.isEmpty()) {
      return Optional.empty();
    }
    return enclosed.size() < wanted.size()
        ? find(domain, slopes, enclosed, points, cells)
        : Optional.of(new RangeWitness.Survey(slopes, root.pieces()));
  }

  private void see(CellValues point) {
    Arrays.setAll(
        seen,
        k ->
            point.of(formulas.get(k)).range().isBounded()
                ? seen[k].hull(point.of(formulas.get(k)).range())
                : seen[k]);
  }

  private Leaf leaf(CellTree cell) {
    see(cell.atCentre());
    CellValues values = cell.values();
    return new Leaf(cell, values, Lists.map(formulas, f -> values.of(f).range()));
  }

  /**
   * How far a quantity's enclosure sticks out, in units of what is allowed. A constant is allowed a
   * little of its size.
   */
  private double excess(Leaf leaf, int k) {
    Interval range = leaf.ranges().get(k);
    double allowed = Math.max(SLACK * Math.max(seen[k].width(), SLACK * seen[k].mag()), 1e-9);
    return range.isBounded()
        ? Math.max(range.hi() - seen[k].hi(), seen[k].lo() - range.lo()) / allowed
        : 1e12 / (1 + leaf.cell().depth);
  }

  private double excess(Leaf leaf) {
    return IntStream.range(0, seen.length).mapToDouble(k -> excess(leaf, k)).max().orElse(0);
  }

  /** Each round cuts the worst eighth of the cells that stick out. */
  private List<Leaf> refine(CellTree root, double cells) {
    List<Leaf> leaves = new ArrayList<>(List.of(leaf(root)));
    while (true) {
      double[] excesses =
          leaves.stream().mapToDouble(leaf -> leaf.cell().canBeCut() ? excess(leaf) : 0).toArray();
      List<Integer> worst =
          IntStream.range(0, excesses.length)
              .filter(j -> excesses[j] > 1)
              .boxed()
              .sorted(Comparator.comparingDouble(j -> -excesses[j]))
              .limit((long) Math.max(0, Math.min(cells - leaves.size(), 1 + (leaves.size() >> 3))))
              .toList();
      if (worst.isEmpty()) {
        return leaves;
      }
      for (int j : worst) {
        Leaf leaf = leaves.get(j);
        double most = excess(leaf);
        List<CellTree> halves =
            leaf.cell()
                .cut(
                    leaf.values(),
                    IntStream.range(0, seen.length)
                        .filter(k -> excess(leaf, k) >= most / 2)
                        .mapToObj(formulas::get)
                        .toList());
        leaves.set(j, leaf(halves.get(0)));
        leaves.add(leaf(halves.get(1)));
      }
    }
  }
}
