package dev.sojourn.processor.check;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.syntax.FieldUses;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds code that counts on Sojourn to fill in what it does not, and so would meet null. A field
 * that the user's own code fills is as good as any, so this needs the source.
 */
final class FillChecks {
  private static final String IN_THE_MODEL = "declare it in a @Model or in the class of a station";

  /** The types that are filled in, each with the way to get one elsewhere. */
  private static final Map<String, String> MAKERS =
      Map.ofEntries(
          Map.entry("Signal", "make one with sim.newSignal()"),
          Map.entry("Store", "make one with sim.newStore(\"group\")"),
          Map.entry("Resource", "make one with sim.newResource(\"group\", units)"),
          Map.entry("Station", IN_THE_MODEL),
          Map.entry("Container", IN_THE_MODEL),
          Map.entry("Tally", IN_THE_MODEL),
          Map.entry("Tallies", IN_THE_MODEL),
          Map.entry("Rows", IN_THE_MODEL),
          Map.entry("Counter", IN_THE_MODEL),
          Map.entry("Sim", "take it as a parameter of the lifecycle or the handler"),
          Map.entry("Rng", "take it as a parameter of the lifecycle or the handler"));

  private final ModelDecl model;
  private final Trees trees;
  private final List<TreePath> sources;
  private final Diagnostics diagnostics;

  FillChecks(ModelDecl model, Trees trees, List<TypeElement> compiled, Diagnostics diagnostics) {
    this.model = model;
    this.trees = trees;
    this.diagnostics = diagnostics;
    sources = compiled.stream().map(trees::getPath).filter(Objects::nonNull).toList();
  }

  void check() {
    for (Scope scope : model.root().tree().toList()) {
      if (scope.asOwner().hasObject()) {
        fields(scope.element()).forEach(field -> checkOwn(field, scope));
        checkMethods(scope.element());
      }
    }
    for (TypeElement entity : model.entities().stream().map(e -> e.element()).toList()) {
      fields(entity).forEach(this::checkOfEntity);
      checkMethods(entity);
    }
  }

  private void checkOfEntity(VariableElement field) {
    String type = Objects.requireNonNull(filledIn(field.asType()));
    if (uses(field).isUsedEmpty()) {
      diagnostics.report(
          SourcePosition.of(field), Problem.ENTITY_FIELD, field.getSimpleName(), type, maker(type));
    }
  }

  private void checkOwn(VariableElement field, Scope scope) {
    if (isFilledIn(field.asType())) {
      return;
    }
    String type = Objects.requireNonNull(filledIn(field.asType()));
    boolean isMeter = Set.of("Tally", "Counter").contains(type);
    boolean isSingle = Set.of("Sim", "Rng").contains(type);
    FieldUses uses = uses(field);
    Object name = field.getSimpleName();
    SourcePosition spot = SourcePosition.of(field);
    if (isSingle || !(field.asType() instanceof ArrayType a && isFilledIn(a.getComponentType()))) {
      String fix =
          isSingle
              ? "use a single " + type
              : "use a " + type + "[] and keep its indices, or fill this from one in @OnStart";
      if (uses.isUsedEmpty()) {
        diagnostics.report(spot, Problem.LEFT_EMPTY, name, "nothing fills it", fix);
      }
      return;
    }
    if (isMeter && uses.isUsedEmpty() && !uses.isAllocated()) {
      String fix = "write " + name + " = new " + type + "[n], where it is declared or in @OnStart";
      diagnostics.report(spot, Problem.LEFT_EMPTY, name, "nothing gives it a length", fix);
    }
    for (Call start : scope.onStart) {
      MethodTree method = trees.getTree(start.method());
      if (method == null || !uses.isAllocatedIn(method)) {
        continue;
      }
      if (!isMeter) {
        diagnostics.report(spot, Problem.SIZED_TOO_LATE, name, start.name());
      } else if (uses.isUsedEmpty() && uses.isUsedIn(method)) {
        String reason = "it is filled only when " + start.name() + "() has returned";
        String fix = "use it from an event, or from an @OnStart method with a later name";
        diagnostics.report(spot, Problem.LEFT_EMPTY, name, reason, fix);
      }
    }
  }

  /** By the time that an annotated method runs, no new station or resource can be wired in. */
  private void checkMethods(TypeElement owner) {
    for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
      MethodTree tree = trees.getTree(method);
      if (tree != null && annotations(method).anyMatch(name -> name.startsWith("dev.sojourn."))) {
        new TreeScanner<@Nullable Void, @Nullable Void>() {
          @Override
          public @Nullable Void visitNewClass(NewClassTree made, @Nullable Void none) {
            String type = made.getIdentifier().toString();
            if (type.equals("dev.sojourn.Resource")
                || (type.equals("Resource") && !isHidden(type, owner))) {
              diagnostics.report(
                  SourcePosition.of(method),
                  Problem.NEVER_RUNS,
                  method.getSimpleName(),
                  maker("Resource"));
            }
            return super.visitNewClass(made, null);
          }
        }.scan(tree, null);
      }
    }
  }

  /** Whether the name may stand for a class of the user's. */
  private boolean isHidden(String name, Element from) {
    for (Element at = from; at != null; at = at.getEnclosingElement()) {
      if (at.getEnclosedElements().stream().anyMatch(e -> e.getSimpleName().contentEquals(name))) {
        return true;
      }
    }
    return trees.getPath(from).getCompilationUnit().getImports().stream()
        .map(line -> line.getQualifiedIdentifier().toString())
        .anyMatch(line -> line.endsWith("." + name) && !line.equals("dev.sojourn." + name));
  }

  /** The fields in source that hold a filled-in type, and that no other tool may be setting. */
  private Stream<VariableElement> fields(TypeElement owner) {
    return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
        .filter(field -> filledIn(field.asType()) != null && trees.getTree(field) != null)
        .filter(field -> !field.getModifiers().contains(Modifier.TRANSIENT))
        .filter(
            field ->
                Stream.concat(annotations(field), annotations(owner))
                    .allMatch(name -> name.matches("(dev\\.sojourn|java\\.lang)\\..*")));
  }

  private FieldUses uses(VariableElement field) {
    String home = packageOf(trees.getPath(field));
    boolean isOpen =
        field.getModifiers().contains(Modifier.PUBLIC)
            || field.getModifiers().contains(Modifier.PROTECTED);
    return new FieldUses(
        field.getSimpleName().toString(),
        !isFilledIn(field.asType()),
        sources.stream().filter(source -> isOpen || packageOf(source).equals(home)).toList());
  }

  private static String maker(String type) {
    return Objects.requireNonNull(MAKERS.get(type));
  }

  private static String packageOf(TreePath path) {
    return String.valueOf(path.getCompilationUnit().getPackageName());
  }

  private static Stream<String> annotations(Element element) {
    return element.getAnnotationMirrors().stream().map(a -> a.getAnnotationType().toString());
  }

  private static boolean isFilledIn(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && name(type).startsWith("dev.sojourn.")
        && MAKERS.containsKey(name(type).substring("dev.sojourn.".length()));
  }

  /** The filled-in type that this is, or that it holds as an array or a collection. */
  private static @Nullable String filledIn(TypeMirror type) {
    if (isFilledIn(type)) {
      return ((DeclaredType) type).asElement().getSimpleName().toString();
    }
    if (type.getKind() == TypeKind.ARRAY) {
      return filledIn(((ArrayType) type).getComponentType());
    }
    if (type.getKind() != TypeKind.DECLARED
        || !name(type).matches("java\\.util\\.\\w*(Map|List)")) {
      return null;
    }
    List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
    return arguments.isEmpty() ? null : filledIn(arguments.get(arguments.size() - 1));
  }

  private static String name(TypeMirror type) {
    return ((DeclaredType) type).asElement().toString();
  }
}
