package dev.sojourn.internal.transform;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;

/** A method, and the class whose rights it has. */
record JavaMethod(ClassInfo owner, MethodNode node) {
  boolean is(int access) {
    return (node.access & access) != 0;
  }

  boolean isPlatform() {
    return ClassInfo.isPlatform(owner.name);
  }

  boolean isConstructor() {
    return node.name.equals("<init>");
  }

  boolean hasAnnotation(String descriptor) {
    return node.invisibleAnnotations != null
        && node.invisibleAnnotations.stream().anyMatch(found -> found.desc.equals(descriptor));
  }

  /** Whether it is one of Sojourn's own operations that wait. */
  boolean isWait() {
    return hasAnnotation(RuntimeNames.SUSPENDS);
  }

  /** The receiver, if there is one, and then the parameters. */
  List<Type> inputs() {
    List<Type> inputs = new ArrayList<>(List.of(Type.getArgumentTypes(node.desc)));
    if (!is(Opcodes.ACC_STATIC)) {
      inputs.add(0, Type.getObjectType(owner.name));
    }
    return inputs;
  }

  /** What its copy returns, which for a constructor is the object. */
  Type result() {
    return isConstructor() ? RuntimeNames.OBJECT : Type.getReturnType(node.desc);
  }

  /** Such as "Shop.java:12". */
  String place(AbstractInsnNode instruction) {
    String file = Objects.toString(owner.node().sourceFile, ClassInfo.simpleName(owner.name));
    for (AbstractInsnNode at = instruction; at != null; at = at.getPrevious()) {
      if (at instanceof LineNumberNode line) {
        return file + ":" + line.line;
      }
    }
    return file;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof JavaMethod method && method.node == node;
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }
}
