package org.wavecert.candidates.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;

/** The summands of the reactions as terms on rows. A row holds its field over the field's unit. */
final class Reaction {
  final Dynamics dynamics;

  /** Field k is the row in slot k. */
  final List<RowTerm> fields;

  /** Of each field: a compartment's summands, or an average's argument. */
  final List<RowTerm> sums = new ArrayList<>();

  final List<RowTerm> restoring;
  final Positivity signs;

  /** Powers of two, so that a change of unit rounds nothing. */
  private final WideDouble[] units;

  private final WideDouble[] ahead;

  Reaction(Dynamics dynamics, Magnitudes.Sizes sizes) {
    this.dynamics = dynamics;
    WideDouble[] typical = dynamics.withAverages(sizes.typical());
    boolean ordinary = Arrays.stream(sizes.typical()).allMatch(x -> Math.abs(x.exponent()) < 60);
    // In ordinary units an average is extreme only if it is a switch that is off, and may come on.
    units =
        Arrays.stream(typical)
            .map(x -> ordinary && Math.abs(x.exponent()) > 200 ? WideDouble.ONE : x.binade())
            .toArray(WideDouble[]::new);
    ahead = dynamics.withAverages(Dynamics.wide(dynamics.level));
    fields = Lists.tabulate(units.length, k -> RowTerm.row(k, 0));
    signs = Positivity.of(dynamics);
    Scaling scaling = new Scaling(dynamics, units, fields, signs);
    Mending mending = new Mending(dynamics, scaling, units);
    for (int k = 0; k < units.length; k++) {
      RowTerm sum = RowTerm.number(k < dynamics.size ? dynamics.supply[k] / unit(k) : 0);
      for (Expr summand : dynamics.summands.get(k)) {
        sum = sum.plus(mending.of(summand, units[k]));
      }
      sums.add(sum);
    }
    restoring =
        Lists.tabulate(dynamics.size, c -> scaling.of(dynamics.restoring(c)).in(WideDouble.ONE));
  }

  /**
   * A polynomial bears the grid's ripples for a few steps, so it is cut off only between batches.
   */
  boolean clipsEachStage(int field) {
    return signs.holdsFor(field) && !dynamics.polynomial;
  }

  double unit(int compartment) {
    return units[compartment].toDouble();
  }

  /** Each field's edge between walls. */
  Edge[] walls() {
    Edge[] edges = new Edge[units.length];
    Arrays.fill(edges, Edge.MIRROR);
    return edges;
  }

  /**
   * Each field's edge on a window that follows a front.
   *
   * @param lambda the rate at which the infected decay ahead; infinite if there are none
   */
  Edge[] edges(double speed, double lambda, double dx) {
    Edge[] edges = new Edge[units.length];
    for (int k = 0; k < edges.length; k++) {
      boolean carried = k >= dynamics.size || dynamics.system.isInfected(k);
      double decay = carried ? lambda : Math.min(lambda, dynamics.fading(k, speed));
      edges[k] = new Edge(false, ahead[k].over(units[k]).toDouble(), StrictMath.exp(-dx * decay));
    }
    return edges;
  }
}
