package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Code that runs straight through, and the ways on from it. */
final class Block {
  /** How a block ends. */
  enum Exit {
    /** It throws, or ends the method. */
    NONE,
    GO,
    AWAIT,
    /** To the first of two if the head holds. */
    BRANCH,
    /** To the one with the head's label, or else the last. */
    SELECT
  }

  final List<CodeBlock> code = new ArrayList<>();
  final List<Block> next = new ArrayList<>();
  final List<CodeBlock> labels = new ArrayList<>();

  /** The blocks that its code leaves for by number, from inside a copied statement. */
  final List<Block> mentioned = new ArrayList<>();

  Exit exit = Exit.NONE;
  CodeBlock head = CodeBlock.of("");
  @Nullable Block handler;
  String purpose = "Where paths meet.";

  /** What a routine returns to go here. It is known only when all blocks are. */
  String number = "?";

  /** The first block from here on that does anything. */
  Block effective() {
    Set<Block> passed = new HashSet<>();
    Block at = this;
    while (at.code.isEmpty() && at.exit == Exit.GO && passed.add(at)) {
      at = at.next.get(0);
    }
    return at;
  }

  /**
   * JavaPoet asks only as it writes the file, so code can mention a block that has no number yet.
   */
  @Override
  public String toString() {
    return effective().number;
  }
}
