package org.wavecert.certificates.formula;

import static org.wavecert.certificates.Lists.any;
import static org.wavecert.certificates.Lists.map;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/**
 * Formulas in any number of variables as a straight-line program, in which a shared node is
 * computed once. The first slots hold the variables, and each step fills the next slot.
 *
 * @param results the slot of each formula's value
 */
public record Tape(List<Step> steps, int variables, List<Integer> results) {
  /**
   * A node, with the slots of its arguments (−1 for none), and whether it depends on a variable.
   */
  public record Step(Expr node, int left, int right, boolean varies) {}

  public static Tape of(List<Expr> formulas, List<String> variables) {
    List<Step> steps = map(variables, name -> new Step(Expr.name(name), -1, -1, true));
    IdentityHashMap<Expr, Integer> slots = new IdentityHashMap<>();
    List<Integer> results = map(formulas, formula -> slot(formula, variables, steps, slots));
    return new Tape(List.copyOf(steps), variables.size(), List.copyOf(results));
  }

  private static int slot(
      Expr node, List<String> variables, List<Step> steps, IdentityHashMap<Expr, Integer> slots) {
    int known =
        slots.getOrDefault(node, node instanceof Expr.Name n ? variables.indexOf(n.name()) : -1);
    if (known >= 0) {
      return known;
    }
    List<Integer> below = map(node.operands(), operand -> slot(operand, variables, steps, slots));
    int left = below.isEmpty() ? -1 : below.get(0);
    int right = below.size() < 2 ? -1 : below.get(1);
    steps.add(new Step(node, left, right, any(below, k -> steps.get(k).varies)));
    slots.put(node, steps.size() - 1);
    return steps.size() - 1;
  }

  /**
   * The formulas as a function of the variables. What depends on parameters alone is computed here,
   * once.
   */
  public <T extends Scalar<T>> UnaryOperator<List<T>> bind(
      Arithmetic<T> a, Function<String, T> parameters) {
    UnaryOperator<List<T>> trace = trace(a, parameters);
    return point -> map(results, trace.apply(point)::get);
  }

  /** The values of all slots, as a function of the variables. */
  public <T extends Scalar<T>> UnaryOperator<List<T>> trace(
      Arithmetic<T> a, Function<String, T> parameters) {
    List<T> constants = new ArrayList<>(steps.size());
    T unset = a.of(0);
    steps.forEach(
        step -> constants.add(step.varies ? unset : apply(step, constants, a, parameters)));
    return point -> {
      List<T> slots = new ArrayList<>(constants);
      for (int k = 0; k < slots.size(); k++) {
        if (steps.get(k).varies) {
          slots.set(k, k < variables ? point.get(k) : apply(steps.get(k), slots, a, parameters));
        }
      }
      return slots;
    };
  }

  private static <T extends Scalar<T>> T apply(
      Step step, List<T> slots, Arithmetic<T> a, Function<String, T> parameters) {
    if (step.node instanceof Expr.Binary b) {
      return b.op().apply(slots.get(step.left), slots.get(step.right));
    }
    // Every other node evaluates itself.
    return step.node instanceof Expr.Unary u
        ? u.fn().apply(slots.get(step.left))
        : step.node.evaluate(a, parameters);
  }
}
