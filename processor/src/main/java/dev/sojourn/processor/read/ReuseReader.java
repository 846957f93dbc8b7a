package dev.sojourn.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.syntax.Syntax;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sources whose entities can be used again after they exit, which spares the allocation.
 * Nobody can tell if the class has no fields and no method of the user's can keep a reference.
 */
final class ReuseReader {
  private static final Set<String> QUERIES = Set.of("id", "createdAt", "now", "priority");

  private final Reading in;
  private final Trees trees;
  private final TypeElement model;

  private ReuseReader(Reading in, Trees trees, TypeElement model) {
    this.in = in;
    this.trees = trees;
    this.model = model;
  }

  /** Call it last, when every method that takes an entity is known. */
  static void read(Reading in, Scope root) {
    Trees trees = Syntax.trees(in.environment);
    if (trees != null) {
      ReuseReader reader = new ReuseReader(in, trees, root.element());
      root.tree().flatMap(scope -> scope.sources.stream()).forEach(reader::read);
    }
  }

  private void read(SourceDecl source) {
    TypeMirror entity = source.entityType();
    source.reusesEntities =
        entity != null
            && source.isClass()
            && isBlank(Reading.element(entity))
            && in.calls.stream().noneMatch(call -> mayKeep(call, entity));
  }

  /** A class in another file could gain a member without the model being compiled again. */
  private boolean isBlank(TypeElement entity) {
    ClassTree tree = trees.getTree(entity);
    return tree != null
        && model.equals(entity.getEnclosingElement())
        && Reading.isApi(entity.getSuperclass(), "Entity")
        && entity.getInterfaces().isEmpty()
        && tree.getMembers().stream().allMatch(member -> isHarmless(member, entity));
  }

  private boolean isHarmless(Tree member, TypeElement entity) {
    if (!(member instanceof MethodTree method)) {
      return false;
    }
    Set<String> members =
        in.elements.getAllMembers(entity).stream()
            .map(element -> element.getSimpleName().toString())
            .collect(Collectors.toSet());
    return method.getReturnType() == null
        ? isDefaultConstructor(method)
        : !SelfUses.mayTell(method, members);
  }

  private static boolean isDefaultConstructor(MethodTree method) {
    return method.getParameters().isEmpty()
        && method.getBody().getStatements().stream().allMatch(s -> s.toString().equals("super();"));
  }

  private boolean mayKeep(Call call, TypeMirror entity) {
    int index = call.arguments().indexOf(Call.Argument.ENTITY);
    TypeMirror taken = call.entityType();
    if (index < 0 || taken == null || !in.areRelated(taken, entity)) {
      return false;
    }
    // Any other method could be overridden by one that was never read.
    MethodTree tree =
        model.equals(call.method().getEnclosingElement()) ? trees.getTree(call.method()) : null;
    if (tree == null || tree.getBody() == null) {
      return true;
    }
    Uses uses = new Uses(tree.getParameters().get(index).getName());
    uses.scan(tree.getBody(), false);
    return uses.mayKeep;
  }

  /** Its argument says whether the code may run after the method has returned. */
  private static final class Uses extends TreeScanner<@Nullable Void, Boolean> {
    private final Name parameter;
    private boolean mayKeep;

    Uses(Name parameter) {
      this.parameter = parameter;
    }

    @Override
    public @Nullable Void visitIdentifier(IdentifierTree tree, Boolean deferred) {
      mayKeep |= tree.getName().contentEquals(parameter);
      return null;
    }

    @Override
    public @Nullable Void visitMemberSelect(MemberSelectTree tree, Boolean deferred) {
      boolean isQuery =
          !deferred
              && tree.getExpression() instanceof IdentifierTree
              && QUERIES.contains(tree.getIdentifier().toString());
      return isQuery ? null : super.visitMemberSelect(tree, deferred);
    }

    @Override
    public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, Boolean deferred) {
      return super.visitLambdaExpression(tree, true);
    }

    @Override
    public @Nullable Void visitClass(ClassTree tree, Boolean deferred) {
      return super.visitClass(tree, true);
    }
  }
}
