package org.wavecert.candidates.numeric;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.wavecert.certificates.formula.Expr;
import org.wavecert.certificates.formula.Tape;
import org.wavecert.interval.Interval;

/**
 * A {@link Tape} evaluated in doubles over whole arrays, one loop per operation, so that the JIT
 * vectorises it. It keeps scratch arrays, so an instance serves one thread.
 */
public final class ArrayTape {
  private final Tape tape;
  private final List<Tape.Step> steps;
  private final double[] constants;
  private final double[][] slots;
  private int length = -1;

  /** With the parameters at the middle of their enclosures. */
  public ArrayTape(Tape tape, Function<String, Interval> parameters) {
    this.tape = tape;
    steps = tape.steps();
    slots = new double[steps.size()][];
    constants =
        tape
            .trace(Interval.ARITHMETIC, parameters)
            .apply(Collections.nCopies(tape.variables(), Interval.ONE))
            .stream()
            .mapToDouble(Interval::mid)
            .toArray();
  }

  /**
   * One row for each formula, given one for each variable. The next call overwrites them, and a
   * caller must not.
   */
  public double[][] evaluate(double[]... variables) {
    if (variables[0].length != length) {
      length = variables[0].length;
      for (int k = tape.variables(); k < slots.length; k++) {
        slots[k] = new double[length];
        Arrays.fill(slots[k], constants[k]);
      }
    }
    System.arraycopy(variables, 0, slots, 0, variables.length);
    for (int k = tape.variables(); k < slots.length; k++) {
      Tape.Step step = steps.get(k);
      if (step.varies() && step.node() instanceof Expr.Binary b) {
        binary(b.op(), slots[step.left()], slots[step.right()], slots[k], length);
      } else if (step.varies()) {
        unary(((Expr.Unary) step.node()).fn(), slots[step.left()], slots[k], length);
      }
    }
    double[][] results = new double[tape.results().size()][];
    Arrays.setAll(results, formula -> slots[tape.results().get(formula)]);
    return results;
  }

  /** Fills {@code out} with the one formula at (s[k], i[k]). */
  public void evaluateInto(double[] s, double[] i, double[] out) {
    System.arraycopy(evaluate(s, i)[0], 0, out, 0, out.length);
  }

  private static void binary(Expr.Op op, double[] a, double[] b, double[] out, int n) {
    switch (op) {
      case ADD -> add(a, b, out, n);
      case SUB -> subtract(a, b, out, n);
      case MUL -> multiply(a, b, out, n);
      case DIV -> divide(a, b, out, n);
      case POW -> {
        for (int k = 0; k < n; k++) {
          out[k] = b[k] == 2 ? a[k] * a[k] : StrictMath.pow(a[k], b[k]);
        }
      }
      case MIN, MAX -> {
        for (int k = 0; k < n; k++) {
          out[k] = op == Expr.Op.MIN ? Math.min(a[k], b[k]) : Math.max(a[k], b[k]);
        }
      }
    }
  }

  private static void unary(Expr.Fn fn, double[] a, double[] out, int n) {
    for (int k = 0; k < n; k++) {
      out[k] = apply(fn, a[k]);
    }
  }

  /** At a kink the slope is the mean of the two sides'. */
  public static double apply(Expr.Fn fn, double x) {
    return switch (fn) {
      case NEG -> -x;
      case EXP -> StrictMath.exp(x);
      case LOG -> StrictMath.log(x);
      case SQRT -> Math.sqrt(x);
      case SINH -> StrictMath.sinh(x);
      case COSH -> StrictMath.cosh(x);
      case TANH -> StrictMath.tanh(x);
      case ABS -> Math.abs(x);
      case STEP -> (1 + Math.signum(x)) / 2;
    };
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
