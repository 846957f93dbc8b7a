package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** A local variable, a parameter or a pattern's binding, and where the source uses it. */
final class Local {
  final VariableTree tree;
  final List<Integer> assignments = new ArrayList<>();

  /** What it ranges over, if it is the variable of an enhanced for. */
  @Nullable ExpressionTree range;

  boolean isBinding;
  int lastUse = -1;

  Local(VariableTree tree) {
    this.tree = tree;
  }

  String name() {
    return tree.getName().toString();
  }

  boolean isFinal() {
    return tree.getModifiers().getFlags().contains(Modifier.FINAL);
  }

  boolean isAssignedIn(Tree code, Unit unit) {
    return assignments.stream().anyMatch(at -> unit.start(code) <= at && at < unit.end(code));
  }
}
