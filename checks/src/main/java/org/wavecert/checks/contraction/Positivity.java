package org.wavecert.checks.contraction;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.kernel.Displacement;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.structure.PositiveTerms;
import org.wavecert.checks.structure.StructureChecks;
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

  private final WaveEquations equations;
  private final Cells cells;
  private final List<Field> tube;
  private final PositiveTerms terms;

  /** By compartment, the cells on which the tube does not show it to be positive. */
  private final List<BitSet> doubtful;

  private Positivity(Contraction contraction, Precisions precisions) {
    equations = contraction.mesh().equations();
    cells = contraction.mesh().cells();
    tube = contraction.tube();
    terms = new PositiveTerms(precisions);
    doubtful =
        Lists.tabulate(
            tube.size(),
            k -> {
              Field u = tube.get(k);
              BitSet set = new BitSet();
              IntStream.range(0, cells.size())
                  .filter(cell -> !u.value(cell).range().isPositive())
                  .forEach(set::set);
              if (equations.system().isInfected(k)) {
                set.set(0, !equations.edge().exceeds(u.mode(), u.rest(0), cells));
              }
              return set;
            });
  }

  static boolean holds(Contraction contraction, Precisions precisions) {
    Positivity p = new Positivity(contraction, precisions);
    StructureChecks structure = new StructureChecks(precisions);
    int n = p.tube.size();
    return (p.equations.edge().isSteep() || contraction.witness().ansatz().amplitude() > 0)
        && IntStream.range(0, n)
            .allMatch(k -> p.doubtful.get(k).isEmpty() || structure.isQuasiPositive(k))
        && Supersolution.exists(
            contraction, p.tube, p.doubtful, Lists.tabulate(n, p::negativePart), false)
        && p.isStrict();
  }

  /** The last step alone. */
  static boolean isStrict(Contraction contraction, Precisions precisions) {
    return new Positivity(contraction, precisions).isStrict();
  }

  private Majorant negativePart(int k) {
    Field u = tube.get(k);
    return Majorant.of(
        cells,
        cell ->
            !doubtful.get(k).get(cell)
                ? Taylor.ZERO
                : cells.isOuter(cell) && u.base(cell).isNonNegative()
                    ? u.departure(cell)
                    : Taylor.within(u.value(cell).range().min(Interval.ZERO).mag(), 0));
  }

  /** Whether the infected have no zero, given that nothing is negative. */
  private boolean isStrict() {
    int n = tube.size();
    Set<Integer> positive = new HashSet<>();
    IntStream.range(0, n).filter(this::cannotVanish).forEach(positive::add);
    Set<Integer> rest = new HashSet<>();
    IntStream.range(0, n)
        .filter(k -> equations.system().isInfected(k) && !positive.contains(k))
        .forEach(rest::add);
    if (rest.isEmpty()) {
      return true;
    }
    close(positive, f -> f >= n || direction(f) != 0);
    rest.removeAll(positive);
    Set<Integer> beyond = new HashSet<>(positive);
    beyond.addAll(rest);
    // From here on: positive at the last point where one of the rest vanishes.
    int side = rest.stream().findAny().map(this::direction).orElse(1);
    IntStream.range(n, equations.fields())
        .filter(f -> looksDownstream(f, side) && terms.isPositive(f, beyond))
        .forEach(positive::add);
    close(positive, rest::contains);
    return rest.stream().allMatch(k -> side != 0 && direction(k) == side && positive.contains(k));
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
      Interval ends =
          switch (law.kind()) {
            case POINT, UNIFORM -> Interval.of(0, 1);
            case GAUSSIAN -> Interval.of(-FAR, FAR);
            case GAMMA -> Interval.of(0, FAR);
          };
      Interval sign = Interval.point(side);
      least = least.add(law.at(ends.lower()).mul(sign).min(law.at(ends.upper()).mul(sign)));
    }
    return least.isNegative();
  }
}
