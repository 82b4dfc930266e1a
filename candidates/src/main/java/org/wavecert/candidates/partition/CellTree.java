package org.wavecert.candidates.partition;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.interval.Enclosure;
import org.wavecert.interval.Interval;
import org.wavecert.theories.partition.CellValues;
import org.wavecert.theories.partition.Domain;
import org.wavecert.theories.partition.MeanValue;
import org.wavecert.theories.range.Box;
import org.wavecert.theories.statement.Partitions;

/** A partition that is being refined. */
final class CellTree {
  final Box box;
  final Partitions.Guess guess;
  final int depth;
  private final Domain domain;
  private final Guesses guesses;
  private String cut = "";
  private List<CellTree> halves = List.of();

  private CellTree(Domain domain, Guesses guesses, Box box, Partitions.Guess near, int depth) {
    this.domain = domain;
    this.guesses = guesses;
    this.box = box;
    this.depth = depth;
    guess = guesses.at(box.centre(), near);
  }

  CellTree(Domain domain, Guesses guesses) {
    this(domain, guesses, Box.of(domain.model()), Partitions.Guess.NONE, 0);
  }

  CellValues values() {
    return domain.on(box, guess);
  }

  CellValues atCentre() {
    return domain.on(box.centre(), guess);
  }

  /** Whether a cut could still gain anything in doubles. */
  boolean canBeCut() {
    return depth < Domain.MAX_DEPTH && box.free().stream().anyMatch(name -> width(name) > 1e-14);
  }

  private double width(String name) {
    return box.part(name).hi().subtract(box.part(name).lo()).doubleValue();
  }

  /**
   * Halves the range that some formulas depend on most. Where that is not known, it is the one that
   * is widest for its size.
   */
  List<CellTree> cut(CellValues values, List<Expr> formulas) {
    List<String> free = box.free();
    List<MeanValue> all = Lists.map(formulas, values::of);
    boolean known =
        all.stream()
            .allMatch(
                value ->
                    value.range().isBounded()
                        && value.gradient().stream().allMatch(Interval::isBounded));
    Set<String> used = free.size() == 1 || known ? Set.of() : matter(formulas);
    cut =
        free.get(
            IntStream.range(0, free.size())
                .filter(j -> width(free.get(j)) > 1e-14)
                .boxed()
                .max(
                    Comparator.comparingDouble(
                        j -> {
                          MeanValue parameter = values.of(Expr.name(free.get(j)));
                          return known
                              ? width(free.get(j))
                                  * all.stream()
                                      .mapToDouble(
                                          value ->
                                              value.gradient().get(j).mag()
                                                  / Math.max(
                                                      value.range().width(), Double.MIN_NORMAL))
                                      .sum()
                              : (used.contains(free.get(j)) ? 1 : 1e-3)
                                  * width(free.get(j))
                                  * parameter.gradient().get(j).mag()
                                  / Math.max(parameter.range().mag(), Double.MIN_NORMAL);
                        }))
                .orElseThrow());
    halves =
        Lists.tabulate(
            2, side -> new CellTree(domain, guesses, box.half(cut, side == 1), guess, depth + 1));
    return halves;
  }

  /** The ranges that the formulas are not seen to ignore, near the centre. */
  private Set<String> matter(List<Expr> formulas) {
    CellValues near = around(box.centre());
    List<String> free = near.cell().free();
    return IntStream.range(0, free.size())
        .filter(j -> formulas.stream().anyMatch(f -> !near.of(f).gradient().get(j).isZero()))
        .mapToObj(free::get)
        .collect(Collectors.toSet());
  }

  /** A tiny cell at a point inside this one, for gradients there. */
  CellValues around(Box point) {
    Map<String, Enclosure> parts = new HashMap<>();
    for (String name : box.free()) {
      BigDecimal at = point.part(name).lo();
      parts.put(
          name, new Enclosure(at, at.add(box.part(name).hi().subtract(at).scaleByPowerOfTen(-9))));
    }
    return domain.on(box.with(parts), guess);
  }

  List<Partitions.Piece> pieces() {
    List<Partitions.Piece> pieces =
        new ArrayList<>(
            List.of(halves.isEmpty() ? new Partitions.Cell(guess) : new Partitions.Cut(cut)));
    halves.forEach(half -> pieces.addAll(half.pieces()));
    return pieces;
  }
}
