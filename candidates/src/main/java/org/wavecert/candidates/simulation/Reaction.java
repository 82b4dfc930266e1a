package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.wavecert.candidates.numeric.ArrayTape;
import org.wavecert.candidates.simulation.Dynamics.Summand;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.Tape;

/** The summands of the reactions along the grid, with the averages that they need. */
final class Reaction {
  private final Dynamics dynamics;
  private final List<Convolution> averages = new ArrayList<>();
  private final ArrayTape tape;
  private final ArrayTape restoring;

  /** For each field, the tape's formula of each summand. */
  private final int[][] formulas;

  private final Map<Integer, CancellingTerm> cancelling = new HashMap<>();
  private final double[][] fields;
  private final double[][] arguments;

  /** The compartments that are not infected, kept off 0 so that SI/(S + I) is never 0/0. */
  private final double[][] lifted;

  private final double[][] scratch;

  Reaction(Dynamics dynamics, SpaceTimeGrid mesh, Edge[] edges) {
    this.dynamics = dynamics;
    int count = dynamics.level.length;
    List<Expr> distinct = new ArrayList<>();
    IdentityHashMap<Expr, Integer> places = new IdentityHashMap<>();
    formulas = new int[count][];
    // The averages come first, each before those that name it.
    for (int n = 0; n < count; n++) {
      int k = (n + dynamics.size) % count;
      formulas[k] =
          dynamics.summands.get(k).stream()
              .mapToInt(
                  s ->
                      places.computeIfAbsent(
                          s.formula(), f -> distinct.add(f) ? distinct.size() - 1 : 0))
              .toArray();
    }
    for (int f = 0; f < distinct.size(); f++) {
      if (dynamics.cancels(distinct.get(f))) {
        cancelling.put(f, new CancellingTerm(dynamics, distinct.get(f), mesh.points()));
      }
    }
    Tape program = new Tape(distinct, dynamics.system.fields());
    tape = new ArrayTape(program, dynamics.parameters);
    restoring =
        new ArrayTape(
            new Tape(Lists.tabulate(dynamics.size, dynamics::restoring), dynamics.system.fields()),
            dynamics.parameters);
    for (int k = dynamics.size; k < count; k++) {
      averages.add(
          new Convolution(
              dynamics.kernels.get(k - dynamics.size),
              mesh,
              edges[k],
              isPositive(dynamics.system.formula(k), dynamics)));
    }
    boolean divides =
        program.steps().stream()
            .anyMatch(
                step ->
                    step.node() instanceof Expr.Binary b
                        && b.op() == Expr.Op.DIV
                        && program.steps().get(step.right()).varies());
    lifted = new double[divides ? dynamics.size : 0][mesh.points()];
    fields = new double[count][];
    arguments = new double[averages.size()][mesh.points()];
    scratch = GridConvolution.scratch(mesh.points());
  }

  /** Whether a formula plainly cannot be negative, so that its average may be cut off at 0. */
  private static boolean isPositive(Expr f, Dynamics dynamics) {
    if (dynamics.fields(f).isEmpty()) {
      return dynamics.value(f) >= 0;
    }
    if (f instanceof Expr.Name n) {
      return isPositive(
          dynamics.system.place(n.name()) < dynamics.size
              ? Expr.ONE
              : dynamics.system.formula(dynamics.system.place(n.name())),
          dynamics);
    }
    if (f instanceof Expr.Unary u) {
      return u.fn() == Expr.Fn.EXP || u.fn() == Expr.Fn.SQRT;
    }
    return f instanceof Expr.Binary b
        && b.op() != Expr.Op.SUB
        && isPositive(b.left(), dynamics)
        && isPositive(b.right(), dynamics);
  }

  /** Fills the kernels' memories from the state before the start. */
  void recall(State state, SpaceTimeGrid mesh) {
    int[] depth = new int[averages.size()];
    for (int a = 0; a < depth.length; a++) {
      int inner =
          dynamics.fields(dynamics.system.formula(dynamics.size + a)).stream()
              .mapToInt(dynamics.system::place)
              .filter(k -> k >= dynamics.size)
              .map(k -> depth[k - dynamics.size])
              .max()
              .orElse(0);
      depth[a] = inner + averages.get(a).recollection();
    }
    double[][] u = new double[dynamics.size][mesh.points()];
    for (int back = Arrays.stream(depth).max().orElse(0); back > 0; back--) {
      sample(state, mesh, -back * mesh.dt(), u);
      averages.forEach(Convolution::forgetSum);
      average(0, u);
    }
    averages.forEach(Convolution::forgetSum);
  }

  static void sample(State state, SpaceTimeGrid mesh, double t, double[][] u) {
    for (int c = 0; c < u.length; c++) {
      for (int k = 0; k < u[c].length; k++) {
        u[c][k] = state.at(c, mesh.x(k), t);
      }
      Rows.clip(u[c]);
    }
  }

  /** Adds these terms, at a stage of the step, to {@code rate}. */
  void addTo(double[][] rate, int stage, double[][] u) {
    average(stage, u);
    for (int c = 0; c < u.length; c++) {
      sum(c, rate[c]);
    }
  }

  private void average(int stage, double[][] u) {
    for (int c = 0; c < u.length; c++) {
      fields[c] = u[c];
      if (lifted.length > 0 && !dynamics.system.isInfected(c) && dynamics.level[c] > 0) {
        Rows.affine(lifted[c], 1, u[c], 1e-60 * dynamics.level[c]);
        fields[c] = lifted[c];
      }
    }
    tape.start(fields);
    for (int a = 0; a < arguments.length; a++) {
      int k = u.length + a;
      double[] argument = arguments[a];
      if (formulas[k].length == 1 && dynamics.summands.get(k).get(0).weight() == 1) {
        argument = row(formulas[k][0]);
      } else {
        Arrays.fill(argument, 0);
        sum(k, argument);
      }
      fields[k] = averages.get(a).apply(stage, argument, scratch);
      tape.set(k, fields[k]);
    }
  }

  private void sum(int field, double[] out) {
    List<Summand> summands = dynamics.summands.get(field);
    int[] own = formulas[field];
    for (int j = 0; j + 1 < own.length; j += 2) {
      Rows.add(
          out,
          summands.get(j).weight(),
          row(own[j]),
          summands.get(j + 1).weight(),
          row(own[j + 1]));
    }
    if (own.length % 2 == 1) {
      Rows.add(out, summands.get(own.length - 1).weight(), row(own[own.length - 1]));
    }
  }

  private double[] row(int formula) {
    CancellingTerm term = cancelling.isEmpty() ? null : cancelling.get(formula);
    return term == null ? tape.result(formula) : term.mend(tape.result(formula), fields);
  }

  /**
   * At the last stage evaluated, the largest rate at which a ripple is pulled back; or grows, if
   * that is asked for too.
   */
  double force(boolean withGrowth) {
    double largest = 0;
    for (double[] row : restoring.evaluate(fields)) {
      for (double rate : row) {
        largest = Math.max(largest, withGrowth ? Math.abs(rate) : rate);
      }
    }
    return largest;
  }

  void slide(int cells) {
    averages.forEach(average -> average.slide(cells));
  }
}
