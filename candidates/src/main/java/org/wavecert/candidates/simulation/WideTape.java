package org.wavecert.candidates.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;

/** Formulas at one point, in numbers that cannot overflow. Threads may share it. */
final class WideTape {
  private final Tape tape;
  private final Tape.Step[] steps;
  private final WideDouble[] constants;

  WideTape(List<Expr> formulas, List<String> variables, Function<String, WideDouble> parameters) {
    tape = Tape.of(formulas, variables);
    steps = tape.steps().toArray(Tape.Step[]::new);
    constants = new WideDouble[steps.length];
    for (int k = 0; k < steps.length; k++) {
      Expr node = steps[k].node();
      if (steps[k].varies()) {
        constants[k] = WideDouble.ZERO;
      } else if (node instanceof Expr.Num || node instanceof Expr.Pi) {
        constants[k] = WideDouble.of(node);
      } else {
        constants[k] =
            node instanceof Expr.Name n ? parameters.apply(n.name()) : apply(steps[k], constants);
      }
    }
  }

  WideDouble[] at(WideDouble... point) {
    WideDouble[] slots = constants.clone();
    System.arraycopy(point, 0, slots, 0, tape.variables());
    for (int k = tape.variables(); k < slots.length; k++) {
      if (steps[k].varies()) {
        slots[k] = apply(steps[k], slots);
      }
    }
    WideDouble[] results = new WideDouble[tape.results().size()];
    Arrays.setAll(results, k -> slots[tape.results().get(k)]);
    return results;
  }

  private static WideDouble apply(Tape.Step step, WideDouble[] slots) {
    return step.node() instanceof Expr.Binary b
        ? slots[step.left()].apply(b.op(), slots[step.right()])
        : slots[step.left()].apply(((Expr.Unary) step.node()).fn());
  }
}
