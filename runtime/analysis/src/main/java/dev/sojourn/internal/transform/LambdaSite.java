package dev.sojourn.internal.transform;

import static dev.sojourn.internal.transform.RuntimeNames.LAMBDA_BODY;
import static dev.sojourn.internal.transform.RuntimeNames.LOOKUP;
import static dev.sojourn.internal.transform.RuntimeNames.OBJECT;
import static dev.sojourn.internal.transform.RuntimeNames.STRING;

import dev.sojourn.internal.resume.LambdaBody;
import java.lang.invoke.LambdaMetafactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** A lambda expression or a method reference. */
final class LambdaSite {
  private static final String FACTORY = Type.getInternalName(LambdaMetafactory.class);
  private static final int FLAGS = 3;

  final JavaMethod enclosing;
  final InvokeDynamicInsnNode instruction;

  private final Handle body;
  private final String key;
  private final List<LambdaSite> siblings;
  private final Map<String, JavaMethod> adapters = new HashMap<>();

  /** In an adapter, stands for the {@link LambdaBody} of the site, which its frame class keeps. */
  static final class BodyConstant extends MethodInsnNode {
    final LambdaSite site;

    BodyConstant(LambdaSite site) {
      super(Opcodes.INVOKESTATIC, LAMBDA_BODY.getInternalName(), "", "()" + LAMBDA_BODY, false);
      this.site = site;
    }

    @Override
    public AbstractInsnNode clone(Map<LabelNode, LabelNode> labels) {
      return new BodyConstant(site);
    }
  }

  private LambdaSite(
      JavaMethod enclosing,
      InvokeDynamicInsnNode instruction,
      List<LambdaSite> siblings,
      ClassHierarchy hierarchy) {
    this.enclosing = enclosing;
    this.instruction = instruction;
    this.siblings = siblings;
    body = (Handle) instruction.bsmArgs[1];
    JavaMethod declared =
        body.getTag() == Opcodes.H_INVOKESTATIC
            ? hierarchy.resolve(body.getOwner(), body.getName(), body.getDesc())
            : null;
    String owner = declared == null ? body.getOwner() : declared.owner().name;
    key =
        LambdaBody.key(
            body.getTag(), owner, body.getName(), body.getDesc(), used().getDescriptor());
  }

  static List<LambdaSite> allIn(ClassInfo host, ClassHierarchy hierarchy) {
    List<LambdaSite> sites = new ArrayList<>();
    for (MethodNode method : host.node().methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode made && makesLambda(made)) {
          sites.add(new LambdaSite(new JavaMethod(host, method), made, sites, hierarchy));
        }
      }
    }
    return sites;
  }

  static boolean makesLambda(InvokeDynamicInsnNode instruction) {
    return instruction.bsm.getOwner().equals(FACTORY);
  }

  /** Makes the objects of an expression tell their body, by making them serializable. */
  static void reveal(InvokeDynamicInsnNode made) {
    Object[] arguments = Arrays.copyOf(made.bsmArgs, Math.max(made.bsmArgs.length, FLAGS + 1));
    arguments[FLAGS] = flags(made) | LambdaMetafactory.FLAG_SERIALIZABLE;
    made.bsmArgs = arguments;
    String descriptor = RuntimeNames.bootstrap("", Object[].class).getDesc();
    made.bsm = new Handle(Opcodes.H_INVOKESTATIC, FACTORY, "altMetafactory", descriptor, false);
  }

  /** Whether an instruction is this one, in another reading of the class. */
  boolean isLike(InvokeDynamicInsnNode made) {
    return made.desc.equals(instruction.desc) && Arrays.equals(made.bsmArgs, instruction.bsmArgs);
  }

  String implemented() {
    return Type.getReturnType(instruction.desc).getInternalName();
  }

  /** Whether a call of this method of its interface runs its body. */
  boolean answers(String name, String descriptor) {
    List<Object> arguments = Arrays.asList(instruction.bsmArgs);
    Type called = Type.getMethodType(descriptor);
    return instruction.name.equals(name)
        && (arguments.get(0).equals(called) || arguments.lastIndexOf(called) > FLAGS);
  }

  /** Whether the objects that the user's own class makes here can be told from all others. */
  boolean isRecognizable() {
    return isRevealed() || hasShapeAlone();
  }

  /** Makes its {@link LambdaBody}. */
  Instructions recognizer() {
    return new Instructions()
        .allocate(LAMBDA_BODY)
        .lookup()
        .constant(enclosing.owner().name)
        .constant(instruction.desc)
        .constant(key)
        .constant(!isRevealed() && hasShapeAlone() ? 1 : 0)
        .construct(LAMBDA_BODY, LOOKUP, STRING, STRING, STRING, Type.BOOLEAN_TYPE);
  }

  /** A static method that does what the lambda's class does, and takes the lambda first. */
  JavaMethod adapter(String descriptor) {
    return adapters.computeIfAbsent(descriptor, this::newAdapter);
  }

  private JavaMethod newAdapter(String descriptor) {
    Instructions code = new Instructions();
    MethodInsnNode call = callOfBody();
    List<Type> wanted = Instructions.operands(call);
    Type result = Type.getReturnType(call.desc);
    if (body.getTag() == Opcodes.H_NEWINVOKESPECIAL) {
      result = wanted.remove(0);
      code.allocate(result);
    }
    Type[] captured = Type.getArgumentTypes(instruction.desc);
    for (int i = 0; i < captured.length; i++) {
      code.add(new BodyConstant(this)).loadObject(0).constant(i);
      code.call(Opcodes.INVOKEVIRTUAL, LAMBDA_BODY, "captured", OBJECT, OBJECT, Type.INT_TYPE);
      code.convert(OBJECT, captured[i]);
    }
    Type[] given = Type.getArgumentTypes(descriptor);
    int local = 1;
    for (int i = 0; i < given.length; i++) {
      code.load(given[i], local);
      local += given[i].getSize();
      code.convert(given[i], used().getArgumentTypes()[i]);
      code.convert(used().getArgumentTypes()[i], wanted.get(captured.length + i));
    }
    code.add(call);
    code.convert(result, Type.getReturnType(descriptor));
    code.leave(Type.getReturnType(descriptor));
    String taken = "(" + OBJECT + descriptor.substring(1);
    MethodNode node = new MethodNode(Opcodes.ACC_STATIC, instruction.name, taken, null, null);
    node.instructions = code.list;
    node.maxLocals = local;
    node.maxStack = Instructions.size(wanted) + 5;
    return new JavaMethod(enclosing.owner(), node);
  }

  private MethodInsnNode callOfBody() {
    int opcode =
        switch (body.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    return new MethodInsnNode(
        opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
  }

  /** The interface's method with its type variables filled in. */
  private Type used() {
    return (Type) instruction.bsmArgs[2];
  }

  private boolean isRevealed() {
    return (flags(instruction) & LambdaMetafactory.FLAG_SERIALIZABLE) != 0;
  }

  private boolean hasShapeAlone() {
    for (LambdaSite other : siblings) {
      if (!other.isRevealed()
          && other.instruction.desc.equals(instruction.desc)
          && !other.key.equals(key)) {
        return false;
      }
    }
    return true;
  }

  private static int flags(InvokeDynamicInsnNode made) {
    return made.bsmArgs.length > FLAGS ? (Integer) made.bsmArgs[FLAGS] : 0;
  }
}
