package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.structure.QuasiPositivity;
import org.wavecert.checks.structure.Replay;
import org.wavecert.checks.system.Precisions;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;

/**
 * That every solution in a tube is a wave: no compartment is negative, and the infected are
 * positive.
 */
@Lemma("contraction#positivity")
final class Positivity {

  private final Contraction contraction;
  private final WaveEquations equations;
  private final Cells cells;
  private final List<Field> tube;
  private final QuasiPositivity terms;

  /** By compartment, the cells on which the tube does not show it to be positive. */
  private final List<BitSet> doubtful;

  Positivity(Contraction contraction, Precisions precisions) {
    this.contraction = contraction;
    equations = contraction.mesh().equations();
    cells = contraction.mesh().cells();
    tube = contraction.tube();
    terms = new QuasiPositivity(new Replay(precisions));
    doubtful = tabulate(tube.size(), this::doubtful);
  }

  private BitSet doubtful(int k) {
    Field u = tube.get(k);
    BitSet set = new BitSet();
    where(cells.size(), cell -> !u.value(cell).range().isPositive()).forEach(set::set);
    if (equations.system().isInfected(k)) {
      set.set(0, !equations.edge().exceeds(u.mode(), u.rest(0), cells));
    }
    return set;
  }

  boolean holds() {
    int n = tube.size();
    List<Majorant> excess = tabulate(n, k -> Majorant.of(cells, cell -> negativePart(k, cell)));
    return (equations.edge().isSteep() || contraction.witness().ansatz().amplitude() > 0)
        && all(n, k -> doubtful.get(k).isEmpty() || terms.isQuasiPositive(k))
        && Supersolution.exists(contraction, tube, doubtful, excess, false)
        && isStrict();
  }

  private Taylor negativePart(int k, int cell) {
    Field u = tube.get(k);
    if (!doubtful.get(k).get(cell)) {
      return Taylor.ZERO;
    }
    return cells.isOuter(cell) && u.base(cell).isNonNegative()
        ? u.departure(cell)
        : Taylor.within(u.value(cell).range().min(Interval.ZERO).mag(), 0);
  }

  /** Whether the infected have no zero, given that nothing is negative. */
  boolean isStrict() {
    Set<Integer> positive = new HashSet<>(where(tube.size(), this::cannotVanish));
    List<Integer> rest =
        where(tube.size(), k -> equations.system().isInfected(k) && !positive.contains(k));
    return rest.isEmpty() || contraction.problem().arePositive(rest, positive, terms.replay());
  }

  /** By the strong maximum principle, or as it is positive upstream. */
  private boolean cannotVanish(int k) {
    Interval w = equations.speed(k);
    return doubtful.get(k).isEmpty()
        || equations.diffusion(k).isPositive()
        || (w.isNonZero() && !doubtful.get(k).get(w.isPositive() ? 0 : cells.size() - 1));
  }
}
