package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.scheme.ModelScheme;
import dev.sojourn.processor.scheme.Owner;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The names in a generated file: the model's own, with a suffix for what they are. Each is unique
 * in the file, so an inner class can use any name from the classes around it.
 */
final class Identifiers {
  private final NameAllocator allocator = new NameAllocator();
  private final Map<List<Object>, String> given = new HashMap<>();
  private final ClassName simulator;
  private final Owner root;

  Identifiers(ModelScheme scheme) {
    simulator = scheme.simulator();
    root = scheme.root().owner();
    unique(simulator.simpleName());
    // A class in the default package has no longer name to fall back on if ours hides it.
    scheme.types().forEach(this::reserve);
  }

  ClassName simulator() {
    return simulator;
  }

  /** The field for a member of a owner, such as linkStation. */
  String field(Owner owner, String member, String suffix) {
    return name(
        owner, Character.toLowerCase(member.charAt(0)) + member.substring(1), member, suffix);
  }

  /** The class for a member of a owner, such as LinkStation. */
  ClassName type(Owner owner, String member, String suffix) {
    String stem = Character.toUpperCase(member.charAt(0)) + member.substring(1);
    return runner(owner).nestedClass(name(owner, stem, member + "$", suffix));
  }

  ClassName tables() {
    return nested("Tables");
  }

  /** A class in the simulator itself. */
  ClassName nested(String wanted) {
    return simulator.nestedClass(name(root, "", "", wanted));
  }

  /** The method of the tables that gives a row, such as linkRow. */
  String rowMethod(Object row, String name, String suffix) {
    StringBuilder words = new StringBuilder();
    for (String word : name.split("\\.", -1)) {
      char first = word.charAt(0);
      words
          .append(words.isEmpty() ? Character.toLowerCase(first) : Character.toUpperCase(first))
          .append(word.substring(1));
    }
    return given.computeIfAbsent(List.of(row), key -> unique(words + suffix));
  }

  CodeBlock row(SourceRow row) {
    return CodeBlock.of("$T.$L()", tables(), rowMethod(row, row.name(), "Row"));
  }

  CodeBlock row(StateRow row) {
    return CodeBlock.of("$T.$L()", tables(), rowMethod(row, row.name(), "Values"));
  }

  /** The class that runs a owner: the kernel itself, or an inner class of it. */
  ClassName runner(Owner owner) {
    Owner parent = owner.parent();
    return parent == null ? nested("EventRoutines") : type(parent, owner.name(), "Part");
  }

  /** The field that holds a part's runner, in the runner around it. */
  String runnerField(Owner part) {
    Owner parent = part.parent();
    return parent == null ? "this" : field(parent, part.name(), "Part");
  }

  /** The field that holds the user's object. */
  String object(Owner owner) {
    return owner.parent() == null ? "model" : field(owner, owner.name(), "Model");
  }

  /** The expression for a owner's path. */
  String path(Owner owner) {
    return owner.parent() == null ? "root()" : field(owner, owner.name(), "Path");
  }

  CodeBlock path(Owner owner, String member) {
    return CodeBlock.of("$L.member($S)", path(owner), member);
  }

  private String name(Owner owner, String stem, String member, String suffix) {
    return given.computeIfAbsent(List.of(owner, member, suffix), key -> unique(stem + suffix));
  }

  /** Without a tag JavaPoet draws a UUID, and starting SecureRandom slows every compilation. */
  private String unique(String wanted) {
    return allocator.newName(wanted, new Object());
  }

  private void reserve(TypeMirror type) {
    if (type.getKind() == TypeKind.DECLARED && type instanceof DeclaredType declared) {
      for (Element at = declared.asElement();
          at instanceof TypeElement;
          at = at.getEnclosingElement()) {
        String name = at.getSimpleName().toString();
        given.computeIfAbsent(List.of(name), key -> unique(name));
      }
      declared.getTypeArguments().forEach(this::reserve);
    }
  }
}
