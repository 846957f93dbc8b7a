package dev.sojourn.internal.transform;

import dev.sojourn.internal.resume.ProcessImage;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** One class file. Its members are parsed when they are first asked for. */
final class ClassInfo {
  private static final int MAJOR_VERSION = 6;
  private static final int CLASS_TAG = 7;
  private static final int INVOKE_DYNAMIC_TAG = 18;

  final String name;
  final @Nullable String superName;
  final List<String> interfaces;
  final boolean isLibrary;
  final int checksum;

  private final byte[] original;
  private final ClassReader reader;
  private @Nullable ClassNode node;

  ClassInfo(byte[] bytes, boolean isLibrary) {
    this.isLibrary = isLibrary;
    original = bytes;
    checksum = ProcessImage.checksum(bytes);
    // ASM refuses a version that is newer than itself, although it seldom needs anything new.
    byte[] known = bytes.clone();
    known[MAJOR_VERSION + 1] = (byte) Math.min(known[MAJOR_VERSION + 1], Opcodes.V17);
    reader = new ClassReader(known);
    name = reader.getClassName();
    superName = reader.getSuperName();
    interfaces = List.of(reader.getInterfaces());
  }

  static boolean isJdk(String name) {
    return name.startsWith("java/")
        || name.startsWith("javax/")
        || name.startsWith("jdk/")
        || name.startsWith("sun/")
        || name.startsWith("com/sun/");
  }

  static boolean isSojourn(String name) {
    return name.startsWith("dev/sojourn/internal/") || packageOf(name).equals("dev/sojourn");
  }

  /** Whether its code is never copied. */
  static boolean isPlatform(String name) {
    return isJdk(name) || isSojourn(name);
  }

  static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }

  /** The name as its source has it. */
  static String simpleName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
  }

  boolean is(int access) {
    return (reader.getAccess() & access) != 0;
  }

  boolean isConcrete() {
    return !is(Opcodes.ACC_ABSTRACT | Opcodes.ACC_INTERFACE);
  }

  /** Whether it is an interface that is marked as meant for lambdas. */
  boolean isFunctional() {
    List<AnnotationNode> marks = is(Opcodes.ACC_INTERFACE) ? node().visibleAnnotations : null;
    return marks != null
        && marks.stream().anyMatch(mark -> mark.desc.equals(RuntimeNames.FUNCTIONAL));
  }

  ClassNode node() {
    if (node == null) {
      node = new ClassNode();
      reader.accept(node, isPlatform(name) ? ClassReader.SKIP_CODE : ClassReader.SKIP_FRAMES);
    }
    return node;
  }

  @Nullable JavaMethod method(String methodName, String descriptor) {
    for (MethodNode method : node().methods) {
      if (method.name.equals(methodName) && method.desc.equals(descriptor)) {
        return new JavaMethod(this, method);
      }
    }
    return null;
  }

  /** The classes that it names, other than as the type of a member. */
  List<String> references() {
    List<String> names = new ArrayList<>();
    char[] buffer = new char[reader.getMaxStringLength()];
    for (int i = 1; i < reader.getItemCount(); i++) {
      if (tag(i) == CLASS_TAG) {
        names.add(reader.readUTF8(reader.getItem(i), buffer));
      }
    }
    names.removeIf(reference -> reference.startsWith("["));
    return names;
  }

  boolean mayMakeLambdas() {
    for (int i = 1; i < reader.getItemCount(); i++) {
      if (tag(i) == INVOKE_DYNAMIC_TAG) {
        return true;
      }
    }
    return false;
  }

  /** A complete tree of its own, for {@link #withVersion} once it has been changed and written. */
  ClassNode editable() {
    ClassNode copy = new ClassNode();
    reader.accept(copy, 0);
    return copy;
  }

  byte[] withVersion(byte[] edited) {
    System.arraycopy(original, MAJOR_VERSION, edited, MAJOR_VERSION, 2);
    return edited;
  }

  private int tag(int item) {
    int offset = reader.getItem(item);
    return offset == 0 ? 0 : reader.readByte(offset - 1);
  }
}
