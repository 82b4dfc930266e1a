package org.wavecert.mutation;

import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/**
 * What instrumented code calls in place of its own operations. Each probe behaves as the original,
 * unless its mutant is the active one, and notes whether that mutant would have made a difference.
 */
public final class Probes {
  /** By mutant: whether it would have changed a value since the last reset. */
  static boolean[] infected = new boolean[0];

  static int active = -1;

  /** A mutant may loop for ever, but then it passes its own probe. */
  static volatile boolean expired;

  private Probes() {}

  /** Whether to take a mutant's value, which differs from the true one. */
  private static boolean mutates(int mutant) {
    infected[mutant] = true;
    if (mutant == active && expired) {
      throw new AssertionError("the test is out of time");
    }
    return mutant == active;
  }

  /** A jump has two mutants: the first never takes it, and the next always does. */
  public static boolean jump(boolean taken, int mutant) {
    return taken != mutates(taken ? mutant : mutant + 1);
  }

  public static boolean answer(boolean value, int mutant) {
    return value || mutates(mutant);
  }

  public static Object term(Object without, Object with, int mutant) {
    return without != with && mutates(mutant) ? without : with;
  }

  public static double term(double x, double y, int opcode, int mutant) {
    double with = opcode == Opcodes.DADD ? x + y : opcode == Opcodes.DSUB ? x - y : x * y;
    return with != x && !Double.isNaN(x) && mutates(mutant) ? x : with;
  }

  public static boolean compare(int x, int y, int opcode) {
    return switch (opcode) {
      case Opcodes.IF_ICMPEQ -> x == y;
      case Opcodes.IF_ICMPNE -> x != y;
      case Opcodes.IF_ICMPLT -> x < y;
      case Opcodes.IF_ICMPGE -> x >= y;
      case Opcodes.IF_ICMPGT -> x > y;
      default -> x <= y;
    };
  }

  public static boolean compare(@Nullable Object x, @Nullable Object y, int opcode) {
    return (x == y) == (opcode == Opcodes.IF_ACMPEQ);
  }
}
