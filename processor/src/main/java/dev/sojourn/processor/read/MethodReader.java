package dev.sojourn.processor.read;

import dev.sojourn.internal.table.Condition;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.read.Role.Returns;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Tick;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.ExecutableElement;

/** Reads the methods that run at the start, at each tick and at the end. */
final class MethodReader {
  private final ReadContext in;

  MethodReader(ReadContext in) {
    this.in = in;
  }

  void read(Scope scope) {
    new LevelReader(in).readMethods(scope);
    for (ExecutableElement method : in.members(scope).methods) {
      read(method, scope, "OnStart", Returns.ANYTHING, scope.onStart::add);
      read(method, scope, "OnEnd", Returns.ANYTHING, scope.onEnd::add);
      read(method, scope, "Metric", Returns.NUMBER, scope.metrics::add);
      Attrs tick = in.attrs(method, "OnTick", scope);
      if (tick != null) {
        String name = method.getSimpleName().toString();
        SourceRow row =
            new SourceRow(
                scope.nameOf(name),
                SourceKind.TICK,
                SourceLaw.Implied.STEP,
                Condition.ALWAYS,
                List.of(),
                new Routine(Routine.Action.CALL, name),
                List.of(),
                List.of(),
                tick.integer("order"),
                Long.MAX_VALUE);
        read(
            method,
            scope,
            "OnTick",
            Returns.ANYTHING,
            call -> scope.ticks.add(new Tick(call, row)));
      }
      Attrs lifecycle = in.attrs(method, "Lifecycle", scope);
      if (lifecycle != null) {
        String what = "a method of " + scope.element().getSimpleName();
        in.report(
            lifecycle.spot(),
            Problem.MISPLACED,
            "@Lifecycle",
            what,
            AnnotationTargets.of("Lifecycle"));
      }
    }
  }

  private void read(
      ExecutableElement method,
      Scope scope,
      String annotation,
      Returns returns,
      Consumer<Call> to) {
    if (ReadContext.annotations(method).contains(annotation)) {
      Role role = Role.of("a @" + annotation + " method", returns, scope.isIndexed());
      boolean mayThrow = annotation.equals("OnStart") || annotation.equals("OnEnd");
      Call call =
          new CallReader(in)
              .bind(
                  method,
                  scope,
                  null,
                  mayThrow ? role.throwing() : role,
                  SourcePosition.of(method));
      if (call != null) {
        to.accept(call);
      }
    }
  }
}
