package org.wavecert.candidates.simulation;

import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.wavecert.candidates.simulation.RowTerm.Kind;

/**
 * Writes the bytecode of one loop. Its input is operators and indices, so no text of a model can
 * reach the code. Even the numbers stay outside, and equations of one form share a loop.
 */
final class LoopCompiler {
  /** Fills the row table[slots[0]]. */
  interface Loop {
    void run(double[][] table, int[] slots, double[] numbers, double step, int cells);
  }

  /**
   * An operation on two earlier instructions; or the index of a number; or the index of a slot, and
   * an offset. The last instruction gives the result.
   */
  record Instruction(Kind kind, int first, int second) {}

  private static final Map<List<Instruction>, Loop> LOOPS = new ConcurrentHashMap<>();

  /** The local variables: the arguments, the index, and then the rows and the values. */
  private static final int TABLE = 1;

  private static final int SLOTS = 2;
  private static final int NUMBERS = 3;
  private static final int STEP = 4;
  private static final int CELLS = 6;
  private static final int INDEX = 7;
  private static final int ROWS = 8;

  private final List<Instruction> code;
  private final MethodVisitor method;
  private final int rows;

  private LoopCompiler(List<Instruction> code, MethodVisitor method) {
    this.code = code;
    this.method = method;
    int last = 0;
    for (Instruction instruction : code) {
      last = instruction.kind() == Kind.ROW ? Math.max(last, instruction.first()) : last;
    }
    rows = last + 1;
  }

  static Loop compile(List<Instruction> code) {
    return LOOPS.computeIfAbsent(code, LoopCompiler::define);
  }

  private static Loop define(List<Instruction> code) {
    String object = Type.getInternalName(Object.class);
    ClassWriter type = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    type.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL,
        Type.getInternalName(LoopCompiler.class) + "$Compiled",
        null,
        object,
        new String[] {Type.getInternalName(Loop.class)});
    MethodVisitor constructor = type.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, object, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    new LoopCompiler(code, type.visitMethod(Opcodes.ACC_PUBLIC, "run", "([[D[I[DDI)V", null, null))
        .write();
    try {
      return (Loop)
          MethodHandles.lookup()
              .defineHiddenClass(type.toByteArray(), true)
              .lookupClass()
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a compiled loop could not be loaded", e);
    }
  }

  private void write() {
    for (int row = 0; row < rows; row++) {
      method.visitVarInsn(Opcodes.ALOAD, TABLE);
      method.visitVarInsn(Opcodes.ALOAD, SLOTS);
      method.visitLdcInsn(row);
      method.visitInsn(Opcodes.IALOAD);
      method.visitInsn(Opcodes.AALOAD);
      method.visitVarInsn(Opcodes.ASTORE, ROWS + row);
    }
    computeAll(true);
    method.visitVarInsn(Opcodes.ILOAD, CELLS);
    method.visitLdcInsn(Rows.MOST_CELLS);
    method.visitInsn(Opcodes.IAND);
    method.visitVarInsn(Opcodes.ISTORE, CELLS);
    method.visitInsn(Opcodes.ICONST_0);
    method.visitVarInsn(Opcodes.ISTORE, INDEX);
    Label test = new Label();
    Label done = new Label();
    method.visitLabel(test);
    method.visitVarInsn(Opcodes.ILOAD, INDEX);
    method.visitVarInsn(Opcodes.ILOAD, CELLS);
    method.visitJumpInsn(Opcodes.IF_ICMPGE, done);
    computeAll(false);
    element(0, 0);
    method.visitVarInsn(Opcodes.DLOAD, value(code.size() - 1));
    method.visitInsn(Opcodes.DASTORE);
    method.visitIincInsn(INDEX, 1);
    method.visitJumpInsn(Opcodes.GOTO, test);
    method.visitLabel(done);
    method.visitInsn(Opcodes.RETURN);
    method.visitMaxs(0, 0);
  }

  /** The numbers are read before the loop, and all else within it. */
  private void computeAll(boolean numbers) {
    for (int k = 0; k < code.size(); k++) {
      if ((code.get(k).kind() == Kind.NUMBER) == numbers) {
        compute(code.get(k));
        method.visitVarInsn(Opcodes.DSTORE, value(k));
      }
    }
  }

  private void compute(Instruction instruction) {
    switch (instruction.kind()) {
      case NUMBER -> {
        method.visitVarInsn(Opcodes.ALOAD, NUMBERS);
        method.visitLdcInsn(instruction.first());
        method.visitInsn(Opcodes.DALOAD);
      }
      case ROW -> {
        element(instruction.first(), instruction.second());
        method.visitInsn(Opcodes.DALOAD);
      }
      case STEP -> method.visitVarInsn(Opcodes.DLOAD, STEP);
      case ADD -> binary(instruction, Opcodes.DADD);
      case SUBTRACT -> binary(instruction, Opcodes.DSUB);
      case MULTIPLY -> binary(instruction, Opcodes.DMUL);
      case DIVIDE -> binary(instruction, Opcodes.DDIV);
      case NEGATE -> {
        method.visitVarInsn(Opcodes.DLOAD, value(instruction.first()));
        method.visitInsn(Opcodes.DNEG);
      }
      case ABS -> unary(instruction, "abs");
      case SQRT -> unary(instruction, "sqrt");
      case POINTWISE -> throw new IllegalArgumentException("a function has a pass of its own");
    }
  }

  private void binary(Instruction instruction, int opcode) {
    method.visitVarInsn(Opcodes.DLOAD, value(instruction.first()));
    method.visitVarInsn(Opcodes.DLOAD, value(instruction.second()));
    method.visitInsn(opcode);
  }

  private void unary(Instruction instruction, String function) {
    method.visitVarInsn(Opcodes.DLOAD, value(instruction.first()));
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, Type.getInternalName(Math.class), function, "(D)D", false);
  }

  /** Pushes a row, and the place of the point so far to the right. */
  private void element(int row, int offset) {
    method.visitVarInsn(Opcodes.ALOAD, ROWS + row);
    method.visitVarInsn(Opcodes.ILOAD, INDEX);
    method.visitLdcInsn(Interleaving.START + Interleaving.LANES * offset);
    method.visitInsn(Opcodes.IADD);
  }

  private int value(int instruction) {
    return ROWS + rows + 2 * instruction;
  }
}
