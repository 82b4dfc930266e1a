package org.wavecert.certificates;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.wavecert.interval.Arithmetic;
import org.wavecert.interval.Scalar;

/**
 * A formula in S and I as a straight-line program, in which a shared node is computed once. Slot 0
 * is S, slot 1 is I, and each step fills the next slot.
 */
public final class Tape {
  /** A node, with the slots of its arguments, and whether it depends on S or I. */
  public record Step(Expr node, int left, int right, boolean varies) {}

  private final List<Step> steps = new ArrayList<>();
  private final int result;

  Tape(Expr formula, String susceptible, String infected) {
    steps.add(new Step(Expr.name(susceptible), -1, -1, true));
    steps.add(new Step(Expr.name(infected), -1, -1, true));
    result = slot(formula, new IdentityHashMap<>());
  }

  private int slot(Expr node, IdentityHashMap<Expr, Integer> slots) {
    Integer known = slots.get(node);
    if (known != null) {
      return known;
    }
    int left = -1;
    int right = -1;
    if (node instanceof Expr.Name) {
      for (int k = 0; k < 2; k++) {
        if (steps.get(k).node().equals(node)) {
          return k;
        }
      }
    } else if (node instanceof Expr.Unary u) {
      left = slot(u.argument(), slots);
    } else if (node instanceof Expr.Binary b) {
      left = slot(b.left(), slots);
      right = slot(b.right(), slots);
    }
    steps.add(new Step(node, left, right, varies(left) || varies(right)));
    slots.put(node, steps.size() - 1);
    return steps.size() - 1;
  }

  private boolean varies(int slot) {
    return slot >= 0 && steps.get(slot).varies();
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  public int size() {
    return steps.size();
  }

  /** The slot that holds the formula's value. */
  public int result() {
    return result;
  }

  /** The function (S, I) ↦ value. What depends on parameters alone is computed here, once. */
  public <T extends Scalar<T>> BinaryOperator<T> bind(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
    BiFunction<T, T, List<T>> slots = trace(arithmetic, parameters);
    return (s, i) -> slots.apply(s, i).get(result);
  }

  /** The function (S, I) ↦ the values of all slots. */
  public <T extends Scalar<T>> BiFunction<T, T, List<T>> trace(
      Arithmetic<T> arithmetic, Function<String, T> parameters) {
    List<T> constants = new ArrayList<>(steps.size());
    T unset = arithmetic.of(0);
    for (Step step : steps) {
      if (step.varies()) {
        constants.add(unset);
      } else if (step.left() < 0) {
        constants.add(step.node().evaluate(arithmetic, parameters));
      } else {
        constants.add(apply(step, constants));
      }
    }
    return (s, i) -> {
      List<T> slots = new ArrayList<>(constants);
      slots.set(0, s);
      slots.set(1, i);
      for (int k = 2; k < slots.size(); k++) {
        if (steps.get(k).varies()) {
          slots.set(k, apply(steps.get(k), slots));
        }
      }
      return slots;
    };
  }

  private static <T extends Scalar<T>> T apply(Step step, List<T> slots) {
    return step.node() instanceof Expr.Binary b
        ? b.op().apply(slots.get(step.left()), slots.get(step.right()))
        : ((Expr.Unary) step.node()).fn().apply(slots.get(step.left()));
  }
}
