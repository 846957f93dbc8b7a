package dev.sojourn.processor.lifecycle;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.sojourn.processor.syntax.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The source behind elements, with its names bound. */
final class Sources {
  final Lookup lookup;
  private final Trees trees;
  private final Map<CompilationUnitTree, Unit> units = new HashMap<>();
  private final Map<TypeElement, Optional<Unit>> homes = new HashMap<>();
  private final Map<Tree, Body> bodies = new HashMap<>();

  private Sources(Trees trees, Lookup lookup) {
    this.trees = trees;
    this.lookup = lookup;
  }

  /** Null unless the compiler is javac. */
  static @Nullable Sources of(ProcessingEnvironment environment, Lookup lookup) {
    Trees trees = Syntax.trees(environment);
    return trees == null ? null : new Sources(trees, lookup);
  }

  /** Null for a class that is only on the class path. */
  @Nullable Unit unit(TypeElement type) {
    return homes
        .computeIfAbsent(
            type,
            key ->
                Optional.ofNullable(trees.getPath(key))
                    .map(TreePath::getCompilationUnit)
                    .map(
                        file ->
                            units.computeIfAbsent(
                                file, f -> new Unit(f, trees.getSourcePositions()))))
        .orElse(null);
  }

  /** Null for a method whose code is not in this compilation. */
  @Nullable Body body(ExecutableElement method) {
    TypeElement owner = Lookup.owner(method);
    Unit unit = unit(owner);
    MethodTree tree = unit == null ? null : trees.getTree(method);
    return unit == null || tree == null || tree.getBody() == null ? null : bind(tree, owner, unit);
  }

  /** The methods, fields and initializers of a class. */
  List<Body> members(TypeElement type) {
    Unit unit = unit(type);
    return unit == null
        ? List.of()
        : trees.getTree(type).getMembers().stream()
            .filter(member -> !(member instanceof ClassTree))
            .map(member -> bind(member, type, unit))
            .toList();
  }

  /** Every named class in the file of this one. */
  Stream<TypeElement> neighbours(TypeElement type) {
    Unit unit = unit(type);
    return unit == null
        ? Stream.of()
        : unit.tree.getTypeDecls().stream()
            .flatMap(
                top ->
                    Stream.ofNullable(
                        top instanceof ClassTree named
                            ? lookup.type(unit.prefix() + named.getSimpleName())
                            : null))
            .flatMap(Sources::nest);
  }

  private static Stream<TypeElement> nest(TypeElement type) {
    return Stream.concat(
        Stream.of(type),
        ElementFilter.typesIn(type.getEnclosedElements()).stream().flatMap(Sources::nest));
  }

  private Body bind(Tree member, TypeElement owner, Unit unit) {
    return bodies.computeIfAbsent(member, key -> Binder.bind(new Body(key, owner, unit, lookup)));
  }
}
