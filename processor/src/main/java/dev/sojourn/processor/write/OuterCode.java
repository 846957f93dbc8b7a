package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.sojourn.internal.process.Enclosing;
import dev.sojourn.processor.model.Scope;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** How a process's script reaches the objects that its entity's inner class belongs to. */
final class OuterCode {
  private final Writing out;
  private final Scope scope;
  private final ClockDraft script;

  OuterCode(Writing out, Scope scope, ClockDraft script) {
    this.out = out;
    this.scope = scope;
    this.script = script;
  }

  /** The object that is reached from "entity" by leaving each of these inner classes in turn. */
  CodeBlock reach(List<TypeElement> path) {
    if (path.isEmpty()) {
      return CodeBlock.of("entity");
    }
    TypeElement inner = path.get(path.size() - 1);
    TypeMirror outer =
        out.types.erasure(Objects.requireNonNull(inner.getEnclosingElement()).asType());
    List<Scope> candidates =
        scope
            .root()
            .tree()
            .filter(any -> out.types.isSubtype(out.types.erasure(any.type()), outer))
            .toList();
    if (candidates.size() == 1
        && !candidates.get(0).isIndexed()
        && candidates.get(0).contains(scope)) {
      return CodeBlock.of("$L", out.names.object(candidates.get(0)));
    }
    String link =
        script.field(
            Enclosing.class,
            out.names.field(scope, inner.getQualifiedName().toString().replace(".", ""), "Link"),
            CodeBlock.of("new $T($T.class)", Enclosing.class, ClassName.get(inner)));
    return CodeBlock.of("($T) $L.of($L)", outer, link, reach(path.subList(0, path.size() - 1)));
  }
}
