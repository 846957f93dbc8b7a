package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.process.Scheduler;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.model.Holder;
import dev.sojourn.processor.model.PlaceDecl;
import dev.sojourn.processor.model.Scope;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Wires a scope's resources, signals, stores, containers and lifecycles to the scheduler. */
final class ProcessWriter {
  private final Writing out;
  private final Scope scope;
  private final Draft draft;

  ProcessWriter(Writing out, Scope scope) {
    this.out = out;
    this.scope = scope;
    draft = out.draft(scope);
  }

  /** The kernel's field that holds the scheduler. */
  static String scheduler(Writing out) {
    return out.names.field(out.model.root(), "processes", "");
  }

  void write() {
    if (scope.parent() == null && scope.tree().anyMatch(Scope::hasProcesses)) {
      addScheduler();
    }
    scope.resources.forEach(resource -> new ResourceWriter(out, resource).write());
    scope.places.forEach(this::fill);
    scope.lifecycles.forEach(lifecycle -> new ProcessTypeWriter(out, lifecycle).write());
  }

  private void addScheduler() {
    draft.type.addField(
        FieldSpec.builder(Scheduler.class, scheduler(out), Modifier.PRIVATE, Modifier.FINAL)
            .initializer("new $T(this)", Scheduler.class)
            .build());
    draft.at(Stage.REFRESHED).add(Code.statement("$L.refresh()", scheduler(out)));
    out.singleClocks.add(Map.entry(scheduler(out), CodeBlock.of("wakeUps()")));
  }

  private void fill(PlaceDecl place) {
    Holder holder = place.holder();
    CodeBlock path = out.names.path(scope, holder.name());
    CodeBlock value = CodeBlock.of("$L.$L", out.names.object(scope), holder.name());
    HolderCode holders = new HolderCode(out);
    if (holder.isArray()) {
      CodeBlock make =
          Code.statement("$L[i] = $L", value, make(place, CodeBlock.of("$L.at(i)", path)));
      draft.build.add(
          Code.all(List.of(holders.size(holder, path, value), Code.forEach(value, make))));
    } else {
      draft.build.add(Code.statement("$L = $L", value, make(place, path)));
    }
    holders.requireKept(draft, holder, path, value);
    if (place.kind() != PlaceDecl.Kind.SIGNAL) {
      String most = Double.isFinite(place.capacity()) ? " " + Words.number(place.capacity()) : "";
      String kind = place.kind().type.toLowerCase(Locale.ROOT);
      out.stateRows.add(new StateRow(scope.nameOf(holder.name()), kind, "0 .." + most));
    }
  }

  private CodeBlock make(PlaceDecl place, CodeBlock path) {
    CodeBlock capacity = Code.number(place.capacity());
    return switch (place.kind()) {
      case SIGNAL -> CodeBlock.of("$L.signal($L)", scheduler(out), path);
      case STORE -> CodeBlock.of("$L.store($L, $L)", scheduler(out), path, capacity);
      case CONTAINER ->
          CodeBlock.of(
              "$L.container($L, $L, $L)",
              scheduler(out),
              path,
              capacity,
              Code.number(place.initial()));
    };
  }
}
