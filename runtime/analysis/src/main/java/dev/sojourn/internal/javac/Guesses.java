package dev.sojourn.internal.javac;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What one file needs in order to be a model, where javac is sure to refuse it as it is. It reads
 * syntax only, since the names in such a file do not resolve.
 */
final class Guesses extends TreeScanner<@Nullable Void, @Nullable Tree> {
  private static final String HOME = "dev.sojourn.";

  private final CompilationUnitTree unit;
  private final Predicate<String> isInPackage;
  private final Set<String> imports = new HashSet<>();
  private final Map<String, AnnotationTree> first = new HashMap<>();
  private final List<AnnotationTree> onFields = new ArrayList<>();
  private boolean hasMisplacedSource;

  /** {@code isInPackage} says whether the file's own package has a class of some name. */
  Guesses(CompilationUnitTree unit, Predicate<String> isInPackage) {
    this.unit = unit;
    this.isInPackage = isInPackage;
    unit.getImports().forEach(line -> imports.add(line.getQualifiedIdentifier().toString()));
  }

  /** The annotation to point at; null if the file is no attempt at a model. */
  @Nullable AnnotationTree attempt() {
    boolean mayBeOne = imports.stream().anyMatch(line -> line.startsWith(HOME)) || lacksImport();
    if (mayBeOne) {
      scan(unit.getTypeDecls(), null);
    }
    AnnotationTree source = first.get("Source");
    boolean hasLaw = source != null && gives(source, "dist");
    return isOurs("Model") && first.containsKey("Model")
        ? first.get("Model")
        : isOurs("Source") || (hasLaw && lacksImport()) ? source : null;
  }

  /**
   * All that must change, as instructions with lines to paste; none if javac will take the file.
   */
  List<String> fixes() {
    List<String> fixes = new ArrayList<>();
    if (lacksImport()) {
      fixes.add("add at the top:\n  import dev.sojourn.*;");
    }
    if (first.containsKey("Queue") && imports.contains("java.util.Queue")) {
      fixes.add("write @dev.sojourn.Queue in place of @Queue, since java.util.Queue is imported");
    } else if (first.containsKey("Queue")
        && imports.contains("java.util.*")
        && isOnDemand("Queue")) {
      fixes.add("add at the top, since java.util has a Queue too:\n  import dev.sojourn.Queue;");
    }
    if (first.containsKey("Entity")
        && (isOurs("Entity") || (lacksImport() && isOnDemand("Entity")))) {
      fixes.add("remove @Entity, which is no annotation: @Source makes a class an entity");
    }
    if (fixes.isEmpty() && !hasMisplacedSource) {
      return fixes;
    }
    List<String> lines = new ArrayList<>();
    onFields.forEach(annotation -> lines.add(text(annotation)));
    AnnotationTree source = first.get("Source");
    if (!first.containsKey("Model")
        && source != null
        && !gives(source, "to")
        && !first.containsKey("Route")) {
      if (!first.containsKey("Queue")) {
        lines.add("@Queue");
      }
      if (!first.containsKey("Service")) {
        lines.add("@Service(dist = \"exp\", mean = 1)");
      }
    }
    if (!lines.isEmpty()) {
      String how =
          onFields.isEmpty()
              ? "add above the class"
              : "take the annotations off the fields, and put these above the class of the entities";
      fixes.add(how + ":\n  " + String.join("\n  ", lines));
    }
    return fixes;
  }

  @Override
  public @Nullable Void visitVariable(VariableTree variable, @Nullable Tree unused) {
    return scan(variable.getModifiers(), variable);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Tree field) {
    String name = annotation.getAnnotationType().toString();
    first.putIfAbsent(name, annotation);
    if (field instanceof VariableTree variable
        && Set.of("Source", "Queue", "Service").contains(name)) {
      hasMisplacedSource |= name.equals("Source");
      if (name.equals("Source")
          || (!first.containsKey("Model")
              && !String.valueOf(variable.getType()).matches("(Station|Resource)\\b.*"))) {
        onFields.add(annotation);
      }
    }
    return null;
  }

  private boolean isOurs(String name) {
    return imports.contains(HOME + name) || (imports.contains(HOME + "*") && isOnDemand(name));
  }

  /** Whether the name is left to the imports that end in a star. */
  private boolean isOnDemand(String name) {
    return imports.stream().noneMatch(line -> line.endsWith("." + name))
        && !declares(unit.getTypeDecls(), name)
        && !isInPackage.test(name);
  }

  /** Whether nothing that the file imports could have a class named Source. */
  private boolean lacksImport() {
    return imports.stream().allMatch(line -> line.startsWith("java.")) && isOnDemand("Source");
  }

  private static boolean declares(List<? extends Tree> members, String name) {
    return members.stream()
        .anyMatch(
            member ->
                member instanceof ClassTree type
                    && (type.getSimpleName().contentEquals(name)
                        || declares(type.getMembers(), name)));
  }

  private static boolean gives(AnnotationTree annotation, String attribute) {
    return annotation.getArguments().stream()
        .anyMatch(argument -> argument.toString().startsWith(attribute + " "));
  }

  private static String text(AnnotationTree annotation) {
    String arguments =
        annotation.getArguments().stream().map(Object::toString).collect(Collectors.joining(", "));
    return "@"
        + annotation.getAnnotationType()
        + (arguments.isEmpty() ? "" : "(" + arguments + ")");
  }
}
