package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import dev.sojourn.processor.lifecycle.Block.Exit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The graph of blocks, while it is being laid. */
final class Flow {
  /** Inlining and copies of finally blocks can multiply a method's size. */
  private static final int MOST_BLOCKS = 5_000;

  final Block start = new Block();
  final Block end = new Block();

  /** Where an exception goes from the blocks that are entered from now on. */
  @Nullable Block handler;

  private Block current = start;
  private int entered;

  static Obstacle tooLarge() {
    return new Obstacle(
        "it is too large, with its helpers written out",
        "wait in fewer places, or move code into methods that do not wait");
  }

  void add(String format, Object... arguments) {
    current.code.add(CodeBlock.of(format + "\n", arguments));
  }

  /** Notes that the code about to be added may leave for a block. */
  Block mention(Block block) {
    current.mentioned.add(block);
    return block;
  }

  void enter(Block block) {
    if (++entered > MOST_BLOCKS) {
      throw tooLarge();
    }
    block.handler = handler;
    current = block;
  }

  /** Goes to a block and carries on in it. */
  void passTo(Block block) {
    goTo(block);
    enter(block);
  }

  void goTo(Block block) {
    close(Exit.GO, List.of(block));
  }

  void raise(CodeBlock thrown) {
    add("throw $L;", thrown);
    close(Exit.NONE, List.of());
  }

  /** Ends the routine at the wait just added, and begins the one that follows it. */
  void await(String purpose) {
    Block after = new Block();
    after.purpose = purpose;
    close(Exit.AWAIT, List.of(after));
    enter(after);
  }

  void branch(CodeBlock condition, Block yes, Block no) {
    current.head = condition;
    close(Exit.BRANCH, List.of(yes, no));
  }

  /** There is one more block than labels, for the default. */
  void select(CodeBlock selector, List<CodeBlock> labels, List<Block> blocks) {
    current.head = selector;
    current.labels.addAll(labels);
    close(Exit.SELECT, blocks);
  }

  /** Lays other blocks, and comes back to this one. */
  void aside(Runnable lay) {
    Block left = current;
    Block leftHandler = handler;
    lay.run();
    current = left;
    handler = leftHandler;
  }

  /** Whatever is added before the next block is entered cannot be reached. */
  private void close(Exit exit, List<Block> next) {
    current.exit = exit;
    current.next.addAll(next);
    current = new Block();
  }
}
