package org.wavecert.candidates.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on rows, point by point. A term holds numbers and operators, and no text. Terms are
 * equal only if they are one object.
 */
final class RowTerm {
  enum Kind {
    NUMBER,
    /** The row in a slot, so many points to the right. */
    ROW,
    /** The length of the stage, which is given with each call. */
    STEP,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    NEGATE,
    ABS,
    SQRT,
    /** What no loop vectorises. It gets a pass of its own. */
    POINTWISE
  }

  /** A function of some rows, at the places of an {@link Interleaving}. */
  interface Pointwise {
    void apply(double[] out, double[][] operands);
  }

  static final RowTerm STEP = new RowTerm(Kind.STEP, List.of(), 0, 0, 0, null);

  final Kind kind;
  final List<RowTerm> operands;
  final double number;
  final int slot;
  final int offset;
  final @Nullable Pointwise function;

  private RowTerm(
      Kind kind,
      List<RowTerm> operands,
      double number,
      int slot,
      int offset,
      @Nullable Pointwise function) {
    this.kind = kind;
    this.operands = operands;
    this.number = number;
    this.slot = slot;
    this.offset = offset;
    this.function = function;
  }

  static RowTerm number(double value) {
    return new RowTerm(Kind.NUMBER, List.of(), value, 0, 0, null);
  }

  static RowTerm row(int slot, int offset) {
    return new RowTerm(Kind.ROW, List.of(), 0, slot, offset, null);
  }

  /**
   * The JIT may swap the operands of a sum or a product in some copies of an unrolled loop, and
   * then fails to vectorise it if the two look alike. Signs tell them apart, and change no bit.
   */
  static RowTerm of(Kind kind, RowTerm... operands) {
    if (kind == Kind.ADD || kind == Kind.MULTIPLY) {
      RowTerm a = operands[0];
      RowTerm b = operands[1];
      if (a.kind == b.kind && !a.operands.isEmpty() && a.function == null && !a.equals(b)) {
        return kind == Kind.ADD
            ? of(Kind.SUBTRACT, a, b.negated())
            : of(Kind.NEGATE, plain(kind, a, of(Kind.NEGATE, b)));
      }
    }
    return plain(kind, operands);
  }

  private static RowTerm plain(Kind kind, RowTerm... operands) {
    return new RowTerm(kind, List.of(operands), 0, 0, 0, null);
  }

  private RowTerm negated() {
    return kind == Kind.MULTIPLY && operands.get(0).kind == Kind.NUMBER
        ? plain(kind, number(-operands.get(0).number), operands.get(1))
        : of(Kind.NEGATE, this);
  }

  static RowTerm pointwise(Pointwise function, List<RowTerm> operands) {
    return new RowTerm(Kind.POINTWISE, operands, 0, 0, 0, function);
  }

  boolean is(double value) {
    return kind == Kind.NUMBER && number == value;
  }

  RowTerm plus(RowTerm other) {
    return is(0) ? other : other.is(0) ? this : of(Kind.ADD, this, other);
  }

  RowTerm times(RowTerm other) {
    return is(1) ? other : other.is(1) ? this : of(Kind.MULTIPLY, this, other);
  }

  RowTerm times(double factor) {
    return kind == Kind.NUMBER || factor == 0
        ? number(factor * number)
        : number(factor).times(this);
  }

  /** As {@link Rows#clip}. */
  RowTerm clipped() {
    return plus(of(Kind.ABS, this)).times(0.5);
  }
}
