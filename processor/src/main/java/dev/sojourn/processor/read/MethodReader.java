package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.Spot;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.Tick;
import dev.sojourn.processor.read.Role.Returns;
import java.util.function.Consumer;
import javax.lang.model.element.ExecutableElement;

/** Reads the methods that run at the start, at each tick and at the end. */
final class MethodReader {
  private final Reading in;

  MethodReader(Reading in) {
    this.in = in;
  }

  void read(Scope scope) {
    new LevelReader(in).readMethods(scope);
    for (ExecutableElement method : in.members(scope.element()).methods) {
      read(method, scope, "OnStart", Returns.ANYTHING, scope.onStart::add);
      read(method, scope, "OnEnd", Returns.ANYTHING, scope.onEnd::add);
      read(method, scope, "Metric", Returns.NUMBER, scope.metrics::add);
      Attrs tick = in.attrs(method, "OnTick", scope);
      if (tick != null) {
        int order = tick.integer("order");
        read(method, scope, "OnTick", Returns.ANYTHING, c -> scope.ticks.add(new Tick(c, order)));
      }
      Attrs lifecycle = in.attrs(method, "Lifecycle", scope);
      if (lifecycle != null) {
        String what = "a method of " + scope.element().getSimpleName();
        in.report(lifecycle.spot(), Problem.MISPLACED, "@Lifecycle", what, Homes.of("Lifecycle"));
      }
    }
  }

  private void read(
      ExecutableElement method,
      Scope scope,
      String annotation,
      Returns returns,
      Consumer<Call> to) {
    if (Reading.annotations(method).contains(annotation)) {
      Role role = Role.of("a @" + annotation + " method", returns, scope.isIndexed());
      Call call = new CallReader(in).bind(method, scope, null, role, Spot.of(method));
      if (call != null) {
        to.accept(call);
      }
    }
  }
}
