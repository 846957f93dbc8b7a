package dev.sojourn.internal.transform;

import static dev.sojourn.internal.transform.FrameClass.FIRST_INPUT;
import static dev.sojourn.internal.transform.RuntimeNames.ENTITY;
import static dev.sojourn.internal.transform.RuntimeNames.OBJECT;
import static dev.sojourn.internal.transform.RuntimeNames.PROCESS;
import static dev.sojourn.internal.transform.RuntimeNames.PROCESS_TYPE;

import dev.sojourn.internal.resume.ProcessImage;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Writes the frame classes of one process type, each when the first call of it is met. */
final class FrameClasses {
  /** The most that any inserted code adds to the stack, beyond the operands of a call. */
  private static final int MORE_STACK = 4;

  final CallGraph graph;
  final Map<String, byte[]> written = new LinkedHashMap<>();
  final Map<String, Integer> checksums = new TreeMap<>();

  private final String processType;
  private final String suffix;
  private final Map<JavaMethod, FrameClass> frames = new HashMap<>();
  private final Map<JavaMethod, String> factories = new HashMap<>();
  private final Map<String, JavaMethod> relays = new HashMap<>();
  private final ArrayDeque<FrameClass> open = new ArrayDeque<>();
  private int names;

  FrameClasses(CallGraph graph, String processType, int edition) {
    this.graph = graph;
    this.processType = processType;
    // Two process types may call one method, and each has its own copy.
    suffix =
        "_" + processType.replace('/', '_').replace('$', '_') + (edition == 0 ? "" : "_" + edition);
  }

  /** Writes all that a lifecycle needs, and returns the name of the factory of its processes. */
  String factoryOf(JavaMethod lifecycle) {
    String name = factories.get(lifecycle);
    if (name == null) {
      FrameClass process = newFrame(lifecycle, true);
      completeAll();
      name = newName(lifecycle);
      write(factory(Type.getObjectType(name), process));
      factories.put(lifecycle, name);
    }
    return name;
  }

  /** Writes all that a method needs, and returns the name of its own frame class. */
  String nameOf(JavaMethod method) {
    FrameClass frame = frameOf(method);
    completeAll();
    return frame.node.name;
  }

  FrameClass frameOf(JavaMethod method) {
    return frames.computeIfAbsent(method, any -> newFrame(method, false));
  }

  /** The first relay that was offered for this call in this class. */
  JavaMethod relay(MethodInsnNode call, JavaMethod offered) {
    String key = offered.owner().name + " " + call.owner + "." + call.name + call.desc;
    return relays.computeIfAbsent(key, any -> offered);
  }

  /** Notes that the image is wrong once this class, or one above it, changes. */
  void relyOn(ClassInfo type) {
    for (String name : graph.hierarchy.supertypes(type.name)) {
      ClassInfo above = ClassInfo.isPlatform(name) ? null : graph.hierarchy.find(name);
      if (above != null) {
        checksums.put(name, above.checksum);
      }
    }
  }

  private FrameClass newFrame(JavaMethod method, boolean isProcess) {
    relyOn(method.owner());
    FrameClass frame = new FrameClass(method, newName(method), isProcess, graph.hierarchy.files);
    if (!graph.hierarchy.files.areTogether(method.owner().name, processType)) {
      frame.readSojourn();
    }
    open.add(frame);
    return frame;
  }

  private String newName(JavaMethod method) {
    return method.owner().name + ProcessImage.MARK + names++ + suffix;
  }

  private void completeAll() {
    while (!open.isEmpty()) {
      complete(open.remove());
    }
  }

  private void complete(FrameClass frame) {
    JavaMethod copy = new JavaMethod(frame.method.owner(), copy(frame));
    LinkedAccess access = new LinkedAccess(copy.owner(), graph.hierarchy);
    if (frame.method.is(Opcodes.ACC_SYNCHRONIZED)) {
      Locks.spellOut(frame.method, copy.node());
    }
    Constructors.callAsMethods(copy, graph);
    Cursors.insert(copy.node(), graph.hierarchy);
    new Dispatch(frame, this, copy.node()).expandAll();
    new Allocations(copy, graph.hierarchy, access).postpone();
    new Suspensions(frame, this, copy).insert();
    access.linkAll(copy.node().instructions);
    frame.finish(copy.node());
    write(frame.node);
  }

  /** Until it is finished, the copy is static and takes the frame, the process and the inputs. */
  private static MethodNode copy(FrameClass frame) {
    MethodNode original = frame.method.node();
    List<Type> taken = frame.method.inputs();
    taken.addAll(0, List.of(OBJECT, PROCESS));
    String descriptor = Type.getMethodDescriptor(frame.method.result(), taken.toArray(new Type[0]));
    MethodNode copy = new MethodNode(Opcodes.ACC_STATIC, original.name, descriptor, null, null);
    copy.maxLocals = original.maxLocals + FIRST_INPUT;
    copy.maxStack = original.maxStack + MORE_STACK;
    Map<LabelNode, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode instruction : original.instructions) {
      if (instruction instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    for (AbstractInsnNode instruction : original.instructions) {
      AbstractInsnNode same = instruction.clone(labels);
      same.visibleTypeAnnotations = null;
      same.invisibleTypeAnnotations = null;
      if (same instanceof VarInsnNode access) {
        access.var += FIRST_INPUT;
      } else if (same instanceof IincInsnNode increment) {
        increment.var += FIRST_INPUT;
      }
      if (same.getOpcode() == Opcodes.RETURN && frame.method.isConstructor()) {
        copy.instructions.add(new Instructions().loadObject(FIRST_INPUT).leave(OBJECT).list);
      } else {
        copy.instructions.add(same);
      }
    }
    for (TryCatchBlockNode block : original.tryCatchBlocks) {
      copy.tryCatchBlocks.add(
          new TryCatchBlockNode(
              labels.get(block.start),
              labels.get(block.end),
              labels.get(block.handler),
              block.type));
    }
    // The JVM takes from these the names in the message of a NullPointerException.
    for (LocalVariableNode local : original.localVariables) {
      LabelNode start = labels.get(local.start);
      LabelNode end = labels.get(local.end);
      if (start != null && end != null) {
        copy.localVariables.add(
            new LocalVariableNode(
                local.name, local.desc, null, start, end, local.index + FIRST_INPUT));
      }
    }
    return copy;
  }

  private static ClassNode factory(Type type, FrameClass process) {
    Type[] taken = {PROCESS_TYPE, ENTITY, OBJECT, OBJECT, OBJECT, Type.INT_TYPE};
    int made = taken.length + 1;
    Instructions code = new Instructions().allocate(process.type).loadObject(1).loadObject(2);
    code.construct(process.type, PROCESS_TYPE, ENTITY).store(OBJECT, made).loadObject(3);
    for (Type parameter : Type.getArgumentTypes(process.method.node().desc)) {
      if (!Instructions.isReference(parameter)) {
        code.load(parameter, 6);
      } else if (parameter.equals(RuntimeNames.SIM)) {
        code.loadObject(4).cast(parameter);
      } else {
        code.loadObject(parameter.equals(RuntimeNames.RNG) ? 5 : 2).cast(parameter);
      }
    }
    code.loadObject(made).add(process.enter(false)).loadObject(made);
    ClassNode node = FrameClass.newClass(type, OBJECT);
    node.interfaces.add(RuntimeNames.FACTORY.getInternalName());
    FrameClass.addMethod(node, Opcodes.ACC_PUBLIC, "create", code, PROCESS, taken);
    return node;
  }

  private void write(ClassNode node) {
    ClassWriter writer =
        new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
          @Override
          protected String getCommonSuperClass(String one, String other) {
            return graph.hierarchy.commonSupertype(one, other);
          }
        };
    node.accept(writer);
    written.put(node.name, writer.toByteArray());
  }
}
