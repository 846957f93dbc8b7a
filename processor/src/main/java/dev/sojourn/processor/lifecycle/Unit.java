package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import java.io.IOException;

/** One source file: its tree, its text, and where the one lies in the other. */
final class Unit {
  private static final int MOST_QUOTED = 40;

  final CompilationUnitTree tree;
  final String text;
  private final SourcePositions positions;

  Unit(CompilationUnitTree tree, SourcePositions positions) {
    this.tree = tree;
    this.positions = positions;
    try {
      text = tree.getSourceFile().getCharContent(true).toString();
    } catch (IOException e) {
      throw new Obstacle(fileName() + " could not be read again", "compile it once more");
    }
  }

  String fileName() {
    String path = tree.getSourceFile().getName();
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** The package's name and a dot; empty for the default package. */
  String prefix() {
    return tree.getPackageName() == null ? "" : tree.getPackageName() + ".";
  }

  int start(Tree node) {
    return (int) positions.getStartPosition(tree, node);
  }

  int end(Tree node) {
    return (int) positions.getEndPosition(tree, node);
  }

  long line(int position) {
    return tree.getLineMap().getLineNumber(position);
  }

  /** An obstacle at a node, whose text takes the place of {@code %s} in the reason. */
  Obstacle obstacle(Tree at, String reason, String fix) {
    String code = at.toString().strip().replaceAll("\\s+", " ");
    String quoted = code.length() > MOST_QUOTED ? code.substring(0, MOST_QUOTED) + "..." : code;
    String where = fileName() + ":" + line(Math.max(0, start(at)));
    return new Obstacle("at " + where + ", " + reason.replace("%s", quoted), fix);
  }
}
