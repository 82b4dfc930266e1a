package org.wavecert.theories.statement;

/** The parts of the witnesses that cut a model's ranges into cells. */
public final class Partitions {
  private Partitions() {}

  /**
   * Near each quantity at a cell's centre. A 0, or an empty state, offers none.
   *
   * @param pivot the infected compartment, counted from 1, that is kept in Θ's Schur complement
   * @param r0Pivot the same for R0
   * @param secondPivot the same at λ₂, where another compartment may matter most
   */
  public record Guess(
      int r0Pivot,
      int pivot,
      int secondPivot,
      double r0,
      double speed,
      double lambda,
      double first,
      double second,
      double[] endemic) {
    public static final Guess NONE = new Guess(0, 0, 0, 0, 0, 0, 0, 0, new double[0]);
  }

  /** A node of a tree of cells. A partition lists them in preorder. */
  public sealed interface Piece {}

  /** Halves a range. The partitions of the lower and the upper half follow. */
  public record Cut(String parameter) implements Piece {}

  public record Cell(Guess guess) implements Piece {}
}
