package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.processor.scheme.Filled;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.Submodel;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Fills the runner of each owner with its members. A part's runner is an inner class. */
final class RunnerWriter {
  private final WriteContext out;

  RunnerWriter(WriteContext out) {
    this.out = out;
  }

  /** The order here is that of construction, and so of the metrics. Parameters come before laws. */
  void addMembers(Submodel members) {
    Owner owner = members.owner();
    FieldWriter fields = new FieldWriter(out, owner);
    fields.params(members.params());
    // The methods that size and label arrays may use the Sim, to read a file.
    members.filled().stream()
        .filter(filled -> filled.kind() == Filled.Kind.SIM)
        .forEach(filled -> out.draft(owner).build.add(fields.fill(filled)));
    members.parts().forEach(part -> addPart(owner, part));
    members.sources().forEach(source -> new SourceWriter(out, source).write());
    members.stations().forEach(station -> new StationWriter(out, station).write());
    new ProcessWriter(out, members).write();
    members.states().forEach(state -> new StateWriter(out, owner, state).write());
    members.levels().forEach(new LevelWriter(out, owner)::level);
    members.thresholds().forEach(new LevelWriter(out, owner)::threshold);
    members.filled().stream()
        .filter(filled -> filled.kind() != Filled.Kind.SIM)
        .forEach(filled -> out.draft(owner).build.add(fields.fill(filled)));
    new MethodWriter(out, members).write();
  }

  /** Closes the runners of a owner's parts, once nothing more will be added to them. */
  void closeParts(Submodel members) {
    RunnerDraft draft = out.draft(members.owner());
    for (Submodel part : members.parts()) {
      draft.members.add(close(part));
    }
    for (Stage stage : Stage.values()) {
      List<CodeBlock> calls =
          members.parts().stream()
              .map(Submodel::owner)
              .filter(part -> !out.draft(part).at(stage).isEmpty())
              .map(part -> call(part, stage))
              .toList();
      draft.at(stage).addAll(0, calls);
    }
  }

  /** The method for one stage of a runner. */
  static MethodSpec.Builder method(RunnerDraft draft, Stage stage) {
    return MethodSpec.methodBuilder(stage.method)
        .addJavadoc("$L\n", stage.purpose)
        .addCode(Code.body(draft.type, stage.method, draft.at(stage)));
  }

  private void addPart(Owner owner, Submodel members) {
    Owner part = members.owner();
    new HolderCode(out, owner, Objects.requireNonNull(part.holder()))
        .write(out.names.runner(part), out.names.runnerField(part));
    RunnerDraft draft = out.draft(part);
    draft.type.addField(
        ComponentPath.class, out.names.path(part), Modifier.PRIVATE, Modifier.FINAL);
    draft.type.addField(
        out.type(part.type()), out.names.object(part), Modifier.PRIVATE, Modifier.FINAL);
    addMembers(members);
  }

  private TypeSpec close(Submodel members) {
    closeParts(members);
    Owner part = members.owner();
    RunnerDraft draft = out.draft(part);
    draft.type.addModifiers(Modifier.PRIVATE, Modifier.FINAL);
    draft.type.addJavadoc("Part $L.\n", Objects.requireNonNull(part.parent()).nameOf(part.name()));
    draft.type.addMethod(
        MethodSpec.constructorBuilder()
            .addParameter(ComponentPath.class, "path")
            .addParameter(out.type(part.type()), "part")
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

  private CodeBlock call(Owner part, Stage stage) {
    String field = out.names.runnerField(part);
    return part.isArray()
        ? Code.forEach(field, Code.statement("$L[i].$L()", field, stage.method))
        : Code.statement("$L.$L()", field, stage.method);
  }
}
