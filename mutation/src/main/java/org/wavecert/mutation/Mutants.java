package org.wavecert.mutation;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DADD;
import static org.objectweb.asm.Opcodes.DMUL;
import static org.objectweb.asm.Opcodes.DSUB;
import static org.objectweb.asm.Opcodes.DUP_X1;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IFNULL;
import static org.objectweb.asm.Opcodes.IF_ACMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.NOP;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.SWAP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/**
 * Puts probes into classes. The mutants are the slips that could prove something false: a condition
 * that is left out, a test that always passes, and a term or a factor that is forgotten.
 */
final class Mutants {
  /** {@code key} stays the same while its class does. */
  record Mutant(String key, String owner, String method, int line, String change) {}

  private static final String PROBES = Type.getInternalName(Probes.class);
  private static final String OBJECT = "Ljava/lang/Object;";
  private static final Set<String> TERMS = Set.of("add", "sub", "plus", "widened", "hull", "max");

  final List<Mutant> all = new ArrayList<>();

  byte[] instrument(byte[] original) {
    ClassNode type = new ClassNode();
    new ClassReader(original).accept(type, 0);
    String version = type.name + "@" + Arrays.hashCode(original);
    int first = all.size();
    for (MethodNode method : type.methods) {
      int line = 0;
      // An initialiser runs only once, and these three decide nothing.
      for (AbstractInsnNode at :
          method.name.matches("<clinit>|toString|hashCode|\\$values")
              ? new AbstractInsnNode[0]
              : method.instructions.toArray()) {
        line = at instanceof LineNumberNode number ? number.line : line;
        for (String change : probe(method.instructions, at)) {
          all.add(
              new Mutant(
                  version + ":" + (all.size() - first), type.name, method.name, line, change));
        }
      }
    }
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  /**
   * The changes that the probe at an instruction can make. No probe branches, so the frames stay
   * right.
   */
  private List<String> probe(InsnList code, AbstractInsnNode at) {
    int opcode = at.getOpcode();
    AbstractInsnNode id = new LdcInsnNode(all.size());
    if (at instanceof JumpInsnNode jump && opcode != GOTO) {
      boolean single = opcode <= IFLE || opcode >= IFNULL;
      boolean objects = opcode >= IF_ACMPEQ;
      String what = cause(at.getPrevious());
      int both =
          !single ? opcode : objects ? opcode - IFNULL + IF_ACMPEQ : opcode - IFEQ + IF_ICMPEQ;
      code.insertBefore(
          at,
          list(
              new InsnNode(!single ? NOP : objects ? ACONST_NULL : ICONST_0),
              new LdcInsnNode(both),
              call("compare", objects ? "(" + OBJECT + OBJECT + "I)Z" : "(III)Z"),
              id,
              call("jump", "(ZI)Z")));
      jump.setOpcode(IFNE);

      return List.of(condition(what, opcode, false), condition(what, opcode, true));
    }
    if (opcode == DADD || opcode == DSUB || opcode == DMUL) {
      code.insertBefore(at, list(new LdcInsnNode(opcode), id));
      code.set(at, call("term", "(DDII)D"));
      return List.of("without " + (opcode == DADD ? "+" : opcode == DSUB ? "-" : "*"));
    }
    if (!(at instanceof MethodInsnNode invoked)) {
      return List.of();
    }
    Type result = Type.getReturnType(invoked.desc);
    Type[] arguments = Type.getArgumentTypes(invoked.desc);
    if (result.equals(Type.BOOLEAN_TYPE)
        && !(at.getNext() instanceof JumpInsnNode)
        && at.getNext().getOpcode() != POP) {
      code.insert(at, list(id, call("answer", "(ZI)Z")));
      return List.of(invoked.name + " is true");
    }
    if (TERMS.contains(invoked.name)
        && opcode != INVOKESTATIC
        && result.getDescriptor().startsWith("Lorg/wavecert")
        && arguments.length == 1
        && arguments[0].getSize() == 1) {
      code.insertBefore(at, list(new InsnNode(SWAP), new InsnNode(DUP_X1), new InsnNode(SWAP)));
      code.insert(
          at,
          list(
              id,
              call("term", "(" + OBJECT + OBJECT + "I)" + OBJECT),
              new TypeInsnNode(CHECKCAST, result.getInternalName())));
      return List.of("without " + invoked.name);
    }
    return List.of();
  }

  private static String cause(AbstractInsnNode before) {
    return before instanceof MethodInsnNode call
        ? call.name
        : before.getOpcode() == INSTANCEOF ? "instanceof" : "";
  }

  /** What a mutant takes to hold, if it always or never jumps. */
  private static String condition(String call, int opcode, boolean jumps) {
    if (!call.isEmpty() && opcode <= IFNE) {
      return call + " is " + (jumps == (opcode == IFNE));
    }
    List<String> relations = List.of("==", "!=", "<", ">=", ">", "<=");
    int place = opcode >= IFNULL ? opcode - IFNULL : (opcode - IFEQ) % relations.size();
    return "always " + relations.get(jumps ? place : place ^ 1);
  }

  private static MethodInsnNode call(String name, String descriptor) {
    return new MethodInsnNode(INVOKESTATIC, PROBES, name, descriptor);
  }

  private static InsnList list(AbstractInsnNode... instructions) {
    InsnList list = new InsnList();
    Arrays.stream(instructions).forEach(list::add);
    return list;
  }
}
