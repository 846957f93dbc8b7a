package dev.sojourn.internal.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.tools.Diagnostic;

/**
 * Explains the first attempts at a model that are not valid Java. javac runs no processor on those,
 * but it does start a plug-in.
 */
final class GuessListener implements TaskListener {
  private final JavacTask task;
  private final Set<CompilationUnitTree> seen = new HashSet<>();
  private final List<CompilationUnitTree> unchecked = new ArrayList<>();
  private int entering;
  private boolean hasFoundAny;

  GuessListener(JavacTask task) {
    this.task = task;
  }

  boolean hasFoundAny() {
    return hasFoundAny;
  }

  @Override
  public void started(TaskEvent event) {
    entering += event.getKind() == TaskEvent.Kind.ENTER ? 1 : 0;
  }

  /**
   * A file that javac finds by itself is entered amid the others, when no name can be asked for.
   */
  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() != TaskEvent.Kind.ENTER) {
      return;
    }
    if (seen.add(event.getCompilationUnit())) {
      unchecked.add(event.getCompilationUnit());
    }
    entering--;
    while (entering == 0 && !unchecked.isEmpty()) {
      check(unchecked.remove(0));
    }
  }

  private void check(CompilationUnitTree unit) {
    String home = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
    Guesses guesses =
        new Guesses(unit, name -> task.getElements().getTypeElement(home + name) != null);
    AnnotationTree attempt = guesses.attempt();
    if (attempt == null) {
      return;
    }
    Trees trees = Trees.instance(task);
    List<String> fixes = new ArrayList<>(guesses.fixes());
    if (isCompact(trees, unit)) {
      fixes.add(
          "remove main() and all else that is outside a class, since no simulator can name the classes of a compact source file; then start it with:\n  java -jar sojourn.jar run "
              + unit.getSourceFile().getName());
    }
    if (!fixes.isEmpty()) {
      hasFoundAny = true;
      trees.printMessage(
          Diagnostic.Kind.ERROR,
          "[NotYetAModel] this is not a model yet; to make it one,\n" + String.join("\n", fixes),
          attempt,
          unit);
    }
  }

  /** The class around a compact source file is final, though nobody wrote that. */
  private static boolean isCompact(Trees trees, CompilationUnitTree unit) {
    return unit.getTypeDecls().size() == 1
        && unit.getTypeDecls().get(0) instanceof ClassTree type
        && type.getKind() == Tree.Kind.CLASS
        && type.getModifiers().getFlags().contains(Modifier.FINAL)
        && trees.getSourcePositions().getStartPosition(unit, type.getModifiers())
            == Diagnostic.NOPOS;
  }
}
