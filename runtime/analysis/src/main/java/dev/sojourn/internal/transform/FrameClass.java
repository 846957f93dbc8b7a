package dev.sojourn.internal.transform;

import static dev.sojourn.internal.resume.FrameLinker.ENTER;
import static dev.sojourn.internal.transform.RuntimeNames.CLASS;
import static dev.sojourn.internal.transform.RuntimeNames.ENTITY;
import static dev.sojourn.internal.transform.RuntimeNames.LOOKUP;
import static dev.sojourn.internal.transform.RuntimeNames.OBJECT;
import static dev.sojourn.internal.transform.RuntimeNames.PROCESS;
import static dev.sojourn.internal.transform.RuntimeNames.PROCESS_TYPE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import dev.sojourn.internal.resume.ClassFiles;
import dev.sojourn.internal.resume.FrameLinker;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The class whose objects stand for calls of one method. It lies in the package of the method's
 * class. Its static {@code enter} takes the arguments, and its copy of the method starts or goes
 * on. The frame of a lifecycle is the process itself, which saves an object.
 */
final class FrameClass {
  /** In the copy, local 0 is the frame and this one the process. */
  static final int PROCESS_LOCAL = 1;

  static final int FIRST_INPUT = 2;

  final JavaMethod method;
  final Type type;
  final ClassNode node;

  /** 0 at the start, and else the number of the wait point. */
  final FieldNode place;

  private final boolean isProcess;
  private final ClassFiles files;
  private final Map<Integer, FieldNode> inputs = new HashMap<>();
  private final List<FieldNode> variables = new ArrayList<>();
  private final Map<Object, FieldNode> named = new HashMap<>();
  private final Instructions initializer = new Instructions();

  FrameClass(JavaMethod method, String name, boolean isProcess, ClassFiles files) {
    this.files = files;
    this.method = method;
    this.isProcess = isProcess;
    type = Type.getObjectType(name);
    node = newClass(type, isProcess ? PROCESS : OBJECT);
    node.sourceFile = method.owner().node().sourceFile;
    place = field(ACC_PRIVATE, "place", Type.SHORT_TYPE);
  }

  static ClassNode newClass(Type type, Type parent) {
    ClassNode node = new ClassNode();
    int access = ACC_PUBLIC | ACC_FINAL | Opcodes.ACC_SUPER | Opcodes.ACC_SYNTHETIC;
    node.visit(Opcodes.V17, access, type.getInternalName(), null, parent.getInternalName(), null);
    Type[] taken = parent.equals(PROCESS) ? new Type[] {PROCESS_TYPE, ENTITY} : new Type[0];
    Instructions code = new Instructions().loadObject(0).loadAll(List.of(taken), 1);
    addMethod(node, ACC_PUBLIC, "<init>", code.construct(parent, taken), Type.VOID_TYPE, taken);
    return node;
  }

  /** Adds a method whose code lacks only its return. */
  static void addMethod(
      ClassNode node, int access, String name, Instructions code, Type result, Type... parameters) {
    String descriptor = Type.getMethodDescriptor(result, parameters);
    MethodNode added = new MethodNode(access, name, descriptor, null, null);
    added.instructions = code.leave(result).list;
    node.methods.add(added);
  }

  /** Takes the method's operands and then a frame from the stack, and readies the frame. */
  Instructions enter(boolean fromAfar) {
    return fromAfar
        ? remote(ENTER, Type.VOID_TYPE, enterParameters())
        : new Instructions()
            .call(Opcodes.INVOKESTATIC, type, ENTER, Type.VOID_TYPE, enterParameters());
  }

  /** Takes a frame and the process from the stack, and leaves the result. */
  Instructions run(boolean fromAfar) {
    return fromAfar
        ? remote(copyName(), method.result(), type, PROCESS)
        : new Instructions()
            .call(Opcodes.INVOKEVIRTUAL, type, copyName(), method.result(), PROCESS);
  }

  /** Whether the other is in another module or class loader, so that this one may not name it. */
  boolean isFarFrom(FrameClass other) {
    return !files.areTogether(method.owner().name, other.method.owner().name);
  }

  /** Lets the module of a library that knows nothing of Sojourn use what frame classes need. */
  void readSojourn() {
    Type module = Type.getType(Module.class);
    initializer.constant(type).call(Opcodes.INVOKEVIRTUAL, CLASS, "getModule", module);
    initializer.constant(FrameLinker.class.getName());
    initializer.call(Opcodes.INVOKESTATIC, CLASS, "forName", CLASS, RuntimeNames.STRING);
    initializer.call(Opcodes.INVOKEVIRTUAL, CLASS, "getModule", module);
    initializer.call(Opcodes.INVOKEVIRTUAL, module, "addReads", module, module).pop(module);
  }

  Instructions get(FieldNode field) {
    return new Instructions().loadObject(0).add(access(Opcodes.GETFIELD, field));
  }

  Instructions put(FieldNode field, Instructions value) {
    return new Instructions().loadObject(0).add(value).add(access(Opcodes.PUTFIELD, field));
  }

  /**
   * A reference is stored only if it differs, as a test costs less than the collector's barrier.
   */
  Instructions save(int frameLocal, FieldNode field, int local) {
    Type kept = Type.getType(field.desc);
    Instructions code = new Instructions();
    LabelNode same = new LabelNode();
    if (Instructions.isReference(kept)) {
      code.loadObject(frameLocal).add(access(Opcodes.GETFIELD, field)).load(kept, local);
      code.jump(Opcodes.IF_ACMPEQ, same);
    }
    return code.loadObject(frameLocal)
        .load(kept, local)
        .add(access(Opcodes.PUTFIELD, field))
        .add(same);
  }

  /** Loads what the call has left for one local. A process knows its entity already. */
  Instructions input(int local, Type kept, ClassHierarchy hierarchy) {
    if (isProcess
        && local == FIRST_INPUT
        && hierarchy.isSubtype(method.owner().name, ENTITY.getInternalName())) {
      return new Instructions()
          .loadObject(0)
          .call(Opcodes.INVOKEVIRTUAL, type, "ownEntity", ENTITY)
          .cast(kept);
    }
    FieldNode field = field(ACC_PRIVATE, "input", kept);
    inputs.put(local, field);
    return get(field);
  }

  /** A field for a local. Wait points share them. */
  FieldNode variable(Type kept, List<FieldNode> taken) {
    for (FieldNode field : variables) {
      if (field.desc.equals(kept.getDescriptor()) && !taken.contains(field)) {
        return field;
      }
    }
    variables.add(field(ACC_PRIVATE, "local", kept));
    return variables.get(variables.size() - 1);
  }

  /** The field that has the frame of a method which this one calls. */
  FieldNode slotFor(FrameClass callee) {
    FieldNode slot = named.get(callee);
    if (slot == null) {
      boolean isFar = isFarFrom(callee);
      Type kept = isFar ? OBJECT : callee.type;
      slot = field(ACC_PRIVATE, "call", kept);
      named.put(callee, slot);
      LabelNode made = new LabelNode();
      Instructions code = get(slot).jump(Opcodes.IFNONNULL, made);
      code.add(
          put(
              slot,
              isFar
                  ? callee.remote("new", kept)
                  : new Instructions().allocate(kept).construct(kept)));
      addMethod(node, ACC_PRIVATE, slot.name, code.add(made).add(get(slot)), kept);
    }
    return slot;
  }

  /** The field that has the late call which is under way. */
  FieldNode lateSlot() {
    return named.computeIfAbsent(
        RuntimeNames.LATE_CALL, any -> field(ACC_PRIVATE, "late", RuntimeNames.LATE_CALL));
  }

  /** Loads the frame in a slot, which is made at its first use. */
  Instructions fill(FieldNode slot) {
    return new Instructions()
        .loadObject(0)
        .call(Opcodes.INVOKEVIRTUAL, type, slot.name, Type.getType(slot.desc));
  }

  /** Loads a value that is computed once. Java 17 compiles no method with an unused dynamic one. */
  Instructions constant(Object key, Type kept, Instructions value) {
    FieldNode field = named.get(key);
    if (field == null) {
      field = field(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, "constant", kept);
      named.put(key, field);
      initializer.add(value).add(access(Opcodes.PUTSTATIC, field));
    }
    return new Instructions().add(access(Opcodes.GETSTATIC, field));
  }

  /** Adds the copy of the method, and all that depends on the fields which it has asked for. */
  void finish(MethodNode copy) {
    copy.name = copyName();
    copy.access = ACC_PUBLIC;
    copy.desc = Type.getMethodDescriptor(method.result(), PROCESS);
    node.methods.add(copy);
    addEnter();
    if (method.is(ACC_STATIC)) {
      initializer.lookup().constant(Type.getObjectType(method.owner().name));
      initializer.call(Opcodes.INVOKEVIRTUAL, LOOKUP, "ensureInitialized", CLASS, CLASS).pop(CLASS);
    }
    if (initializer.list.size() > 0) {
      addMethod(node, ACC_STATIC, "<clinit>", initializer, Type.VOID_TYPE);
    }
    if (isProcess) {
      addProcessMethods();
    }
  }

  private Instructions remote(String name, Type result, Type... parameters) {
    String descriptor = Instructions.erased(result, List.of(parameters));
    return new Instructions()
        .add(
            new InvokeDynamicInsnNode(
                name, descriptor, RuntimeNames.bootstrap("remote", String.class), node.name));
  }

  private String copyName() {
    return method.isConstructor() ? FrameLinker.CONSTRUCTOR : method.node().name;
  }

  /** The receiver comes as an Object, since the caller may have no right to name its class. */
  private Type[] enterParameters() {
    List<Type> parameters = method.inputs();
    if (!method.is(ACC_STATIC)) {
      parameters.set(0, OBJECT);
    }
    parameters.add(type);
    return parameters.toArray(new Type[0]);
  }

  private void addEnter() {
    int frame = Instructions.size(method.inputs());
    Instructions code = new Instructions();
    if (!method.is(ACC_STATIC)) {
      code.loadObject(0).call(Opcodes.INVOKEVIRTUAL, OBJECT, "getClass", CLASS).pop(CLASS);
      code.loadObject(0).cast(method.inputs().get(0)).store(OBJECT, 0);
    }
    for (int local = 0; local < frame; local++) {
      FieldNode field = inputs.get(FIRST_INPUT + local);
      if (field != null) {
        code.add(save(frame, field, local));
      }
    }
    code.loadObject(frame).op(Opcodes.ICONST_0).add(access(Opcodes.PUTFIELD, place));
    addMethod(node, ACC_PUBLIC | ACC_STATIC, ENTER, code, Type.VOID_TYPE, enterParameters());
  }

  private void addProcessMethods() {
    Instructions forget = new Instructions();
    for (FieldNode field : node.fields) {
      if ((field.access & ACC_STATIC) == 0 && Instructions.isReference(Type.getType(field.desc))) {
        forget.add(put(field, new Instructions().op(Opcodes.ACONST_NULL)));
      }
    }
    addMethod(node, Opcodes.ACC_PROTECTED, "dropFrames", forget, Type.VOID_TYPE);
    LabelNode parked = new LabelNode();
    Instructions step =
        new Instructions().loadObject(0).loadObject(0).add(run(false)).loadObject(0);
    step.call(Opcodes.INVOKEVIRTUAL, type, "isParked", Type.BOOLEAN_TYPE)
        .jump(Opcodes.IFNE, parked);
    step.loadObject(0).call(Opcodes.INVOKEVIRTUAL, type, "dropFrames", Type.VOID_TYPE).add(parked);
    addMethod(node, Opcodes.ACC_PROTECTED, "runFrames", step, Type.VOID_TYPE);
  }

  private FieldNode field(int access, String role, Type kept) {
    String name = role + "$" + node.fields.size();
    FieldNode field = new FieldNode(access, name, kept.getDescriptor(), null, null);
    node.fields.add(field);
    return field;
  }

  private FieldInsnNode access(int opcode, FieldNode field) {
    return new FieldInsnNode(opcode, node.name, field.name, field.desc);
  }
}
