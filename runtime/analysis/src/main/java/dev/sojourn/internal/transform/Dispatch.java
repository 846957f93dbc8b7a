package dev.sojourn.internal.transform;

import static dev.sojourn.internal.transform.RuntimeNames.CLASS;
import static dev.sojourn.internal.transform.RuntimeNames.CLASSES;
import static dev.sojourn.internal.transform.RuntimeNames.LAMBDA_BODY;
import static dev.sojourn.internal.transform.RuntimeNames.LINKER;
import static dev.sojourn.internal.transform.RuntimeNames.LOOKUP;
import static dev.sojourn.internal.transform.RuntimeNames.OBJECT;
import static dev.sojourn.internal.transform.RuntimeNames.STRING;

import dev.sojourn.internal.transform.CallTargets.Callee;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Turns each call that may wait into {@link WaitPoint}s. A virtual call tests the exact class of
 * its receiver, so an object of any other class gets the user's own call, and never a wrong method.
 */
final class Dispatch {
  /** More tests than these go in a method of their own, as HotSpot compiles no huge method. */
  private static final int MOST_INLINE = 4;

  private static final String RELAY = "dispatch$";

  private final FrameClass frame;
  private final FrameClasses all;
  private final MethodNode method;
  private final int spare;

  Dispatch(FrameClass frame, FrameClasses all, MethodNode method) {
    this.frame = frame;
    this.all = all;
    this.method = method;
    spare = method.maxLocals;
  }

  void expandAll() {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof LambdaSite.BodyConstant constant) {
        recognizer(constant.site).replace(method.instructions, constant);
      } else if (instruction instanceof MethodInsnNode call && !(call instanceof WaitPoint)) {
        List<Callee> callees = all.graph.resumableCallees(call);
        boolean isLate = all.graph.lateCalls.isLate(frame.method, call);
        if (isLate || !callees.isEmpty()) {
          expand(call, callees, isLate).replace(method.instructions, call);
        }
      }
    }
  }

  private Instructions expand(MethodInsnNode call, List<Callee> callees, boolean isLate) {
    Instructions code = new Instructions();
    if (!callees.isEmpty() && !callees.get(0).isGuarded()) {
      return code.add(new WaitPoint(call, callees.get(0).method()));
    }
    if (callees.size() > MOST_INLINE && !method.name.equals(RELAY)) {
      return code.add(new WaitPoint(call, relay(call)));
    }
    List<Type> operands = Instructions.operands(call);
    method.maxLocals = Math.max(method.maxLocals, spare + Instructions.size(operands));
    code.storeAll(operands, spare);
    LabelNode end = new LabelNode();
    MethodInsnNode otherwise = WaitPoint.plain(call);
    for (Callee callee : callees) {
      if (callee.isGuarded()) {
        LabelNode next = new LabelNode();
        code.add(test(callee)).jump(Opcodes.IFEQ, next).loadAll(operands, spare);
        code.add(new WaitPoint(call, callee.method())).jump(Opcodes.GOTO, end).add(next);
      } else {
        otherwise = new WaitPoint(call, callee.method());
      }
    }
    if (isLate) {
      LabelNode asItStands = new LabelNode();
      code.loadAll(operands, spare).add(all.graph.lateCalls.begin(call));
      code.op(Opcodes.DUP).jump(Opcodes.IFNULL, asItStands).add(WaitPoint.late());
      code.convert(OBJECT, Type.getReturnType(call.desc)).jump(Opcodes.GOTO, end);
      code.add(asItStands).op(Opcodes.POP);
    }
    return code.loadAll(operands, spare).add(otherwise).add(end);
  }

  private Instructions test(Callee callee) {
    if (callee.lambda() != null) {
      all.relyOn(callee.lambda().enclosing.owner());
      return recognizer(callee.lambda())
          .loadObject(spare)
          .call(Opcodes.INVOKEVIRTUAL, LAMBDA_BODY, "matches", Type.BOOLEAN_TYPE, OBJECT);
    }
    List<String> names = new ArrayList<>();
    for (ClassInfo receiver : callee.receivers()) {
      all.relyOn(receiver);
      names.add(receiver.name);
    }
    boolean isOne = names.size() == 1 && callee.receivers().get(0).isConcrete();
    Type type = isOne ? CLASS : CLASSES;
    String text = String.join(" ", names);
    Instructions load = new Instructions().lookup().constant(text);
    load.call(Opcodes.INVOKESTATIC, LINKER, isOne ? "type" : "types", type, LOOKUP, STRING);
    String test = isOne ? "isExactly" : "isAmong";
    return new Instructions()
        .loadObject(spare)
        .add(frame.constant(text, type, load))
        .call(Opcodes.INVOKESTATIC, LINKER, test, Type.BOOLEAN_TYPE, OBJECT, type);
  }

  private Instructions recognizer(LambdaSite site) {
    return frame.constant(site, LAMBDA_BODY, site.recognizer());
  }

  /** A static method that only makes the call. */
  private JavaMethod relay(MethodInsnNode call) {
    List<Type> operands = Instructions.operands(call);
    Type result = Type.getReturnType(call.desc);
    String descriptor = Type.getMethodDescriptor(result, operands.toArray(new Type[0]));
    MethodNode node = new MethodNode(Opcodes.ACC_STATIC, RELAY, descriptor, null, null);
    node.instructions =
        new Instructions().loadAll(operands, 0).add(WaitPoint.plain(call)).leave(result).list;
    node.maxLocals = Instructions.size(operands);
    node.maxStack = node.maxLocals + result.getSize();
    return all.relay(call, new JavaMethod(frame.method.owner(), node));
  }
}
