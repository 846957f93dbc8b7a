package dev.sojourn.internal.solve.audit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Which instructions of a method feed which, and which decide whether others run. */
final class FlowGraph {
  private final InsnList code;
  private final List<List<? extends SourceValue>> operands = new ArrayList<>();
  private final List<BitSet> successors = new ArrayList<>();

  FlowGraph(Class<?> owner, MethodNode method) throws AnalyzerException {
    code = method.instructions;
    for (int i = 0; i < code.size(); i++) {
      operands.add(List.of());
      successors.add(new BitSet());
    }
    new Analyzer<>(new OperandRecorder()) {
      @Override
      protected void newControlFlowEdge(int from, int to) {
        successors.get(from).set(to);
      }

      @Override
      protected boolean newControlFlowExceptionEdge(int from, int handler) {
        successors.get(from).set(handler);
        return true;
      }
    }.analyze(Type.getInternalName(owner), method);
  }

  /** What an instruction takes, each as the instructions that may have given it. */
  List<? extends SourceValue> operands(AbstractInsnNode instruction) {
    return operands.get(code.indexOf(instruction));
  }

  /** Where the first operand was made, seen through variables. A parameter is made by a NOP. */
  Set<AbstractInsnNode> origins(AbstractInsnNode instruction) {
    Set<AbstractInsnNode> found = new HashSet<>();
    collect(instruction, found);
    found.removeIf(VarInsnNode.class::isInstance);
    return found;
  }

  private void collect(AbstractInsnNode instruction, Set<AbstractInsnNode> found) {
    for (AbstractInsnNode maker : operands(instruction).get(0).insns) {
      if (found.add(maker) && maker instanceof VarInsnNode) {
        collect(maker, found);
      }
    }
  }

  /** The instructions that run or not by the way a branch goes: those before its ways meet. */
  List<AbstractInsnNode> controlledBy(AbstractInsnNode branch) {
    int from = code.indexOf(branch);
    if (successors.get(from).cardinality() < 2) {
      return List.of();
    }
    BitSet unavoidable = new BitSet();
    for (int i = 0; i < code.size(); i++) {
      BitSet only = new BitSet();
      only.set(i);
      unavoidable.set(i, i != from && reached(from, only).stream().noneMatch(this::isReturn));
    }
    return reached(from, unavoidable).stream().mapToObj(code::get).toList();
  }

  private BitSet reached(int from, BitSet avoided) {
    BitSet reached = new BitSet();
    BitSet open = (BitSet) successors.get(from).clone();
    for (int next = open.nextSetBit(0); next >= 0; next = open.nextSetBit(0)) {
      open.clear(next);
      if (!avoided.get(next) && !reached.get(next)) {
        reached.set(next);
        open.or(successors.get(next));
      }
    }
    return reached;
  }

  private boolean isReturn(int index) {
    int opcode = code.get(index).getOpcode();
    return opcode >= Opcodes.IRETURN && opcode <= Opcodes.RETURN;
  }

  private final class OperandRecorder extends SourceInterpreter {
    OperandRecorder() {
      super(ASM9);
    }

    @Override
    public SourceValue newParameterValue(boolean isInstanceMethod, int local, Type type) {
      return new SourceValue(type.getSize(), new InsnNode(NOP));
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode instruction, SourceValue value) {
      // DUP and SWAP only move values about.
      return instruction instanceof VarInsnNode
          ? super.copyOperation(taking(instruction, List.of(value)), value)
          : value;
    }

    @Override
    public SourceValue unaryOperation(AbstractInsnNode instruction, SourceValue value) {
      return super.unaryOperation(taking(instruction, List.of(value)), value);
    }

    @Override
    public SourceValue binaryOperation(AbstractInsnNode instruction, SourceValue a, SourceValue b) {
      return super.binaryOperation(taking(instruction, List.of(a, b)), a, b);
    }

    @Override
    public SourceValue ternaryOperation(
        AbstractInsnNode instruction, SourceValue a, SourceValue b, SourceValue c) {
      return super.ternaryOperation(taking(instruction, List.of(a, b, c)), a, b, c);
    }

    @Override
    public SourceValue naryOperation(
        AbstractInsnNode instruction, List<? extends SourceValue> values) {
      return super.naryOperation(taking(instruction, values), values);
    }

    private AbstractInsnNode taking(
        AbstractInsnNode instruction, List<? extends SourceValue> values) {
      operands.set(code.indexOf(instruction), values);
      return instruction;
    }
  }
}
