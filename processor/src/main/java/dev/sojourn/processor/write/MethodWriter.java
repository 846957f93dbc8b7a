package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.sojourn.internal.kernel.TickClock;
import dev.sojourn.internal.meter.Result;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.Submodel;
import dev.sojourn.processor.scheme.Tick;
import java.util.List;

/** Calls the methods that run at the start, at each tick and at the end. */
final class MethodWriter {
  private final WriteContext out;
  private final Submodel part;
  private final Owner owner;
  private final RunnerDraft draft;
  private final CallCode calls;

  MethodWriter(WriteContext out, Submodel part) {
    this.out = out;
    this.part = part;
    owner = part.owner();
    draft = out.draft(owner);
    calls = new CallCode(out);
  }

  void write() {
    part.ticks().forEach(this::tick);
    // Any start handler may make an array of tallies, which the next one can then use.
    List<CodeBlock> fills =
        part.filled().stream()
            .filter(filled -> filled.variable().isArray())
            .map(new FieldWriter(out, owner)::fill)
            .toList();
    for (Call start : part.onStart()) {
      draft.at(Stage.START).add(statement(start));
      draft.at(Stage.START).addAll(fills);
    }
    if (owner.parent() != null || part.onStart().isEmpty()) {
      draft.at(Stage.STARTED).addAll(fills);
    }
    part.onEnd().forEach(call -> draft.at(Stage.END).add(statement(call)));
    for (Call metric : part.metrics()) {
      CodeBlock name = CodeBlock.of("$L.nameOf($S)", out.names.path(owner), metric.name());
      draft.build.add(
          Code.statement(
              "measure(new $T($L, () -> $L))", Result.class, name, calls.fromOwner(metric)));
    }
  }

  private void tick(Tick tick) {
    String method = tick.call().name();
    ClassName name = out.names.type(owner, method, "Tick");
    String field = out.names.field(owner, method, "Tick");
    ClockDraft clock =
        new ClockDraft(name, ClassName.get(TickClock.class), "Tick " + tick.row().name() + ".");
    clock.constructor.addStatement("super(path, $L)", out.names.row(tick.row()));
    clock.routine(statement(tick.call()).toBuilder().addStatement("rearm()").build());
    draft.members.add(clock.build());
    draft.field(name, field);
    draft.build.add(Code.statement("$L = new $T($L)", field, name, out.names.path(owner, method)));
  }

  private CodeBlock statement(Call call) {
    return Code.statement("$L", calls.fromOwner(call));
  }
}
