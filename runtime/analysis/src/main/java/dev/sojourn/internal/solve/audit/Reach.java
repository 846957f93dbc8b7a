package dev.sojourn.internal.solve.audit;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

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
    new Bytecode(code.type)
        .accept(
            new ClassVisitor(Opcodes.ASM9) {
              @Override
              public @Nullable MethodVisitor visitMethod(
                  int access, String name, String shape, String signature, String[] thrown) {
                String group = (access & Opcodes.ACC_STATIC) == 0 ? INSTANCE : name;
                return group.equals(code.method) ? new Calls(code.type, name) : null;
              }
            });
  }

  private final class Calls extends MethodVisitor {
    private final Class<?> type;
    private final String method;

    Calls(Class<?> type, String method) {
      super(Opcodes.ASM9);
      this.type = type;
      this.method = method;
    }

    private void follow(String owner, String name, String shape, boolean isStatic) {
      if (owner.startsWith("java/")) {
        if ((owner + "." + name + shape).matches(OWN_DICE)) {
          String simple = owner.substring(owner.lastIndexOf('/') + 1);
          throw new Refusal(
              type.getSimpleName()
                  + "."
                  + method
                  + " calls "
                  + (name.equals("<init>") ? "new " + simple : simple + "." + name)
                  + ", whose outcomes cannot be listed; take all randomness from Rng");
        }
      } else {
        new Bytecode(type).named(owner).ifPresent(found -> add(found, isStatic ? name : INSTANCE));
      }
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String shape, boolean isInterface) {
      follow(owner, name, shape, opcode == Opcodes.INVOKESTATIC);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String shape) {
      if (opcode == Opcodes.GETSTATIC || opcode == Opcodes.PUTSTATIC) {
        follow(owner, name, shape, true);
      }
    }

    @Override
    public void visitInvokeDynamicInsn(
        String name, String shape, Handle bootstrap, Object... arguments) {
      for (Object argument : arguments) {
        if (argument instanceof Handle to) {
          follow(to.getOwner(), to.getName(), to.getDesc(), to.getTag() == Opcodes.H_INVOKESTATIC);
        }
      }
    }
  }
}
