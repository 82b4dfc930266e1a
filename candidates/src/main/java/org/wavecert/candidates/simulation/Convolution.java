package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavecert.certificates.Lists;

/** A kernel applied to one field on one patch, with that field's past. */
final class Convolution {
  private final KernelWeights kernel;
  private final Interleaving grid;
  private final Edge edge;
  private final boolean positive;
  private final Stencil space;
  private final List<Stencil> heat;

  /** For a shift, what gives each of its taps, and the row that takes it. */
  private final List<Continuation> shifts = new ArrayList<>();

  private final double[][] shifted;
  private final double[][] past;
  private final double[][] distant;
  private final double[] remembered;
  private final double[] mean;
  private final double[] result;
  private int newest;

  /** The steps recorded since a constant past ended; very many if there was none. */
  private long corner = Integer.MAX_VALUE;

  private boolean blank = true;
  private boolean stale = true;

  /**
   * @param positive whether the field cannot be negative, so that its average is cut off at 0
   */
  Convolution(KernelWeights kernel, Edge edge, boolean positive, Workspace workspace) {
    this.kernel = kernel;
    this.edge = edge;
    this.positive = positive;
    grid = workspace.grid;
    space = new Stencil(kernel.space, edge, workspace, true);
    heat = Lists.map(kernel.heat, weights -> new Stencil(weights, edge, workspace));
    if (kernel.shift != null) {
      for (int offset = kernel.shift.first(); offset <= kernel.shift.last(); offset++) {
        shifts.add(Continuation.shift(grid, edge, offset));
      }
    }
    shifted = workspace.take(shifts.size());
    past = workspace.take(kernel.depth);
    distant = workspace.take(kernel.tail == null ? 0 : kernel.tail.order);
    remembered = workspace.take();
    mean = workspace.take();
    result = workspace.take();
  }

  /** How many the constructor takes. */
  static int rows(KernelWeights kernel) {
    return 3
        + kernel.depth
        + (kernel.shift == null ? 0 : kernel.shift.weights().length)
        + (kernel.tail == null ? 0 : kernel.tail.order);
  }

  /** The field so many steps before the newest that was recorded. */
  private double[] before(int age) {
    int place = newest + age;
    return past[place < past.length ? place : place - past.length];
  }

  /** Appends the field at the next step. The first one stands for all that came before it. */
  private void record(double[] field) {
    if (blank) {
      memory(past.length).forEach(row -> Rows.copy(field, row));
      blank = false;
    }
    if (!heat.isEmpty()) {
      memory(past.length).forEach(row -> diffuse(row, heat.get(0)));
    }
    newest = (newest == 0 ? past.length : newest) - 1;
    Rows.copy(field, past[newest]);
    corner++;
    if (kernel.tail != null) {
      kernel.tail.advance(distant, this::before);
    }
  }

  private void diffuse(double[] row, Stencil by) {
    by.apply(result, row);
    Rows.copy(result, row);
  }

  /** The rows of the past that so many steps write. */
  private List<double[]> memory(int steps) {
    List<double[]> rows = new ArrayList<>(Arrays.asList(distant));
    int count = heat.isEmpty() ? Math.min(steps, past.length) : past.length;
    for (int age = 0; age < count; age++) {
      rows.add(before(age));
    }
    return rows;
  }

  /** Adds the rows that the last so many steps have written, and that later ones read. */
  void addChanged(int steps, List<double[]> rows) {
    if (past.length > 0) {
      rows.addAll(memory(steps));
      rows.add(remembered);
    }
  }

  /** Whether {@link #apply} reads its field. */
  boolean reads(int stage) {
    return stage == 0 || kernel.readsNow();
  }

  /**
   * The convolution at stage 0, 1, 2 or 3 of a step, given the field then. Stages 1 and 2 share
   * their time, as do stage 3 and the next stage 0, so the past is summed twice a step.
   */
  double[] apply(int stage, double[] field) {
    double[] averaged = past.length == 0 ? field : overTime(stage, field);
    if (kernel.shift != null) {
      for (int k = 0; k < shifted.length; k++) {
        shifts.get(k).copy(averaged, shifted[k]);
      }
      if (shifted.length == 1) {
        return shifted[0];
      }
      Rows.sum(result, kernel.shift.weights(), shifted);
    } else if (kernel.space.isScalar()) {
      return averaged;
    } else {
      space.apply(result, averaged);
    }
    if (positive) {
      Rows.clip(result);
    }
    return result;
  }

  private double[] overTime(int stage, double[] field) {
    boolean halfway = stage == 1 || stage == 2;
    KernelWeights.Memory memory = kernel.memory(halfway, corner);
    if (blank && stage == 0) {
      record(field);
    }
    double[] averaged = remembered;
    if (memory.isOneStep() && heat.isEmpty()) {
      // The record overwrites only a row that is older than any that is read.
      averaged = before(memory.ages()[0]);
    } else if (stale || stage % 2 == 1) {
      remember(memory, halfway);
    }
    if (memory.now() != 0) {
      averaged = mean;
      Rows.combine(mean, 1, remembered, memory.now(), field);
      if (positive) {
        Rows.clip(mean);
      }
    }
    if (stage == 0) {
      record(field);
    }
    return averaged;
  }

  private void remember(KernelWeights.Memory memory, boolean halfway) {
    int[] ages = memory.ages();
    double[][] rows = new double[memory.weights().length][];
    for (int j = 0; j < rows.length; j++) {
      rows[j] = j < ages.length ? before(ages[j]) : distant[j - ages.length];
    }
    Rows.sum(remembered, memory.weights(), rows);
    if (!heat.isEmpty()) {
      diffuse(remembered, heat.get(halfway ? 1 : 0));
    }
    if (positive && memory.now() == 0) {
      Rows.clip(remembered);
    }
    stale = false;
  }

  /** The past so far was constant, and the next step is the start. */
  void markCorner() {
    corner = -1;
  }

  /** For a stage 0 that follows no stage 3. */
  void forgetSum() {
    stale = true;
  }

  /** Moves the window to the right. */
  void slide(int cells) {
    if (past.length > 0) {
      Continuation.slide(grid, edge, cells, memory(past.length), result);
    }
    stale = true;
  }
}
