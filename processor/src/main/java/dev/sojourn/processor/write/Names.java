package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The names in a generated file: the model's own, with a suffix for what they are. Each is unique
 * in the file, so an inner class can use any name from the classes around it.
 */
final class Names {
  private final NameAllocator allocator = new NameAllocator();
  private final Map<List<Object>, String> given = new HashMap<>();
  private final ClassName simulator;
  private final Scope root;

  Names(ModelDecl model) {
    simulator = ClassName.get(model.packageName(), model.simulatorName());
    root = model.root();
    allocator.newName(model.simulatorName());
    // A class in the default package has no longer name to fall back on if ours hides it.
    for (Scope scope : root.tree().toList()) {
      reserve(scope.type());
      scope.entities.forEach(entity -> reserve(entity.type()));
      Stream.concat(scope.states.stream(), scope.params.stream()).forEach(v -> reserve(v.type()));
      scope.sources.forEach(source -> source.columns.forEach(column -> reserve(column.type())));
    }
  }

  ClassName simulator() {
    return simulator;
  }

  /** The field for a member of a scope, such as linkStation. */
  String field(Scope scope, String member, String suffix) {
    return name(
        scope, Character.toLowerCase(member.charAt(0)) + member.substring(1), member, suffix);
  }

  /** The class for a member of a scope, such as LinkStation. */
  ClassName type(Scope scope, String member, String suffix) {
    String stem = Character.toUpperCase(member.charAt(0)) + member.substring(1);
    return runner(scope).nestedClass(name(scope, stem, member + "$", suffix));
  }

  ClassName tables() {
    return simulator.nestedClass(name(root, "", "", "Tables"));
  }

  /** The class that runs a scope: the kernel itself, or an inner class of it. */
  ClassName runner(Scope scope) {
    Scope parent = scope.parent();
    return parent == null
        ? simulator.nestedClass(name(root, "", "", "Run"))
        : type(parent, scope.name(), "Part");
  }

  /** The field that holds a part's runner, in the runner around it. */
  String runnerField(Scope part) {
    Scope parent = part.parent();
    return parent == null ? "this" : field(parent, part.name(), "Part");
  }

  /** The field that holds the user's object. */
  String object(Scope scope) {
    return scope.parent() == null ? "model" : field(scope, scope.name(), "Model");
  }

  /** The expression for a scope's path. */
  String path(Scope scope) {
    return scope.parent() == null ? "root()" : field(scope, scope.name(), "Path");
  }

  CodeBlock path(Scope scope, String member) {
    return CodeBlock.of("$L.member($S)", path(scope), member);
  }

  /** The expression for the kernel, anywhere inside it. */
  CodeBlock kernel() {
    return CodeBlock.of("$L.this", runner(root).simpleName());
  }

  private String name(Scope scope, String stem, String member, String suffix) {
    return given.computeIfAbsent(
        List.of(scope, member, suffix), key -> allocator.newName(stem + suffix));
  }

  private void reserve(TypeMirror type) {
    if (type.getKind() == TypeKind.DECLARED && type instanceof DeclaredType declared) {
      for (Element at = declared.asElement();
          at instanceof TypeElement;
          at = at.getEnclosingElement()) {
        String name = at.getSimpleName().toString();
        given.computeIfAbsent(List.of(name), key -> allocator.newName(name));
      }
      declared.getTypeArguments().forEach(this::reserve);
    }
  }
}
