package dev.sojourn.internal.transform;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the model's methods behind the functions and proxies that the JDK makes of them, as {@code
 * first.andThen(second)} does. Those may be made anywhere, long before a process calls them.
 */
final class JdkWrappers {
  private record Making(JavaMethod maker, MethodInsnNode call, String made) {
    boolean isProxy() {
      return call.name.equals("newProxyInstance");
    }
  }

  private final ModelClasses classes;
  private final ClassHierarchy hierarchy;
  private final CallTargets targets;
  private @Nullable List<Making> makings;

  JdkWrappers(ModelClasses classes, CallTargets targets) {
    this.classes = classes;
    this.targets = targets;
    hierarchy = classes.hierarchy;
  }

  /** What a call may run if its receiver is such an object. */
  List<JavaMethod> behind(MethodInsnNode call) {
    boolean isOfInterface =
        call.getOpcode() == Opcodes.INVOKEINTERFACE && !ClassInfo.isPlatform(call.owner);
    boolean isOfFunction = isOfFunction(call);
    List<JavaMethod> found = new ArrayList<>();
    for (Making making : isOfInterface || isOfFunction ? makings() : List.<Making>of()) {
      if (making.isProxy() || (isOfFunction && hierarchy.isSubtype(making.made, call.owner))) {
        found.addAll(new JdkCallbacks(making.maker, classes, targets).of(making.call));
      }
    }
    return found;
  }

  /** Whether it calls the one method of a functional interface of the JDK. */
  private boolean isOfFunction(MethodInsnNode call) {
    if (ClassInfo.isJdk(call.owner) && call.getOpcode() != Opcodes.INVOKESTATIC) {
      for (String name : hierarchy.supertypes(call.owner)) {
        ClassInfo type = hierarchy.find(name);
        JavaMethod method =
            type != null && type.isFunctional() ? type.method(call.name, call.desc) : null;
        if (method != null && method.is(Opcodes.ACC_ABSTRACT)) {
          return true;
        }
      }
    }
    return false;
  }

  private List<Making> makings() {
    if (makings == null) {
      makings = new ArrayList<>();
      for (ClassInfo type : classes.all()) {
        if (ModelClasses.isModelCode(type)) {
          for (MethodNode method : type.node().methods) {
            addMakings(new JavaMethod(type, method), makings);
          }
        }
      }
    }
    return makings;
  }

  private static void addMakings(JavaMethod maker, List<Making> all) {
    for (AbstractInsnNode instruction : maker.node().instructions) {
      if (instruction instanceof MethodInsnNode call && ClassInfo.isJdk(call.owner)) {
        Type made =
            call.name.equals("<init>")
                ? Type.getObjectType(call.owner)
                : Type.getReturnType(call.desc);
        if (made.getSort() == Type.OBJECT) {
          all.add(new Making(maker, call, made.getInternalName()));
        }
      }
    }
  }
}
