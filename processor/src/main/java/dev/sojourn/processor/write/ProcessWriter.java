package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.sojourn.internal.process.Scheduler;
import dev.sojourn.processor.scheme.ModelScheme.Feature;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.PlaceSpec;
import dev.sojourn.processor.scheme.Submodel;
import javax.lang.model.element.Modifier;

/** Wires a owner's signals, stores, containers and lifecycles to the scheduler. */
final class ProcessWriter {
  private final WriteContext out;
  private final Submodel members;
  private final Owner owner;
  private final RunnerDraft draft;

  ProcessWriter(WriteContext out, Submodel members) {
    this.out = out;
    this.members = members;
    owner = members.owner();
    draft = out.draft(owner);
  }

  /** The kernel's field that holds the scheduler. */
  static String scheduler(WriteContext out) {
    return out.names.field(out.scheme.root().owner(), "processes", "");
  }

  void write() {
    if (owner.parent() == null && out.scheme.has(Feature.PROCESSES)) {
      addScheduler();
    }

    members
        .places()
        .forEach(
            place -> new HolderCode(out, owner, place.holder()).assign(path -> make(place, path)));
    members.processes().forEach(lifecycle -> new ProcessTypeWriter(out, lifecycle).write());
  }

  private void addScheduler() {
    draft.type.addField(
        FieldSpec.builder(Scheduler.class, scheduler(out), Modifier.PRIVATE, Modifier.FINAL)
            .initializer("new $T(this)", Scheduler.class)
            .build());
    draft.at(Stage.REFRESHED).add(Code.statement("$L.refresh()", scheduler(out)));
  }

  private CodeBlock make(PlaceSpec place, CodeBlock path) {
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
