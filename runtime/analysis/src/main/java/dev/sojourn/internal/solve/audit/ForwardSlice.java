package dev.sojourn.internal.solve.audit;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;

/** All that a value can affect in one method, as an operand or through a branch. */
final class ForwardSlice implements Opcodes {
  /** In place of the name of a tally that is not plainly a field. */
  static final String ANY_TALLY = "*";

  private static final int DEEPEST = 8;

  /** The methods of Sojourn's own types that change nothing. Any other is taken to act. */
  private static final Set<String> QUERIES =
      Set.of("now createdAt id priority size waiting inService busy warmup param".split(" ", -1));

  private static final String HARMLESS_CALLS =
      "(dev/sojourn/Rng|java/io/PrintStream|java/lang/(Math|StrictMath|String|StringBuilder|Enum"
          + "|Double|Float|Long|Integer|Boolean|\\w+Exception|\\w+Error))\\..*"
          + "|java/util/(List\\.(size|isEmpty|get|iterator)|Iterator\\.(hasNext|next))";

  /** The furthest that the value goes, from least to most. */
  enum Extent {
    TALLIES,
    RESULT,
    STATE
  }

  private final Class<?> type;
  private final FlowGraph graph;
  private final Set<String> spoiled;
  private final int depth;

  private ForwardSlice(Class<?> type, FlowGraph graph, Set<String> spoiled, int depth) {
    this.type = type;
    this.graph = graph;
    this.spoiled = spoiled;
    this.depth = depth;
  }

  /**
   * Follows what the method gets from its calls of {@code callee}, and adds the field names of the
   * tallies that it may reach to {@code spoiled}. Code that cannot be read may do anything.
   */
  static Extent of(
      StackWalker.StackFrame frame, StackWalker.StackFrame callee, Set<String> spoiled) {
    Class<?> type = frame.getDeclaringClass();
    Predicate<AbstractInsnNode> isSource =
        instruction ->
            instruction instanceof MethodInsnNode call && call.name.equals(callee.getMethodName());
    return Bytecode.method(type, frame.getMethodName(), frame.getDescriptor())
        .map(method -> follow(type, method, isSource, spoiled, 0))
        .orElse(Extent.STATE);
  }

  private static Extent follow(
      Class<?> type,
      MethodNode method,
      Predicate<AbstractInsnNode> isSource,
      Set<String> spoiled,
      int depth) {
    List<AbstractInsnNode> code = List.of(method.instructions.toArray());
    List<AbstractInsnNode> sources = code.stream().filter(isSource).toList();
    if (code.isEmpty() || depth == DEEPEST) {
      return Extent.STATE;
    }
    try {
      ForwardSlice slice = new ForwardSlice(type, new FlowGraph(type, method), spoiled, depth);
      // With no source, as behind a method reference, any instruction may depend on the value.
      return sources.isEmpty() ? slice.extent(code) : slice.extent(slice.grow(code, sources));
    } catch (AnalyzerException e) {
      return Extent.STATE;
    }
  }

  private List<AbstractInsnNode> grow(List<AbstractInsnNode> code, List<AbstractInsnNode> sources) {
    Set<AbstractInsnNode> slice = new HashSet<>();
    Set<AbstractInsnNode> makers = new HashSet<>(sources);
    Set<AbstractInsnNode> followed = new HashSet<>();
    for (int known = -1; known < slice.size() + makers.size(); ) {
      known = slice.size() + makers.size();
      for (AbstractInsnNode instruction : code) {
        boolean isFed =
            graph.operands(instruction).stream()
                .anyMatch(value -> !Collections.disjoint(value.insns, makers));
        if ((isFed || slice.contains(instruction)) && followed.add(instruction)) {
          slice.add(instruction);
          makers.add(instruction);
          slice.addAll(graph.controlledBy(instruction));
          if (changesOwnObject(instruction)) {
            makers.addAll(graph.origins(instruction));
          }
        }
      }
    }
    return List.copyOf(slice);
  }

  /** Such as the array behind printf's arguments, or a builder of a message. */
  private boolean changesOwnObject(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return (isArrayStore(opcode) || opcode == INVOKEVIRTUAL || opcode == INVOKESPECIAL)
        && graph.origins(instruction).stream()
            .map(AbstractInsnNode::getOpcode)
            .allMatch(made -> made == NEW || made == NEWARRAY || made == ANEWARRAY);
  }

  private static boolean isArrayStore(int opcode) {
    return opcode >= IASTORE && opcode <= SASTORE;
  }

  private Extent extent(List<AbstractInsnNode> affected) {
    Extent extent = Extent.TALLIES;
    for (AbstractInsnNode instruction : affected) {
      if (acts(instruction)) {
        return Extent.STATE;
      } else if (instruction.getOpcode() >= IRETURN && instruction.getOpcode() < RETURN) {
        extent = Extent.RESULT;
      }
    }
    return extent;
  }

  private boolean acts(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    if (instruction instanceof MethodInsnNode call) {
      return acts(call);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return !dynamic.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory");
    }
    return opcode == PUTFIELD
        || opcode == PUTSTATIC
        || (isArrayStore(opcode) && !changesOwnObject(instruction));
  }

  private boolean acts(MethodInsnNode call) {
    String name = call.owner + "." + call.name;
    if (name.equals("dev/sojourn/Tally.add")) {
      graph.origins(call).forEach(origin -> spoiled.add(fieldBehind(origin)));
      return false;
    } else if (name.matches(HARMLESS_CALLS)) {
      return false;
    }
    for (Class<?> owner = Bytecode.named(call.owner, type).orElse(null);
        owner != null && !Authors.isJdk(owner);
        owner = owner.getSuperclass()) {
      if (Authors.isSojourn(owner)) {
        return !QUERIES.contains(call.name);
      }
      Optional<MethodNode> callee = Bytecode.method(owner, call.name, call.desc);
      if (callee.isPresent()) {
        return follow(owner, callee.get(), none -> false, spoiled, depth + 1) == Extent.STATE;
      }
    }
    return true;
  }

  private String fieldBehind(AbstractInsnNode origin) {
    if (origin.getOpcode() == AALOAD) {
      Set<AbstractInsnNode> arrays = graph.origins(origin);
      return arrays.size() == 1 ? fieldBehind(arrays.iterator().next()) : ANY_TALLY;
    }
    return origin instanceof FieldInsnNode field ? field.name : ANY_TALLY;
  }
}
