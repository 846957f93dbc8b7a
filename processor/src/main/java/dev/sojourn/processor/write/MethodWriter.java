package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.sojourn.internal.kernel.TickClock;
import dev.sojourn.internal.meter.Result;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.Tick;

/** Calls the methods that run at the start, at each tick and at the end. */
final class MethodWriter {
  private final Writing out;
  private final Scope scope;
  private final Draft draft;
  private final CallCode calls;

  MethodWriter(Writing out, Scope scope) {
    this.out = out;
    this.scope = scope;
    draft = out.draft(scope);
    calls = new CallCode(out);
  }

  void write() {
    scope.ticks.forEach(this::tick);
    scope.onStart.forEach(call -> draft.at(Stage.START).add(statement(call)));
    scope.onEnd.forEach(call -> draft.at(Stage.END).add(statement(call)));
    for (Call metric : scope.metrics) {
      CodeBlock name = CodeBlock.of("$L.nameOf($S)", out.names.path(scope), metric.name());
      CodeBlock value = calls.fromScope(metric);
      draft.build.add(Code.statement("measure(new $T($L, () -> $L))", Result.class, name, value));
    }
  }

  private void tick(Tick tick) {
    String method = tick.call().name();
    ClassName name = out.names.type(scope, method, "Tick");
    String field = out.names.field(scope, method, "Tick");
    ClockDraft clock =
        new ClockDraft(name, ClassName.get(TickClock.class), "Tick " + scope.nameOf(method) + ".");
    clock.constructor.addStatement("super(path, $L)", tick.order());
    clock.routine(statement(tick.call()).toBuilder().addStatement("rearm()").build());
    draft.members.add(clock.build());
    draft.field(name, field);
    draft.build.add(Code.statement("$L = new $T($L)", field, name, out.names.path(scope, method)));
    out.addClock(scope, field, false);
    out.sourceRows.add(
        new SourceRow(scope.nameOf(method), "tick", "every step", "always", "1", method + "()"));
  }

  private CodeBlock statement(Call call) {
    return Code.statement("$L", calls.fromScope(call));
  }
}
