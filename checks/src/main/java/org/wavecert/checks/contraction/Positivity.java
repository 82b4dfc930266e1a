package org.wavecert.checks.contraction;

import static org.wavecert.certificates.Lists.all;
import static org.wavecert.certificates.Lists.concat;
import static org.wavecert.certificates.Lists.tabulate;
import static org.wavecert.certificates.Lists.where;
import static org.wavecert.interval.Interval.point;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.wavecert.checks.kernel.Displacement;
import org.wavecert.checks.kernel.Displacement.Kind;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.structure.PositiveTerms;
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
  /** A value of a standard variable that lies far out in its support, where that is unbounded. */
  private static final double FAR = 1e12;

  private final Contraction contraction;
  private final WaveEquations equations;
  private final Cells cells;
  private final List<Field> tube;
  private final PositiveTerms terms;

  /** By compartment, the cells on which the tube does not show it to be positive. */
  private final List<BitSet> doubtful;

  Positivity(Contraction contraction, Precisions precisions) {
    this.contraction = contraction;
    equations = contraction.mesh().equations();
    cells = contraction.mesh().cells();
    tube = contraction.tube();
    terms = new PositiveTerms(new Replay(precisions));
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
    int n = tube.size();
    Set<Integer> positive = new HashSet<>(where(n, this::cannotVanish));
    List<Integer> rest = where(n, k -> equations.system().isInfected(k) && !positive.contains(k));
    if (rest.isEmpty()) {
      return true;
    }
    close(positive, f -> f >= n || direction(f) != 0);
    rest.removeAll(positive);
    Set<Integer> beyond = new HashSet<>(concat(positive, rest));
    // From here on: positive at the last point where one of the rest vanishes.
    int side = rest.isEmpty() ? 1 : direction(rest.get(0));
    positive.addAll(
        where(
            equations.fields(),
            f -> f >= n && looksDownstream(f, side) && terms.isPositive(f, beyond)));
    close(positive, rest::contains);
    return all(rest, k -> side != 0 && direction(k) == side && positive.contains(k));
  }

  /** By the strong maximum principle, or as it is positive upstream. */
  private boolean cannotVanish(int k) {
    return doubtful.get(k).isEmpty()
        || equations.diffusion(k).isPositive()
        || (direction(k) != 0 && !doubtful.get(k).get(direction(k) > 0 ? 0 : cells.size() - 1));
  }

  /** The sign of w, or 0 if that is not known. */
  private int direction(int k) {
    return equations.speed(k).isPositive() ? 1 : equations.speed(k).isNegative() ? -1 : 0;
  }

  /** Adds each of some fields whose formula these make positive. */
  private void close(Set<Integer> positive, IntPredicate allowed) {
    for (int round = 0; round < equations.fields(); round++) {
      for (int f = 0; f < equations.fields(); f++) {
        if (!positive.contains(f) && allowed.test(f) && terms.isPositive(f, positive)) {
          positive.add(f);
        }
      }
    }
  }

  /** Whether side · Z is negative with a positive probability. */
  private boolean looksDownstream(int field, int side) {
    Interval least = Interval.ZERO;
    for (Displacement law : Displacement.of(equations.kernel(field), equations.edge().speed())) {
      double from = law.kind() == Kind.GAUSSIAN ? -FAR : 0;
      double to = law.kind() == Kind.POINT || law.kind() == Kind.UNIFORM ? 1 : FAR;
      least =
          least.add(law.at(point(from)).mul(point(side)).min(law.at(point(to)).mul(point(side))));
    }
    return least.isNegative();
  }
}
