package org.wavecert.candidates;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.wavecert.certificates.Expr;
import org.wavecert.certificates.Tape;
import org.wavecert.interval.Interval;

/**
 * A {@link Tape} evaluated in doubles over whole arrays, one loop per operation, so that the JIT
 * vectorises it. It keeps scratch arrays, so an instance serves one thread.
 */
public final class ArrayTape {
  private final List<Tape.Step> steps;
  private final int result;
  private final double[] constants;
  private final double[][] slots;
  private int capacity = -1;

  /** With the parameters at the middle of their enclosures. */
  public ArrayTape(Tape tape, Function<String, Interval> parameters) {
    steps = tape.steps();
    result = tape.result();
    constants = new double[steps.size()];
    slots = new double[steps.size()][];
    Interval[] values = new Interval[steps.size()];
    for (int k = 0; k < values.length; k++) {
      Tape.Step step = steps.get(k);
      if (step.varies()) {
        continue;
      }
      if (step.node() instanceof Expr.Binary b) {
        values[k] = b.op().apply(values[step.left()], values[step.right()]);
      } else if (step.node() instanceof Expr.Unary u) {
        values[k] = u.fn().apply(values[step.left()]);
      } else {
        values[k] = step.node().evaluate(Interval.ARITHMETIC, parameters);
      }
      constants[k] = values[k].mid();
    }
  }

  /** The formula at one point. */
  public double at(double s, double i) {
    double[] out = new double[1];
    evaluate(new double[] {s}, new double[] {i}, out);
    return out[0];
  }

  /** Fills {@code out} with the formula at (s[k], i[k]). It must be neither s nor i. */
  public void evaluate(double[] s, double[] i, double[] out) {
    int n = out.length;
    if (n > capacity) {
      capacity = n;
      for (int k = 2; k < slots.length; k++) {
        slots[k] = new double[n];
        Arrays.fill(slots[k], constants[k]);
      }
    }
    slots[0] = s;
    slots[1] = i;
    if (result < 2 || !steps.get(result).varies()) {
      System.arraycopy(slots[result], 0, out, 0, n);
      return;
    }
    for (int k = 2; k <= result; k++) {
      Tape.Step step = steps.get(k);
      if (!step.varies()) {
        continue;
      }
      double[] target = k == result ? out : slots[k];
      if (step.node() instanceof Expr.Binary b) {
        binary(b.op(), slots[step.left()], slots[step.right()], target, n);
      } else {
        unary(((Expr.Unary) step.node()).fn(), slots[step.left()], target, n);
      }
    }
  }

  private static void binary(Expr.Op op, double[] a, double[] b, double[] out, int n) {
    switch (op) {
      case ADD -> add(a, b, out, n);
      case SUB -> subtract(a, b, out, n);
      case MUL -> multiply(a, b, out, n);
      case DIV -> divide(a, b, out, n);
      case POW -> {
        for (int k = 0; k < n; k++) {
          out[k] = b[k] == 2 ? a[k] * a[k] : Math.pow(a[k], b[k]);
        }
      }
    }
  }

  private static void unary(Expr.Fn fn, double[] a, double[] out, int n) {
    for (int k = 0; k < n; k++) {
      out[k] =
          switch (fn) {
            case NEG -> -a[k];
            case EXP -> Math.exp(a[k]);
            case LOG -> Math.log(a[k]);
            case SQRT -> Math.sqrt(a[k]);
          };
    }
  }

  private static void add(double[] a, double[] b, double[] out, int n) {
    for (int k = 0; k < n; k++) {
      out[k] = a[k] + b[k];
    }
  }

  private static void subtract(double[] a, double[] b, double[] out, int n) {
    for (int k = 0; k < n; k++) {
      out[k] = a[k] - b[k];
    }
  }

  private static void multiply(double[] a, double[] b, double[] out, int n) {
    for (int k = 0; k < n; k++) {
      out[k] = a[k] * b[k];
    }
  }

  private static void divide(double[] a, double[] b, double[] out, int n) {
    for (int k = 0; k < n; k++) {
      out[k] = a[k] / b[k];
    }
  }
}
