package dev.sojourn.internal.transform;

import dev.sojourn.internal.resume.ClassFiles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;

/** Answers the JVM's questions about types and members from class files, without loading any. */
final class ClassHierarchy {
  static final String OBJECT = "java/lang/Object";

  private static final ClassLoader PLATFORM =
      Objects.requireNonNull(ClassHierarchy.class.getClassLoader());

  final ClassFiles files;
  private final Map<String, Optional<ClassInfo>> classes = new HashMap<>();
  private final Map<String, Set<String>> supertypes = new HashMap<>();

  ClassHierarchy(ClassFiles files) {
    this.files = files;
  }

  /** Null for an array, and for a class that is missing, as a library's optional ones may be. */
  @Nullable ClassInfo find(@Nullable String name) {
    if (name == null || name.startsWith("[")) {
      return null;
    }
    Optional<ClassInfo> found = classes.get(name);
    if (found == null) {
      boolean isPlatform = ClassInfo.isPlatform(name);
      byte[] bytes = isPlatform ? ClassFiles.read(PLATFORM, name) : files.read(name);
      found =
          bytes == null
              ? Optional.empty()
              : Optional.of(new ClassInfo(bytes, isPlatform || files.isLibrary(name)));
      classes.put(name, found);
    }
    return found.orElse(null);
  }

  /** The type itself and all above it. */
  Set<String> supertypes(String name) {
    Set<String> all = supertypes.get(name);
    if (all == null) {
      all = new LinkedHashSet<>(List.of(name));
      supertypes.put(name, all);
      ClassInfo type = find(name);
      if (type != null && type.superName != null) {
        all.addAll(supertypes(type.superName));
        for (String implemented : type.interfaces) {
          all.addAll(supertypes(implemented));
        }
      }
    }
    return all;
  }

  boolean isSubtype(String name, String above) {
    return above.equals(OBJECT) || supertypes(name).contains(above);
  }

  /** The verifier lets any object pass for an interface, so only classes have to be exact. */
  String commonSupertype(String one, String other) {
    if (isSubtype(one, other)) {
      return other;
    }
    for (ClassInfo type = find(one); type != null; type = find(type.superName)) {
      if (isSubtype(other, type.name)) {
        return type.name;
      }
    }
    return OBJECT;
  }

  /** The method that a call names. */
  @Nullable JavaMethod resolve(String owner, String name, String descriptor) {
    for (ClassInfo type = find(owner); type != null; type = find(type.superName)) {
      JavaMethod method = type.method(name, descriptor);
      if (method != null) {
        return method;
      }
    }
    return fromInterfaces(owner, name, descriptor);
  }

  /** The method that a virtual call runs on an object of one class. */
  JavaMethod select(ClassInfo receiver, JavaMethod resolved) {
    if (resolved.is(Opcodes.ACC_PRIVATE)) {
      return resolved;
    }
    List<ClassInfo> downwards = new ArrayList<>();
    for (ClassInfo type = receiver; type != null; type = find(type.superName)) {
      downwards.add(0, type);
    }
    JavaMethod selected = null;
    for (ClassInfo type :
        downwards.subList(downwards.indexOf(resolved.owner()) + 1, downwards.size())) {
      JavaMethod own = type.method(resolved.node().name, resolved.node().desc);
      if (own != null && overrides(own, selected == null ? resolved : selected)) {
        selected = own;
      }
    }
    if (selected == null && resolved.owner().is(Opcodes.ACC_INTERFACE)) {
      selected = fromInterfaces(receiver.name, resolved.node().name, resolved.node().desc);
    }
    return selected == null ? resolved : selected;
  }

  /** Whether a class of the host's package, other than the host, may use a field. */
  boolean isOpenField(String host, FieldInsnNode use) {
    for (ClassInfo type = find(use.owner); type != null; type = find(type.superName)) {
      for (FieldNode field : type.node().fields) {
        if (field.name.equals(use.name) && field.desc.equals(use.desc)) {
          boolean setsFinal =
              use.getOpcode() == Opcodes.PUTFIELD && (field.access & Opcodes.ACC_FINAL) != 0;
          return !setsFinal && isOpen(host, type, field.access);
        }
      }
    }
    return true;
  }

  /** The same for a method or a constructor. */
  boolean isOpenMethod(String host, String owner, String name, String descriptor) {
    JavaMethod method = resolve(owner, name, descriptor);
    return method == null || isOpen(host, method.owner(), method.node().access);
  }

  private static boolean isOpen(String host, ClassInfo declaring, int access) {
    return (access & Opcodes.ACC_PRIVATE) == 0
        && ((access & Opcodes.ACC_PROTECTED) == 0 || areNeighbours(host, declaring.name));
  }

  private static boolean overrides(JavaMethod below, JavaMethod above) {
    return !below.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)
        && (above.is(Opcodes.ACC_PUBLIC | Opcodes.ACC_PROTECTED)
            || areNeighbours(below.owner().name, above.owner().name));
  }

  private static boolean areNeighbours(String one, String other) {
    return ClassInfo.packageOf(one).equals(ClassInfo.packageOf(other));
  }

  /** The most specific declaration, and of several the one with a body. */
  private @Nullable JavaMethod fromInterfaces(String owner, String name, String descriptor) {
    List<JavaMethod> declared = new ArrayList<>();
    for (String above : supertypes(owner)) {
      ClassInfo type = find(above);
      JavaMethod method =
          type != null && type.is(Opcodes.ACC_INTERFACE) ? type.method(name, descriptor) : null;
      if (method != null && !method.is(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC)) {
        declared.add(method);
      }
    }
    JavaMethod best = null;
    for (JavaMethod method : declared) {
      boolean isOverridden = false;
      for (JavaMethod other : declared) {
        isOverridden |= !other.equals(method) && isSubtype(other.owner().name, method.owner().name);
      }
      if (!isOverridden && (best == null || best.is(Opcodes.ACC_ABSTRACT))) {
        best = method;
      }
    }
    return best;
  }
}
