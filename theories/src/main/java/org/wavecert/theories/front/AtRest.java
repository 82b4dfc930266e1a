package org.wavecert.theories.front;

import static org.wavecert.certificates.Lists.tabulate;

import java.util.List;
import java.util.Optional;
import org.wavecert.checks.contraction.StateBehind;
import org.wavecert.checks.contraction.WaveEquations;
import org.wavecert.checks.system.EnclosedSystem;
import org.wavecert.checks.verdict.Undecided;
import org.wavecert.interval.Interval;

/** A wave's formulas at a constant state. */
public final class AtRest {
  private AtRest() {}

  /** The slopes of a formula. */
  public static List<Interval> slopes(WaveEquations equations, int field, List<Interval> state) {
    return equations
        .formulas()
        .get(field)
        .slopes()
        .bind(Interval.ARITHMETIC, equations.setting().parameters())
        .apply(fields(equations, state));
  }

  /** The state's compartments, and then its averages. */
  public static List<Interval> fields(WaveEquations equations, List<Interval> state) {
    List<Interval> all =
        tabulate(equations.fields(), f -> f < equations.size() ? state.get(f) : Interval.ZERO);
    for (int f = equations.size(); f < all.size(); f++) {
      all.set(
          f,
          equations
              .formulas()
              .get(f)
              .value()
              .bind(Interval.ARITHMETIC, equations.setting().parameters())
              .apply(all)
              .get(0));
    }
    return all;
  }

  /** The equilibrium near a state, if one is proved there. */
  public static Optional<StateBehind> near(EnclosedSystem<Interval> s, double[] x) {
    return Undecided.attempt(() -> StateBehind.near(s, x, newton -> newton));
  }
}
