package dev.sojourn.internal.transform;

import dev.sojourn.internal.resume.BlankObjects;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Lets a constructor wait, as that of a lease in try-with-resources does. The object is made blank,
 * and the user's constructors are called on it as methods. Each returns the object, since a
 * constructor of the JDK or of Sojourn at the top of the chain makes a new one.
 */
final class Constructors {
  private static final String RECORD = "java/lang/Record";

  private Constructors() {}

  /** Why the constructors of a class cannot wait, and the remedy; null if they can. */
  static @Nullable String obstacle(ClassInfo type, ClassHierarchy hierarchy) {
    if (isFrozenRecord(type)) {
      return ClassEdits.TOO_LATE;
    }
    List<ClassInfo> chain = new ArrayList<>();
    ClassInfo above = type;
    for (;
        above != null && !ClassInfo.isPlatform(above.name);
        above = hierarchy.find(above.superName)) {
      chain.add(above);
    }
    boolean setsEarly = false;
    boolean overrides = false;
    for (ClassInfo own : chain) {
      for (MethodNode method : own.node().methods) {
        if (method.name.equals("<init>")) {
          setsEarly |= setsFieldBeforeSuper(new JavaMethod(own, method), hierarchy);
        } else if (above != null && ClassInfo.isJdk(above.name)) {
          JavaMethod inherited = hierarchy.resolve(above.name, method.name, method.desc);
          overrides |=
              inherited != null
                  && !isEmpty(inherited.owner().name)
                  && !inherited.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE);
        }
      }
    }
    return above == null || (setsEarly && overrides)
        ? "that of the JDK above it may call the inner class too early; make the class static"
        : null;
  }

  /** Whether it is a record with final fields, which nothing but its own constructor can set. */
  static boolean isFrozenRecord(ClassInfo type) {
    return RECORD.equals(type.superName)
        && type.node().fields.stream().anyMatch(Constructors::isFinalComponent);
  }

  /** The fields stay private, and so nobody else can set them. */
  static void thaw(ClassNode record) {
    for (FieldNode field : record.fields) {
      field.access &= isFinalComponent(field) ? ~Opcodes.ACC_FINAL : ~0;
    }
  }

  static void callAsMethods(JavaMethod copy, CallGraph graph) {
    TypeFlow flow = new TypeFlow(copy, graph.hierarchy);
    Map<AbstractInsnNode, Instructions> replacements = new LinkedHashMap<>();
    for (AbstractInsnNode instruction : copy.node().instructions) {
      Frame<BasicValue> frame = flow.before(instruction);
      if (frame == null
          || !(instruction instanceof MethodInsnNode call)
          || !call.name.equals("<init>")) {
        continue;
      }
      ObjectValue receiver = ObjectValue.receiver(call, frame);
      if (!receiver.isBlank) {
        replacements.put(call, chained(call, copy.owner(), graph.hierarchy));
      } else if (!graph.resumableCallees(call).isEmpty()) {
        Type type = receiver.getType();
        replacements.put(receiver.origin, link("blank", Type.getMethodDescriptor(type)));
        Instructions code = asMethod(call, graph.hierarchy);
        int below = frame.getStackSize() - Instructions.operands(call).size() - 1;
        if (below >= 0 && receiver.equals(frame.getStack(below))) {
          code.cast(type).op(Opcodes.SWAP);
        }
        replacements.put(call, code.op(Opcodes.POP));
      }
    }
    replacements.forEach((old, code) -> code.replace(copy.node().instructions, old));
  }

  /** A call of {@code super} or {@code this}. It needs a frame even if it never waits. */
  private static Instructions chained(
      MethodInsnNode call, ClassInfo own, ClassHierarchy hierarchy) {
    if (isEmpty(call.owner)) {
      return new Instructions().op(Opcodes.POP);
    }
    String makes = "(" + RuntimeNames.OBJECT + returningObject(call).substring(1);
    Instructions code =
        ClassInfo.isPlatform(call.owner)
            ? link("base", makes, Type.getObjectType(call.owner))
            : asMethod(call, hierarchy);
    Type type = Type.getObjectType(own.name);
    return code.cast(type).store(type, FrameClass.FIRST_INPUT);
  }

  private static Instructions asMethod(MethodInsnNode call, ClassHierarchy hierarchy) {
    JavaMethod callee = Objects.requireNonNull(hierarchy.resolve(call.owner, call.name, call.desc));
    MethodInsnNode named =
        new MethodInsnNode(Opcodes.INVOKEVIRTUAL, call.owner, "init", returningObject(call));
    return new Instructions().add(new WaitPoint(named, callee));
  }

  private static String returningObject(MethodInsnNode call) {
    return Type.getMethodDescriptor(RuntimeNames.OBJECT, Type.getArgumentTypes(call.desc));
  }

  private static Instructions link(String name, String descriptor, Object... constants) {
    Class<?>[] taken = constants.length == 0 ? new Class<?>[0] : new Class<?>[] {Class.class};
    return new Instructions()
        .add(
            new InvokeDynamicInsnNode(
                name,
                descriptor,
                RuntimeNames.bootstrap(BlankObjects.class, name, taken),
                constants));
  }

  /** Whether the class's constructor does nothing. */
  private static boolean isEmpty(String type) {
    return type.equals(ClassHierarchy.OBJECT) || type.equals(RECORD);
  }

  private static boolean isFinalComponent(FieldNode field) {
    return (field.access & (Opcodes.ACC_STATIC | Opcodes.ACC_FINAL)) == Opcodes.ACC_FINAL;
  }

  private static boolean setsFieldBeforeSuper(JavaMethod constructor, ClassHierarchy hierarchy) {
    TypeFlow flow = new TypeFlow(constructor, hierarchy);
    for (AbstractInsnNode instruction : constructor.node().instructions) {
      Frame<BasicValue> frame = flow.before(instruction);
      if (instruction.getOpcode() == Opcodes.PUTFIELD) {
        return true;
      } else if (frame != null
          && instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && !ObjectValue.receiver(call, frame).isBlank) {
        break;
      }
    }
    return false;
  }
}
