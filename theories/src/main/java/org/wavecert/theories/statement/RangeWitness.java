package org.wavecert.theories.statement;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.wavecert.certificates.Witness;

/** The witnesses on parameter ranges. */
public interface RangeWitness {
  /** Bounds on R0 and c* that hold for all parameters in the model's ranges. */
  record Region(List<Ranges.Bounds> bounds) implements Witness {}

  /** Two points of the ranges with different answers. */
  record Mixed(Ranges.Site first, Ranges.Site second) implements Witness {}

  /**
   * A quantity rises, or falls, strictly with a parameter: cells that cover the parameter's range,
   * or else two points that refute it.
   */
  record Monotone(
      Ranges.Threshold quantity,
      String parameter,
      boolean rising,
      List<Ranges.Cell> cells,
      List<Ranges.Site> counterexample)
      implements Witness {}

  /**
   * Cells that cover the ranges, to enclose λ*, the roots and the endemic state, and the
   * derivatives of some thresholds.
   */
  record Survey(List<Ranges.Threshold> slopes, List<Partitions.Piece> pieces) implements Witness {}

  /** Cells that cover the ranges, on each of which a claim is decided. */
  record Partition(List<Partitions.Piece> pieces) implements Witness {}

  /**
   * A point of the ranges that decides a claim: a fraction for each range, 0 where none is given.
   */
  record Instance(Map<String, BigDecimal> at, Partitions.Guess guess) implements Witness {}

  /** Two fractions of a model's one range, between which an equation has a solution. */
  record Bracket(BigDecimal from, BigDecimal to, Partitions.Guess guess) implements Witness {}
}
