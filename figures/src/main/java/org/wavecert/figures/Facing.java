package org.wavecert.figures;

import java.util.List;
import java.util.stream.Stream;
import org.wavecert.certificates.Lists;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.model.Model;
import org.wavecert.certificates.model.ReactionSystem;
import org.wavecert.certificates.model.Shape;
import org.wavecert.formats.Units;
import org.wavecert.reports.Text;

/**
 * Which way a front is drawn: as {@code simulate} runs it, to the right unless a drift or a shift
 * forbids the mirror.
 */
record Facing(boolean rightward) {
  static Facing of(Model model) {
    ReactionSystem system = model.system();
    Stream<Expr> shifts =
        system.averages().stream()
            .map(average -> average.kernel().space())
            .filter(law -> law.shape() == Shape.SHIFT)
            .map(law -> law.value(0));
    return new Facing(
        model.formulation().equations().rightward()
            || Stream.concat(
                    system.compartments().stream().map(ReactionSystem.Species::drift), shifts)
                .allMatch(model.constants()::zero));
  }

  /** Where ξ stands on the axis. */
  double position(double xi) {
    return rightward ? -xi : xi;
  }

  /** From increasing ξ to the order of the axis. */
  <T> List<T> ordered(List<T> values) {
    return rightward
        ? Lists.tabulate(values.size(), k -> values.get(values.size() - 1 - k))
        : values;
  }

  Text axis(Units units) {
    return Text.math(rightward ? "-\\xi" : "\\xi").in(units.length());
  }
}
