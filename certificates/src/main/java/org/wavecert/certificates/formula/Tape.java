package org.wavecert.certificates.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wavecert.certificates.Lists;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/**
 * Formulas in any number of variables as a straight-line program, in which a shared node is
 * computed once. The first slots hold the variables, and each step fills the next slot.
 */
public final class Tape {
  /**
   * A node, with the slots of its arguments (−1 for none), and whether it depends on a variable.
   */
  public record Step(Expr node, int left, int right, boolean varies) {}

  private final List<Step> steps = new ArrayList<>();
  private final int variables;
  private final int[] results;

  public Tape(List<Expr> formulas, List<String> variables) {
    this.variables = variables.size();
    Map<String, Integer> named = new HashMap<>();
    for (String variable : variables) {
      named.put(variable, steps.size());
      steps.add(new Step(Expr.name(variable), -1, -1, true));
    }
    IdentityHashMap<Expr, Integer> slots = new IdentityHashMap<>();
    results = formulas.stream().mapToInt(formula -> slot(formula, named, slots)).toArray();
  }

  private int slot(Expr node, Map<String, Integer> named, IdentityHashMap<Expr, Integer> slots) {
    Integer known =
        node instanceof Expr.Name n && named.containsKey(n.name())
            ? named.get(n.name())
            : slots.get(node);
    if (known != null) {
      return known;
    }
    List<Expr> operands = node.operands();
    int left = operands.isEmpty() ? -1 : slot(operands.get(0), named, slots);
    int right = operands.size() < 2 ? -1 : slot(operands.get(1), named, slots);
    steps.add(new Step(node, left, right, varies(left) || varies(right)));
    slots.put(node, steps.size() - 1);
    return steps.size() - 1;
  }

  private boolean varies(int slot) {
    return slot >= 0 && steps.get(slot).varies();
  }

  public List<Step> steps() {
    return Collections.unmodifiableList(steps);
  }

  public int size() {
    return steps.size();
  }

  public int variables() {
    return variables;
  }

  /** The number of formulas. */
  public int results() {
    return results.length;
  }

  /** The slot that holds a formula's value. */
  public int result(int formula) {
    return results[formula];
  }

  /**
   * The formulas as a function of the variables. What depends on parameters alone is computed here,
   * once.
   */
  public <T extends Scalar<T>> UnaryOperator<List<T>> bind(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
    UnaryOperator<List<T>> trace = trace(arithmetic, parameters);
    return point -> {
      List<T> slots = trace.apply(point);
      return Lists.tabulate(results.length, k -> slots.get(results[k]));
    };
  }

  /** The same for one formula in two variables. */
  public <T extends Scalar<T>> BinaryOperator<T> bindPair(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
    UnaryOperator<List<T>> trace = trace(arithmetic, parameters);
    return (x, y) -> trace.apply(List.of(x, y)).get(results[0]);
  }

  /** The values of all slots, as a function of the variables. */
  public <T extends Scalar<T>> UnaryOperator<List<T>> trace(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
    List<T> constants = new ArrayList<>(steps.size());
    T unset = arithmetic.of(0);
    for (Step step : steps) {
      constants.add(step.varies() ? unset : apply(step, constants, arithmetic, parameters));
    }
    return point -> {
      List<T> slots = new ArrayList<>(constants);
      for (int k = 0; k < slots.size(); k++) {
        if (steps.get(k).varies()) {
          slots.set(
              k, k < variables ? point.get(k) : apply(steps.get(k), slots, arithmetic, parameters));
        }
      }
      return slots;
    };
  }

  private static <T extends Scalar<T>> T apply(
      Step step, List<T> slots, Arithmetic<T> arithmetic, Function<String, T> parameters) {
    if (step.node() instanceof Expr.Binary b) {
      return b.op().apply(slots.get(step.left()), slots.get(step.right()));
    }
    // Every other node evaluates itself.
    return step.node() instanceof Expr.Unary u
        ? u.fn().apply(slots.get(step.left()))
        : step.node().evaluate(arithmetic, parameters);
  }
}
