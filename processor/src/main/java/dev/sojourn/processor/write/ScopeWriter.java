package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.processor.model.Scope;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Fills the runner of each scope with its members. A part's runner is an inner class. */
final class ScopeWriter {
  private final Writing out;

  ScopeWriter(Writing out) {
    this.out = out;
  }

  /** The order here is that of construction, and so of the metrics. Parameters come before laws. */
  void addMembers(Scope scope) {
    FieldWriter fields = new FieldWriter(out, scope);
    scope.params.forEach(fields::param);
    scope.parts.forEach(part -> addPart(scope, part));
    scope.sources.forEach(source -> new SourceWriter(out, source).write());
    scope.stations.stream()
        .filter(station -> !station.isResource())
        .forEach(station -> new StationWriter(out, station).write());
    new ProcessWriter(out, scope).write();
    scope.states.forEach(state -> new StateWriter(out, scope, state).write());
    new LevelWriter(out, scope).write();
    scope.filled.forEach(fields::fill);
    new MethodWriter(out, scope).write();
  }

  /** Closes the runners of a scope's parts, once nothing more will be added to them. */
  void closeParts(Scope scope) {
    Draft draft = out.draft(scope);
    for (Scope part : scope.parts) {
      draft.members.add(close(part));
    }
    for (Stage stage : Stage.values()) {
      List<CodeBlock> calls =
          scope.parts.stream()
              .filter(part -> !out.draft(part).at(stage).isEmpty())
              .map(part -> call(part, stage))
              .toList();
      draft.at(stage).addAll(0, calls);
    }
  }

  /** The method for one stage of a runner. */
  static MethodSpec.Builder method(Draft draft, Stage stage) {
    return MethodSpec.methodBuilder(stage.method)
        .addJavadoc("$L\n", stage.purpose)
        .addCode(Code.body(draft.type, stage.method, draft.at(stage)));
  }

  private void addPart(Scope scope, Scope part) {
    new HolderCode(out)
        .write(
            scope,
            Objects.requireNonNull(part.holder()),
            out.names.runner(part),
            out.names.runnerField(part),
            (path, object) -> CodeBlock.of("$L, $L", path, object));
    Draft draft = out.draft(part);
    draft.type.addField(
        ComponentPath.class, out.names.path(part), Modifier.PRIVATE, Modifier.FINAL);
    draft.type.addField(
        TypeName.get(part.type()), out.names.object(part), Modifier.PRIVATE, Modifier.FINAL);
    addMembers(part);
  }

  private TypeSpec close(Scope part) {
    closeParts(part);
    Draft draft = out.draft(part);
    draft.type.addModifiers(Modifier.PRIVATE, Modifier.FINAL);
    draft.type.addJavadoc("Part $L.\n", Objects.requireNonNull(part.parent()).nameOf(part.name()));
    draft.type.addMethod(
        MethodSpec.constructorBuilder()
            .addParameter(ComponentPath.class, "path")
            .addParameter(TypeName.get(part.type()), "part")
            .addStatement("$L = path", out.names.path(part))
            .addStatement("$L = part", out.names.object(part))
            .addCode(Code.body(draft.type, "build", draft.build))
            .build());
    for (Stage stage : Stage.values()) {
      if (!draft.at(stage).isEmpty()) {
        draft.type.addMethod(method(draft, stage).build());
      }
    }
    return draft.type.addTypes(draft.members).build();
  }

  private CodeBlock call(Scope part, Stage stage) {
    String field = out.names.runnerField(part);
    return part.isArray()
        ? Code.forEach(field, Code.statement("$L[i].$L()", field, stage.method))
        : Code.statement("$L.$L()", field, stage.method);
  }
}
