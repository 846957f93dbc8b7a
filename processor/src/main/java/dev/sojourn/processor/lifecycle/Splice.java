package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.sun.source.tree.Tree;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A stretch of the user's text with some parts replaced, and each line marked with its origin. */
final class Splice {
  private record Edit(int start, int end, CodeBlock code) {}

  private final Frame frame;
  private final Unit unit;
  private final List<Edit> edits = new ArrayList<>();

  Splice(Frame frame) {
    this.frame = frame;
    unit = frame.unit;
  }

  void replace(Tree tree, CodeBlock code) {
    replace(unit.start(tree), unit.end(tree), code);
  }

  /** The variables of one declaration share their type, so an edit can come twice. */
  void replace(int start, int end, CodeBlock code) {
    if (start == end
        || edits.stream().noneMatch(edit -> edit.start() == start && edit.end() == end)) {
      edits.add(new Edit(start, end, code));
    }
  }

  /** Several insertions at one place keep their order. */
  void insert(int position, CodeBlock code) {
    replace(position, position, code);
  }

  CodeBlock apply(Tree tree) {
    int at = unit.start(tree);
    if (at < 0
        || unit.end(tree) < at
        || edits.stream().anyMatch(edit -> edit.end() < edit.start())) {
      throw unit.obstacle(
          tree, "%s was changed by another tool", "move it into a method that does not wait");
    }
    int margin = unit.text.lastIndexOf('\n', at) + 1;
    int indent = blanks(margin, at) - margin;
    CodeBlock.Builder code = CodeBlock.builder().add("$L", frame.mark(tree));
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    for (Edit edit : edits) {
      code.add("$L", text(at, edit.start(), indent)).add(edit.code());
      at = edit.end();
    }
    return code.add("$L", text(at, unit.end(tree), indent)).build();
  }

  private String text(int from, int to, int indent) {
    StringBuilder text = new StringBuilder();
    int at = from;
    while (at < to) {
      char c = unit.text.charAt(at++);
      if (c == '\n' || (c == '\r' && !unit.text.startsWith("\n", at))) {
        text.append('\n').append(Origins.mark(frame.origin(at)));
        at = blanks(at, Math.min(to, at + indent));
      } else if (c != '\r') {
        text.append(c);
      }
    }
    return text.toString();
  }

  private int blanks(int from, int limit) {
    int at = from;
    while (at < limit && (unit.text.charAt(at) == ' ' || unit.text.charAt(at) == '\t')) {
      at++;
    }
    return at;
  }
}
