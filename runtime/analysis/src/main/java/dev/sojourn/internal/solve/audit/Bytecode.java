package dev.sojourn.internal.solve.audit;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Reads the class files of loaded classes. */
final class Bytecode {
  private static final int VERSION_BYTE = 7;

  private Bytecode() {}

  /** The class that an instruction in {@code user} names. */
  static Optional<Class<?>> named(String owner, Class<?> user) {
    try {
      return Optional.of(Class.forName(owner.replace('/', '.'), false, user.getClassLoader()));
    } catch (ClassNotFoundException | LinkageError e) {
      return Optional.empty();
    }
  }

  /** A method that the class itself declares. */
  static Optional<MethodNode> method(Class<?> type, String name, String descriptor) {
    return methods(type).stream()
        .filter(method -> method.name.equals(name) && method.desc.equals(descriptor))
        .findFirst();
  }

  /** Empty if there is no class file to read. */
  static List<MethodNode> methods(Class<?> type) {
    String file = "/" + type.getName().replace('.', '/') + ".class";
    try (InputStream in = type.getResourceAsStream(file)) {
      if (in == null) {
        return List.of();
      }
      byte[] bytes = in.readAllBytes();
      // ASM refuses versions newer than itself, though the instructions are the same.
      bytes[VERSION_BYTE] = Opcodes.V17;
      ClassNode node = new ClassNode();
      new ClassReader(bytes).accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
      return node.methods;
    } catch (IOException | IllegalArgumentException e) {
      return List.of();
    }
  }
}
