package org.wavecert.candidates.barrier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.TreeSet;
import org.wavecert.columns.Interrupts;
import org.wavecert.interval.Interval;
import org.wavecert.theories.barrier.Inequality;
import org.wavecert.theories.statement.SandwichWitness.Cover;
import org.wavecert.theories.statement.SandwichWitness.Failure;

/** Cuts the line into cells on which an inequality shows, or finds a ξ at which it fails. */
final class CoverSearch {
  /** At most one of the two is present. */
  record Outcome(Optional<Cover> cover, Optional<Failure> failure) {
    static final Outcome OPEN = new Outcome(Optional.empty(), Optional.empty());

    boolean decided() {
      return cover.isPresent() || failure.isPresent();
    }
  }

  private static final int COARSE = 8;
  private static final int QUICK_CELLS = 150;

  /** Keeps a certificate with a few such covers under 1 MB. */
  private static final int MAX_CELLS = 12_000;

  private final Inequality inequality;
  private final int bins;
  private final boolean quick;
  private boolean blurred;

  private CoverSearch(Inequality inequality, int bins, boolean quick) {
    this.inequality = inequality;
    this.bins = bins;
    this.quick = quick;
  }

  /** For constants that the search is free to enlarge: coarse kernels and few cells. */
  static Outcome quickly(Inequality inequality) {
    return new CoverSearch(inequality, COARSE, true).run(QUICK_CELLS);
  }

  /** For the user's constants: ever finer kernels, within so many operations. */
  static Outcome thoroughly(Inequality inequality, double budget) {
    for (int bins : new int[] {COARSE, 32, 128, 512, Inequality.MAX_BINS}) {
      double setup = inequality.cost(0, bins);
      double cells = (budget - setup) / (inequality.cost(1, bins) - setup);
      if (cells < 20) {
        break;
      }
      CoverSearch search = new CoverSearch(inequality, bins, false);
      Outcome outcome = search.run((int) Math.min(cells, MAX_CELLS));
      if (outcome.decided() || setup == 0) {
        return outcome;
      }
    }
    return Outcome.OPEN;
  }

  private Outcome run(int maxCells) {
    double end = inequality.corner().hi();
    if (!Double.isFinite(end)) {
      return Outcome.OPEN;
    }
    Deque<Interval> open = new ArrayDeque<>();
    TreeSet<Double> breakpoints = new TreeSet<>();
    double edge = end;
    double reach = Math.max(inequality.length(), Math.abs(end) * 1e-12);
    for (int k = 0; !shows(Interval.of(Double.NEGATIVE_INFINITY, edge)); k++) {
      if (!Double.isFinite(edge - 1.2 * reach)) {
        return Outcome.OPEN;
      }
      double next = shortest(edge - 1.2 * reach, edge - reach);
      Optional<Failure> failure = failureAt(next);
      if (failure.isPresent()) {
        return new Outcome(Optional.empty(), failure);
      }
      if (k > 45 || (quick && blurred)) {
        blurred = true;
        break;
      }
      open.add(Interval.of(next, edge));
      breakpoints.add(next);
      edge = next;
      reach *= 2;
    }
    // Breadth first, so that a failure is met before the cells around a change of sign pile up.
    for (int afterBlur = 0; !open.isEmpty() && breakpoints.size() < maxCells; ) {
      Interrupts.check();
      Interval cell = open.remove();
      if (blurred && (quick || ++afterBlur > 300)) {
        break;
      }
      if (!shows(cell)) {
        double middle = shortest(cell.mid() - cell.width() / 16, cell.mid() + cell.width() / 16);
        Optional<Failure> failure = failureAt(middle);
        if (failure.isPresent()) {
          return new Outcome(Optional.empty(), failure);
        }
        if (!breakpoints.add(middle) || !(middle > cell.lo() && middle < cell.hi())) {
          return Outcome.OPEN;
        }
        open.add(Interval.of(cell.lo(), middle));
        open.add(Interval.of(middle, cell.hi()));
      }
    }
    if (blurred || !open.isEmpty() || !inequality.beyond().isNonNegative()) {
      return Outcome.OPEN;
    }
    double[] points = breakpoints.stream().mapToDouble(x -> x).toArray();
    return new Outcome(Optional.of(new Cover(inequality.id(), bins, points)), Optional.empty());
  }

  private boolean shows(Interval cell) {
    return inequality.residual(cell, bins).isNonNegative();
  }

  /** A point with neither sign means that no cell around it can show: the kernel is too coarse. */
  private Optional<Failure> failureAt(double xi) {
    Interval value = inequality.residual(Interval.point(xi), bins);
    blurred |= !value.isNonNegative();
    return value.isNegative()
        ? Optional.of(new Failure(inequality.id(), bins, decimal(xi, xi))).filter(inequality::fails)
        : Optional.empty();
  }

  private static double shortest(double lo, double hi) {
    return decimal(lo, hi).doubleValue();
  }

  /** A decimal with few digits whose nearest double lies between two doubles. */
  private static BigDecimal decimal(double lo, double hi) {
    BigDecimal middle = new BigDecimal(lo / 2 + hi / 2);
    for (int digits = 1; digits < 17; digits++) {
      BigDecimal rounded = middle.round(new MathContext(digits));
      if (rounded.doubleValue() >= lo && rounded.doubleValue() <= hi) {
        return rounded;
      }
    }
    return middle.round(new MathContext(17));
  }
}
