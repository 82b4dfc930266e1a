package org.wavecert.candidates.simulation;

import static org.wavecert.candidates.simulation.Interleaving.LANES;
import static org.wavecert.candidates.simulation.Interleaving.START;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavecert.candidates.simulation.LoopCompiler.Instruction;
import org.wavecert.candidates.simulation.RowTerm.Kind;

/**
 * A {@link GridConvolution} of any width, applied to the rows of one grid. A loop is vectorised
 * only if its offsets are constants. So a few loops cover the offsets up to {@link #SPAN}, and
 * farther ones are copied to those places.
 */
final class Stencil {
  static final int SPAN = 20;

  /** The pairs of offsets in one loop. */
  private static final int PAIRS = 5;

  private static final int GROUPS = SPAN / PAIRS;

  /** The rows of the loops: the result, the sum so far, the centre, and the two sides. */
  private static final int[] SLOTS = {0, 1, 2, 3, 4};

  private final Workspace workspace;
  private final int radius;
  private final double centre;
  private final Continuation continuation;
  private final LoopCompiler.Loop[] loops;

  /** Of each loop: the weights of its pairs, of the centre, and of the sum so far. */
  private final double[][] numbers;

  private final double[][] table = new double[SLOTS.length][];

  Stencil(GridConvolution convolution, Edge edge, Workspace workspace) {
    this(convolution, edge, workspace, false);
  }

  /**
   * @param fitted whether to compile a last loop for just the offsets that are left. That repays
   *     itself only for a stencil that takes much of the time.
   */
  Stencil(GridConvolution convolution, Edge edge, Workspace workspace, boolean fitted) {
    this.workspace = workspace;
    radius = radius(convolution);
    double[] weights = Arrays.copyOf(convolution.weights(), radius + 1);
    centre = weights[0];
    int start = START + LANES * (margin() - radius);
    continuation = new Continuation(workspace.grid, edge, -radius, radius, start);
    loops = new LoopCompiler.Loop[radius / PAIRS];
    for (int g = 0; g < loops.length; g++) {
      int left = convolution.weights().length - 1 - PAIRS * g;
      loops[g] =
          g >= GROUPS
              ? loops[g - GROUPS]
              : loop(g, fitted && radius <= SPAN ? Math.min(PAIRS, left) : PAIRS);
    }
    numbers = new double[radius / PAIRS][PAIRS + 2];
    for (int g = 0; g < numbers.length; g++) {
      System.arraycopy(weights, 1 + PAIRS * g, numbers[g], 0, PAIRS);
      numbers[g][PAIRS] = g == 0 ? -centre : 0;
      numbers[g][PAIRS + 1] = 1;
    }
  }

  /** The farthest offset that is read. */
  static int radius(GridConvolution convolution) {
    return (convolution.weights().length + PAIRS - 2) / PAIRS * PAIRS;
  }

  /** The radius, in whole spans. */
  private int margin() {
    return (radius + SPAN - 1) / SPAN * SPAN;
  }

  private static LoopCompiler.Loop loop(int group, int pairs) {
    List<Instruction> code = new ArrayList<>();
    code.add(new Instruction(Kind.ROW, 1, 0));
    if (group == 0) {
      code.add(new Instruction(Kind.NUMBER, PAIRS + 1, 0));
      code.add(new Instruction(Kind.MULTIPLY, 0, 1));
      code.add(new Instruction(Kind.ROW, 2, 0));
      accumulate(code, 2, PAIRS, Kind.SUBTRACT);
    }
    for (int j = 0; j < pairs; j++) {
      int sum = code.size() - 1;
      int offset = 1 + PAIRS * group + j;
      code.add(new Instruction(Kind.ROW, 3, SPAN - offset));
      code.add(new Instruction(Kind.ROW, 4, SPAN + offset));
      code.add(new Instruction(Kind.ADD, sum + 1, sum + 2));
      accumulate(code, sum, j, Kind.ADD);
    }
    return LoopCompiler.compile(code);
  }

  /** Joins a number times the last instruction to a sum. */
  private static void accumulate(List<Instruction> code, int sum, int number, Kind sign) {
    int last = code.size() - 1;
    code.add(new Instruction(Kind.NUMBER, number, 0));
    code.add(new Instruction(Kind.MULTIPLY, last + 1, last));
    code.add(new Instruction(sign, sum, last + 2));
  }

  /** out = this ∗ row. */
  void apply(double[] out, double[] row) {
    convolve(out, 0, row, row);
  }

  /** out = base + this ∗ row. */
  void add(double[] out, double[] base, double[] row) {
    convolve(out, 1, base, row);
  }

  private void convolve(double[] out, double share, double[] base, double[] row) {
    if (radius == 0) {
      Rows.combine(out, share, base, centre, row);
      return;
    }
    boolean wide = radius > SPAN;
    double[] continued = wide ? workspace.continued(margin()) : workspace.left;
    continuation.copy(row, continued);
    table[0] = out;
    table[1] = base;
    table[2] = row;
    table[3] = workspace.left;
    table[4] = wide ? workspace.right : workspace.left;
    numbers[0][PAIRS + 1] = share;
    int cells = workspace.grid.cells();
    for (int g = 0; g < numbers.length; g++) {
      if (wide && g % GROUPS == 0) {
        int done = PAIRS * g;
        int length = cells + LANES * (SPAN - 1);
        int left = START + LANES * (margin() - done - SPAN);
        int right = START + LANES * (margin() + done + 1);
        System.arraycopy(continued, left, workspace.left, START, length);
        System.arraycopy(continued, right, workspace.right, START + LANES * (SPAN + 1), length);
      }
      loops[g].run(table, SLOTS, numbers[g], 0, cells);
      table[1] = out;
    }
  }
}
