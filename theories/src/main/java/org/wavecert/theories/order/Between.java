package org.wavecert.theories.order;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.wavecert.certificates.Lists;
import org.wavecert.checks.contraction.Contraction;
import org.wavecert.checks.contraction.Supersolution;
import org.wavecert.checks.line.Cells;
import org.wavecert.checks.line.Field;
import org.wavecert.checks.line.Majorant;
import org.wavecert.checks.line.Taylor;
import org.wavecert.checks.verdict.Decides;
import org.wavecert.checks.verdict.Lemma;
import org.wavecert.interval.Interval;
import org.wavecert.theories.front.WholeWave;

/** That the wave in a tube lies between its two states, in a system that is cooperative there. */
@Lemma("order#the-front-lies-between-its-states")
public final class Between {
  private Between() {}

  /** {@code signs} has 1 for a compartment that is greater behind, and −1 for one that is less. */
  @Decides
  public static boolean holds(WholeWave wave, List<Integer> signs) {
    Contraction contraction = wave.contraction;
    Cells cells = contraction.mesh().cells();
    List<Field> tube = contraction.tube();
    List<BitSet> doubtful =
        Lists.tabulate(
            tube.size(),
            k -> {
              Field u = signs.get(k) > 0 ? tube.get(k) : tube.get(k).neg();
              BitSet set = new BitSet();
              IntStream.range(0, cells.size()).filter(cell -> !isInside(u, cell)).forEach(set::set);
              return set;
            });
    // Each state lies in the box, so a compartment is no further from the box than from its state.
    List<Majorant> excess =
        Lists.tabulate(
            tube.size(),
            k ->
                Majorant.of(
                    cells,
                    cell -> doubtful.get(k).get(cell) ? tube.get(k).departure(cell) : Taylor.ZERO));
    return Supersolution.exists(contraction, tube, doubtful, excess, true);
  }

  /** Of a compartment that is greater behind. */
  private static boolean isInside(Field u, int cell) {
    Cells cells = u.line().cells();
    Interval height = u.behind().sub(u.ahead());
    Interval distance =
        cell < cells.before() ? u.departure(cell).range() : u.departure(cell).range().neg();
    return (cell == 0 ? u.line().edge().exceeds(u.mode(), u.rest(0), cells) : distance.isPositive())
        && height.sub(distance).isPositive();
  }
}
