package dev.sojourn.internal.transform;

import dev.sojourn.internal.transform.CallTargets.Callee;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;

/**
 * Finds the model's methods that the JDK may call when one method calls the JDK. The JDK's code is
 * not read: it is taken to call any method that the declared type of an operand has.
 */
final class JdkCallbacks {
  private final JavaMethod caller;
  private final ModelClasses classes;
  private final ClassHierarchy hierarchy;
  private final CallTargets targets;
  private @Nullable TypeFlow flow;

  JdkCallbacks(JavaMethod caller, ModelClasses classes, CallTargets targets) {
    this.caller = caller;
    this.classes = classes;
    this.targets = targets;
    hierarchy = classes.hierarchy;
  }

  /** What the user would call the instruction. */
  static String name(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      String owner = ClassInfo.simpleName(call.owner);
      return call.name.equals("<init>") ? "new " + owner : owner + "." + call.name;
    }
    return "the joining of strings";
  }

  List<JavaMethod> of(AbstractInsnNode instruction) {
    List<JavaMethod> found = new ArrayList<>();
    if (instruction instanceof InvokeDynamicInsnNode joined
        && joined.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")) {
      Type[] parts = Type.getArgumentTypes(joined.desc);
      for (int i = 0; i < parts.length; i++) {
        if (Instructions.isReference(parts[i]) && !parts[i].equals(RuntimeNames.STRING)) {
          add(found, joined, parts.length - i, RuntimeNames.OBJECT, null);
        }
      }
    } else if (instruction instanceof MethodInsnNode call && !ClassInfo.isSojourn(call.owner)) {
      JavaMethod resolved = hierarchy.resolve(call.owner, call.name, call.desc);
      if (resolved != null && ClassInfo.isJdk(resolved.owner().name)) {
        Type[] parameters = Type.getArgumentTypes(call.desc);
        for (int i = 0; i < parameters.length; i++) {
          add(found, call, parameters.length - i, parameters[i], null);
        }
        if (!resolved.is(Opcodes.ACC_STATIC)
            && !resolved.isConstructor()
            && !resolved.owner().name.equals(ClassHierarchy.OBJECT)) {
          Type declaring = Type.getObjectType(resolved.owner().name);
          add(found, call, parameters.length + 1, declaring, resolved);
        }
      }
    }
    return found;
  }

  /**
   * Adds the callbacks of one operand.
   *
   * @param inherited if the operand is the receiver, the method that is called on it
   */
  private void add(
      List<JavaMethod> found,
      AbstractInsnNode call,
      int depth,
      Type declared,
      @Nullable JavaMethod inherited) {
    ClassInfo type =
        declared.getSort() == Type.OBJECT ? hierarchy.find(declared.getInternalName()) : null;
    if (type == null || type.is(Opcodes.ACC_FINAL)) {
      return;
    }
    if (flow == null) {
      flow = new TypeFlow(caller, hierarchy);
    }
    Frame<BasicValue> frame = flow.before(call);
    if (frame == null
        || !(frame.getStack(frame.getStackSize() - depth) instanceof ObjectValue value)
        || value.getType().getSort() != Type.OBJECT
        || ObjectValue.isNull(value.getType())) {
      return;
    }
    String inferred = value.getType().getInternalName();
    String actual = hierarchy.isSubtype(inferred, type.name) ? inferred : type.name;
    List<ClassInfo> types = new ArrayList<>(classes.concreteBelow(actual));
    types.removeIf(
        any ->
            !ModelClasses.isModelCode(any)
                || (value.origin != null && !any.name.equals(inferred))
                || (inherited != null
                    && call.getOpcode() != Opcodes.INVOKESPECIAL
                    && !hierarchy.select(any, inherited).isPlatform()));
    List<LambdaSite> lambdas = new ArrayList<>();
    if (type.is(Opcodes.ACC_INTERFACE)
        && (inherited == null || !inherited.is(Opcodes.ACC_ABSTRACT))) {
      lambdas.addAll(classes.lambdasBelow(actual));
      lambdas.removeIf(site -> value.origin != null && value.origin != site.instruction);
    }
    if (!types.isEmpty() || !lambdas.isEmpty()) {
      addOverriders(found, type, types, lambdas);
    }
  }

  private void addOverriders(
      List<JavaMethod> found, ClassInfo declared, List<ClassInfo> types, List<LambdaSite> lambdas) {
    for (String name : hierarchy.supertypes(declared.name)) {
      ClassInfo above = hierarchy.find(name);
      for (MethodNode node : above == null ? List.<MethodNode>of() : above.node().methods) {
        JavaMethod method = new JavaMethod(Objects.requireNonNull(above), node);
        if (!method.is(Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE | Opcodes.ACC_FINAL)
            && !method.isConstructor()) {
          for (Callee callee : targets.among(method, types, lambdas)) {
            found.add(callee.method());
          }
        }
      }
    }
  }
}
