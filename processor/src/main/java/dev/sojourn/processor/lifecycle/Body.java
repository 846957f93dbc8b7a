package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** One member of a class, and what the names in its code stand for. */
final class Body {
  final Tree tree;
  final TypeElement owner;
  final Unit unit;
  final Lookup lookup;
  final Surroundings surroundings;

  /** For each declaration of a local, and each use. */
  final Map<Tree, Local> locals = new HashMap<>();

  /** For each simple name of a field or a method, the class in which it was found. */
  final Map<Tree, TypeElement> holders = new HashMap<>();

  /** For each name of a class, simple or qualified. */
  final Map<Tree, TypeElement> classes = new HashMap<>();

  /** For each break, continue, yield and return, the construct that it leaves or repeats. */
  final Map<Tree, Tree> targets = new HashMap<>();

  /** For each case label that is a simple name, what is switched on. */
  final Map<Tree, ExpressionTree> selectors = new HashMap<>();

  /** The names that are no variable and no class: packages, or mistakes. */
  final Set<Tree> unbound = new HashSet<>();

  final Memo<TypeMirror> types = new Memo<>();
  final Memo<List<ExecutableElement>> calls = new Memo<>();

  Body(Tree tree, TypeElement owner, Unit unit, Lookup lookup) {
    this.tree = tree;
    this.owner = owner;
    this.unit = unit;
    this.lookup = lookup;
    surroundings = new Surroundings(owner, unit, lookup);
  }

  Local declared(VariableTree declaration) {
    return Objects.requireNonNull(locals.get(declaration));
  }

  Typer typer() {
    return new Typer(this);
  }

  Callees callees() {
    return new Callees(this);
  }
}
