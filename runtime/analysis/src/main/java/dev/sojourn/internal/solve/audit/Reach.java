package dev.sojourn.internal.solve.audit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The modeller's code that a simulator can call: every instance method of a class that it names,
 * and the static ones that are called. Libraries from elsewhere are not entered.
 */
final class Reach {
  private static final String OWN_DICE =
      "java/lang/(Strict)?Math\\.random.*|java/util/concurrent/ThreadLocalRandom\\..*"
          + "|java/util/(Splittable)?Random\\.<init>\\(\\)V|java/security/SecureRandom\\..*"
          + "|java/util/Collections\\.shuffle\\(Ljava/util/List;\\)V";

  /** In place of the name of a static method: all the instance methods. */
  private static final String INSTANCE = "";

  private final Authors authors;
  private final Set<Class<?>> classes = new LinkedHashSet<>();
  private final Set<Code> seen = new HashSet<>();
  private final Deque<Code> unread = new ArrayDeque<>();

  private record Code(Class<?> type, String method) {}

  private Reach(Authors authors) {
    this.authors = authors;
  }

  /** The classes reached. It refuses code that draws random numbers which cannot be listed. */
  static Set<Class<?>> from(Collection<Class<?>> roots, Authors authors) {
    Reach reach = new Reach(authors);
    roots.forEach(root -> reach.add(root, INSTANCE));
    while (!reach.unread.isEmpty()) {
      reach.read(reach.unread.remove());
    }
    return reach.classes;
  }

  private void add(Class<?> named, String method) {
    for (Class<?> type = named;
        type != null && authors.isBeside(type);
        type = type.getSuperclass()) {
      if (authors.isModeller(type)) {
        classes.add(type);
      }
      if (seen.add(new Code(type, method))) {
        unread.add(new Code(type, method));
      }
    }
  }

  private void read(Code code) {
    for (MethodNode method : Bytecode.methods(code.type)) {
      if (code.method.equals((method.access & Opcodes.ACC_STATIC) == 0 ? INSTANCE : method.name)) {
        method.instructions.forEach(each -> read(new Code(code.type, method.name), each));
      }
    }
  }

  private void read(Code user, AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      follow(user, call.owner, call.name, call.desc, opcode == Opcodes.INVOKESTATIC);
    } else if (instruction instanceof FieldInsnNode field
        && (opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC)) {
      follow(user, field.owner, field.name, field.desc, true);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      for (Object argument : dynamic.bsmArgs) {
        if (argument instanceof Handle to) {
          boolean isStatic = to.getTag() == Opcodes.H_INVOKESTATIC;
          follow(user, to.getOwner(), to.getName(), to.getDesc(), isStatic);
        }
      }
    }
  }

  private void follow(Code user, String owner, String name, String shape, boolean isStatic) {
    if (!owner.startsWith("java/")) {
      Bytecode.named(owner, user.type).ifPresent(found -> add(found, isStatic ? name : INSTANCE));
    } else if ((owner + "." + name + shape).matches(OWN_DICE)) {
      String simple = owner.substring(owner.lastIndexOf('/') + 1);
      throw new Refusal(
          "%s.%s calls %s, whose outcomes cannot be listed; take all randomness from Rng"
              .formatted(
                  user.type.getSimpleName(),
                  user.method,
                  name.equals("<init>") ? "new " + simple : simple + "." + name));
    }
  }
}
