package org.wavecert.checks.line;

import static org.wavecert.interval.Interval.point;

import org.wavecert.interval.Interval;

/**
 * A uniform mesh with so many cells on each side of ξ = 0. Its first and its last cell are
 * <em>outer</em>: each also stands for all the cells beyond it.
 *
 * @param gamma the fastest decay to the left that is kept track of
 * @param beta the same to the right
 */
public record Cells(Interval step, int before, int after, double gamma, double beta) {
  public int size() {
    return before + after;
  }

  public boolean isOuter(int cell) {
    return cell == 0 || cell == size() - 1;
  }

  /** The ξ at an s, which runs from −1 to 1 across a cell. */
  public Interval at(int cell, Interval s) {
    return point(2.0 * (cell - before) + 1).add(s).mul(step).mul(point(0.5));
  }

  public Interval span(int cell) {
    return at(cell, Taylor.CELL);
  }

  /** e^{−rate · step}. */
  public Interval ratio(double rate) {
    return step.mul(point(-rate)).exp();
  }

  public Cells with(int cellsBefore, int cellsAfter) {
    return new Cells(step, cellsBefore, cellsAfter, gamma, beta);
  }
}
