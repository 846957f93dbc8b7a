package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The constructs that have been taken apart around the present statement, and the ways out. */
final class Jumps {
  /**
   * One construct.
   *
   * @param again where a continue goes
   * @param result the field for what a return or a yield carries
   */
  private record Exit(Tree construct, Block after, Block again, CodeBlock result)
      implements Entry {}

  /** A finally block, with one copy for each place that is left for through it. */
  private record Cleanup(BlockTree code, @Nullable Block handler, Map<Block, Block> copies)
      implements Entry {}

  private sealed interface Entry {}

  private final Frame frame;
  private List<Entry> around = new ArrayList<>();

  Jumps(Frame frame) {
    this.frame = frame;
  }

  void inLoop(Tree loop, Block after, Block again, Runnable lower) {
    within(new Exit(loop, after, again, CodeBlock.of("")), lower);
  }

  /** Lowers something that can be left early, and carries on after it. */
  void leavable(Tree construct, CodeBlock result, Consumer<Block> lower) {
    Block after = new Block();
    within(new Exit(construct, after, after, result), () -> lower.accept(after));
    frame.flow.passTo(after);
  }

  void guardedBy(BlockTree cleanup, Runnable lower) {
    within(new Cleanup(cleanup, frame.flow.handler, new HashMap<>()), lower);
  }

  /** Whether a jump leaves the copied statement that it is in. */
  boolean escapes(Tree jump) {
    return depthOf(jump) >= 0;
  }

  CodeBlock resultOf(Tree jump) {
    CodeBlock result = ((Exit) around.get(depthOf(jump))).result();
    if (result.isEmpty()) {
      throw frame.unit.obstacle(jump, "a void method returns a value", "remove the value");
    }
    return result;
  }

  /** Where a jump goes first: the innermost finally block on its way, or else its target. */
  Block destination(Tree jump) {
    int depth = depthOf(jump);
    Exit exit = (Exit) around.get(depth);
    Block next = jump instanceof ContinueTree ? exit.again() : exit.after();
    for (int i = depth + 1; i < around.size(); i++) {
      if (around.get(i) instanceof Cleanup cleanup) {
        next = through(cleanup, i, next);
      }
    }
    return next;
  }

  private Block through(Cleanup cleanup, int depth, Block next) {
    Block known = cleanup.copies().get(next);
    if (known != null) {
      return known;
    }
    Block copy = new Block();
    cleanup.copies().put(next, copy);
    List<Entry> all = around;
    around = new ArrayList<>(all.subList(0, depth));
    Flow flow = frame.flow;
    flow.aside(
        () -> {
          flow.handler = cleanup.handler();
          flow.enter(copy);
          new Statements(frame).lower(cleanup.code());
          flow.goTo(next);
        });
    around = all;
    return copy;
  }

  private int depthOf(Tree jump) {
    Tree target = frame.body.targets.get(jump);
    int depth = around.size() - 1;
    while (depth >= 0 && !(around.get(depth) instanceof Exit exit && exit.construct() == target)) {
      depth--;
    }
    return depth;
  }

  private void within(Entry entry, Runnable lower) {
    around.add(entry);
    lower.run();
    around.remove(around.size() - 1);
  }
}
