package dev.sojourn.internal.solve.audit;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Reads a method as a list of the steps that matter to {@link Taint}. */
final class Bytecode {
  /** In place of the name of a tally that is not plainly a field. */
  static final String ANY_TALLY = "*";

  private static final int VERSION_BYTE = 7;

  enum Kind {
    /** Assigns to a field or an element, or runs code that cannot be followed. */
    EFFECT,
    CALL,
    FETCH_TALLY,
    LOAD,
    STORE,
    JUMP,
    LABEL,
    RETURN,
    RETURN_VALUE,
    DUPLICATE,
    OTHER
  }

  record Step(Kind kind, Object operand) {}

  record Call(String owner, String name, String descriptor) {}

  private final Class<?> type;

  Bytecode(Class<?> type) {
    this.type = type;
  }

  /** The class that an instruction in this one names. */
  Optional<Class<?>> named(String owner) {
    try {
      return Optional.of(Class.forName(owner.replace('/', '.'), false, type.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** The steps of a method declared here. With no class file to read, it may do anything. */
  List<Step> steps(String name, String descriptor) {
    Steps steps = new Steps();
    boolean isRead =
        accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public @Nullable MethodVisitor visitMethod(
                  int access, String found, String shape, String signature, String[] thrown) {
                return found.equals(name) && shape.equals(descriptor) ? steps : null;
              }
            });
    return isRead ? steps.list : List.of(new Step(Kind.EFFECT, ""));
  }

  /** Shows the class to a visitor; false if there is no class file to read. */
  boolean accept(ClassVisitor visitor) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      if (in == null) {
        return false;
      }
      byte[] bytes = in.readAllBytes();
      // ASM refuses versions newer than itself, though the instructions are the same.
      bytes[VERSION_BYTE] = Opcodes.V17;
      new ClassReader(bytes).accept(visitor, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return true;
    } catch (IOException | IllegalArgumentException e) {
      return false;
    }
  }

  private static final class Steps extends MethodVisitor {
    private static final Set<String> FORMATS = Set.of("printf", "format", "formatted");

    final List<Step> list = new ArrayList<>();

    /** Whether the arguments of a format are being put in their array. */
    private boolean inVarargs;

    Steps() {
      super(Opcodes.ASM9);
    }

    private void add(Kind kind, Object operand) {
      list.add(new Step(kind, operand));
    }

    @Override
    public void visitInsn(int opcode) {
      Kind kind = Kind.OTHER;
      if (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE) {
        kind = opcode == Opcodes.AASTORE && inVarargs ? Kind.OTHER : Kind.EFFECT;
      } else if (opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN) {
        kind = opcode == Opcodes.RETURN ? Kind.RETURN : Kind.RETURN_VALUE;
      } else if (opcode >= Opcodes.DUP && opcode <= Opcodes.DUP2_X2) {
        kind = Kind.DUPLICATE;
      }
      add(kind, opcode);
    }

    @Override
    public void visitTypeInsn(int opcode, String made) {
      inVarargs |= opcode == Opcodes.ANEWARRAY && made.equals("java/lang/Object");
      add(Kind.OTHER, opcode);
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
      add(Kind.OTHER, opcode);
    }

    @Override
    public void visitLdcInsn(Object value) {
      add(Kind.OTHER, value);
    }

    @Override
    public void visitVarInsn(int opcode, int variable) {
      add(opcode >= Opcodes.ISTORE ? Kind.STORE : Kind.LOAD, variable);
    }

    @Override
    public void visitIincInsn(int variable, int increment) {
      add(Kind.LOAD, variable);
      // The increment may sit inside an expression, so it must not look like a statement's end.
      add(Kind.DUPLICATE, variable);
      add(Kind.STORE, variable);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      if (opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC) {
        add(Kind.EFFECT, name);
      } else {
        add(descriptor.endsWith("Ldev/sojourn/Tally;") ? Kind.FETCH_TALLY : Kind.OTHER, name);
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      inVarargs &= !FORMATS.contains(name);
      add(Kind.CALL, new Call(owner, name, descriptor));
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String descriptor, Handle bootstrap, Object... arguments) {
      add(name.startsWith("makeConcat") ? Kind.OTHER : Kind.EFFECT, name);
    }

    @Override
    public void visitJumpInsn(int opcode, Label target) {
      add(Kind.JUMP, target);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... targets) {
      visitLookupSwitchInsn(otherwise, new int[0], targets);
    }

    @Override
    public void visitLookupSwitchInsn(Label otherwise, int[] keys, Label[] targets) {
      add(Kind.JUMP, otherwise);
      for (Label target : targets) {
        add(Kind.JUMP, target);
      }
    }

    @Override
    public void visitLabel(Label label) {
      add(Kind.LABEL, label);
    }
  }
}
