package dev.sojourn.internal.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.BasicValue;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/**
 * What holds before each instruction of a method: the types of its locals and its stack, which
 * locals will still be read, and which locks it has taken. Ask before changing the method.
 */
final class TypeFlow {
  private final MethodNode method;
  private final AbstractInsnNode[] code;
  private final List<BitSet> successors = new ArrayList<>();
  private final List<List<TryCatchBlockNode>> handlers = new ArrayList<>();
  private final Frame<BasicValue>[] frames;
  private BitSet @Nullable [] live;

  TypeFlow(JavaMethod owned, ClassHierarchy hierarchy) {
    method = owned.node();
    code = method.instructions.toArray();
    for (int i = 0; i < code.length; i++) {
      successors.add(new BitSet());
      handlers.add(new ArrayList<>(0));
    }
    try {
      frames = new Edges(new TypeInterpreter(hierarchy)).analyze(owned.owner().name, method);
    } catch (AnalyzerException e) {
      throw new IllegalStateException(owned.owner().name + "." + method.name + ": " + e, e);
    }
  }

  /** Null if the instruction is never reached. */
  @Nullable Frame<BasicValue> before(AbstractInsnNode instruction) {
    return frames[indexOf(instruction)];
  }

  /** The locals that are read from this instruction on, or by a handler of it. */
  BitSet liveAt(AbstractInsnNode instruction) {
    if (live == null) {
      live = liveness();
    }
    return live[indexOf(instruction)];
  }

  /** The locals that have the locks which are held at an instruction, the outermost first. */
  List<Integer> locksAt(AbstractInsnNode instruction) {
    List<@Nullable List<Integer>> held = new ArrayList<>();
    boolean locks = false;
    for (AbstractInsnNode any : code) {
      held.add(null);
      locks |= any.getOpcode() == Opcodes.MONITORENTER;
    }
    held.set(0, List.of());
    BitSet open = new BitSet();
    open.set(0, locks);
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(0)) {
      open.clear(i);
      List<Integer> before = Objects.requireNonNull(held.get(i));
      List<Integer> after = new ArrayList<>(before);
      if (code[i].getOpcode() == Opcodes.MONITORENTER) {
        // Compilers keep the lock in a local, for the handler that gives it back.
        after.add(((VarInsnNode) code[i].getPrevious()).var);
      } else if (code[i].getOpcode() == Opcodes.MONITOREXIT) {
        after.remove(after.size() - 1);
      }
      for (int next : successors.get(i).stream().toArray()) {
        reach(held, open, next, after);
      }
      for (TryCatchBlockNode handler :
          code[i].getOpcode() < 0 ? List.<TryCatchBlockNode>of() : handlers.get(i)) {
        reach(held, open, indexOf(handler.handler), before);
        if (handler.type == null) {
          break;
        }
      }
    }
    return Objects.requireNonNullElse(held.get(indexOf(instruction)), List.of());
  }

  private static void reach(
      List<@Nullable List<Integer>> held, BitSet open, int index, List<Integer> locks) {
    if (held.get(index) == null) {
      held.set(index, locks);
      open.set(index);
    }
  }

  private int indexOf(AbstractInsnNode instruction) {
    return method.instructions.indexOf(instruction);
  }

  private BitSet[] liveness() {
    BitSet[] sets = new BitSet[code.length];
    Arrays.setAll(sets, i -> new BitSet());
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = code.length - 1; i >= 0; i--) {
        BitSet set = new BitSet();
        BitSet next = successors.get(i);
        for (int j = next.nextSetBit(0); j >= 0; j = next.nextSetBit(j + 1)) {
          set.or(sets[j]);
        }
        if (code[i] instanceof VarInsnNode access) {
          set.set(access.var, access.getOpcode() < Opcodes.ISTORE);
        } else if (code[i] instanceof IincInsnNode increment) {
          set.set(increment.var);
        }
        for (TryCatchBlockNode handler : handlers.get(i)) {
          set.or(sets[indexOf(handler.handler)]);
        }
        changed |= !set.equals(sets[i]);
        sets[i] = set;
      }
    }
    return sets;
  }

  private final class Edges extends Analyzer<BasicValue> {
    Edges(Interpreter<BasicValue> interpreter) {
      super(interpreter);
    }

    @Override
    protected void newControlFlowEdge(int from, int to) {
      successors.get(from).set(to);
    }

    @Override
    protected boolean newControlFlowExceptionEdge(int from, TryCatchBlockNode handler) {
      if (!handlers.get(from).contains(handler)) {
        handlers.get(from).add(handler);
      }
      return true;
    }

    @Override
    protected Frame<BasicValue> newFrame(int locals, int stack) {
      return new ConstructingFrame(locals, stack);
    }

    @Override
    protected Frame<BasicValue> newFrame(Frame<? extends BasicValue> frame) {
      return newFrame(frame.getLocals(), frame.getMaxStackSize()).init(frame);
    }
  }

  /** Knows that a constructor finishes every copy of its receiver. */
  private static final class ConstructingFrame extends Frame<BasicValue> {
    ConstructingFrame(int locals, int stack) {
      super(locals, stack);
    }

    @Override
    public void execute(AbstractInsnNode instruction, Interpreter<BasicValue> interpreter)
        throws AnalyzerException {
      BasicValue receiver =
          instruction instanceof MethodInsnNode call && call.name.equals("<init>")
              ? getStack(getStackSize() - Instructions.operands(call).size())
              : null;
      super.execute(instruction, interpreter);
      if (receiver instanceof ObjectValue blank && blank.isBlank) {
        for (int i = 0; i < getLocals(); i++) {
          setLocal(i, blank.equals(getLocal(i)) ? blank.constructed() : getLocal(i));
        }
        for (int i = 0; i < getStackSize(); i++) {
          setStack(i, blank.equals(getStack(i)) ? blank.constructed() : getStack(i));
        }
      }
    }
  }
}
