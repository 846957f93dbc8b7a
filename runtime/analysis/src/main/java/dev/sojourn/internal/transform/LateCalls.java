package dev.sojourn.internal.transform;

import static dev.sojourn.internal.transform.RuntimeNames.LATE_CALL;
import static dev.sojourn.internal.transform.RuntimeNames.OBJECT;

import dev.sojourn.internal.resume.LateCall;
import dev.sojourn.internal.resume.LateSite;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the calls whose method may be known only at run time, and writes their two ends. */
final class LateCalls {
  private static final String METHOD = Type.getInternalName(Method.class);
  private static final String CONSTRUCTOR = Type.getInternalName(Constructor.class);

  /** Code that names one of these can make objects of classes that it does not name. */
  private static final List<String> MAKERS = List.of(CONSTRUCTOR, "java/util/ServiceLoader");

  private final ModelClasses classes;
  private final CallTargets targets;
  private boolean meetsStrangers;

  /** If one object of an unknown class has been met, any call may meet another. */
  LateCalls(ModelClasses classes, CallTargets targets, boolean hasMetStranger) {
    this.classes = classes;
    this.targets = targets;
    meetsStrangers = hasMetStranger;
    for (ClassInfo type : classes.all()) {
      meetsStrangers |=
          ModelClasses.isModelCode(type) && type.references().stream().anyMatch(MAKERS::contains);
    }
  }

  boolean isLate(JavaMethod caller, MethodInsnNode call) {
    if (isReflective(call)) {
      return ModelClasses.isModelCode(caller.owner());
    }
    ClassInfo owner = classes.hierarchy.find(call.owner);
    if (owner == null
        || owner.isConcrete()
        || call.getOpcode() == Opcodes.INVOKESTATIC
        || call.getOpcode() == Opcodes.INVOKESPECIAL
        || caller.node().name.equals(LateCall.RELAY)
        || !targets.of(call).stream().allMatch(CallTargets.Callee::isGuarded)) {
      return false;
    }
    boolean isOpen =
        ClassInfo.isPlatform(owner.name)
            ? meetsStrangers && owner.isFunctional()
            : meetsStrangers || (targets.of(call).isEmpty() && ModelClasses.isModelCode(owner));
    return isOpen && ModelClasses.isModelCode(caller.owner());
  }

  /** Takes the operands of the call, and leaves a {@link LateCall} or null. */
  InvokeDynamicInsnNode begin(MethodInsnNode call) {
    String type = Instructions.erased(LATE_CALL, Instructions.operands(call));
    if (isReflective(call)) {
      return new InvokeDynamicInsnNode(
          call.name, type, RuntimeNames.bootstrap(LateSite.class, "reflective"));
    }
    Set<String> known = new TreeSet<>();
    classes.concreteBelow(call.owner).forEach(receiver -> known.add(receiver.name));
    classes.lambdasBelow(call.owner).forEach(site -> known.add(site.enclosing.owner().name));
    Handle virtual =
        RuntimeNames.bootstrap(LateSite.class, "virtual", String.class, String.class, String.class);
    return new InvokeDynamicInsnNode(
        call.name, type, virtual, call.owner, call.desc, " " + String.join(" ", known) + " ");
  }

  /** A static method of the host that takes the operands in an array, and makes the call. */
  static JavaMethod relay(ClassInfo host, Executable called) {
    MethodInsnNode call = callOf(called);
    List<Type> operands = Instructions.operands(call);
    Type result = Type.getReturnType(call.desc);
    Instructions code = new Instructions();
    if (called instanceof Constructor) {
      result = operands.remove(0);
      code.allocate(result);
    }
    for (int i = 0; i < operands.size(); i++) {
      code.loadObject(0).constant(i).op(Opcodes.AALOAD).convert(OBJECT, operands.get(i));
    }
    code.add(call);
    (result.getSize() == 0 ? code.zero(OBJECT) : code.convert(result, OBJECT)).leave(OBJECT);
    String descriptor = Type.getMethodDescriptor(OBJECT, Type.getType(Object[].class));
    MethodNode node = new MethodNode(Opcodes.ACC_STATIC, LateCall.RELAY, descriptor, null, null);
    node.instructions = code.list;
    node.maxLocals = 1;
    node.maxStack = Instructions.size(operands) + 4;
    return new JavaMethod(host, node);
  }

  private static MethodInsnNode callOf(Executable called) {
    String owner = Type.getInternalName(called.getDeclaringClass());
    if (!(called instanceof Method method)) {
      String descriptor = Type.getConstructorDescriptor((Constructor<?>) called);
      return new MethodInsnNode(Opcodes.INVOKESPECIAL, owner, "<init>", descriptor, false);
    }
    boolean isInterface = called.getDeclaringClass().isInterface();
    int virtual = isInterface ? Opcodes.INVOKEINTERFACE : Opcodes.INVOKEVIRTUAL;
    int opcode = Modifier.isStatic(called.getModifiers()) ? Opcodes.INVOKESTATIC : virtual;
    String descriptor = Type.getMethodDescriptor(method);
    return new MethodInsnNode(opcode, owner, called.getName(), descriptor, isInterface);
  }

  private static boolean isReflective(MethodInsnNode call) {
    return (call.owner.equals(METHOD) && call.name.equals("invoke"))
        || (call.owner.equals(CONSTRUCTOR) && call.name.equals("newInstance"));
  }
}
