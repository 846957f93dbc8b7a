package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.LevelDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.ThresholdDecl;
import dev.sojourn.processor.read.Role.Returns;
import dev.sojourn.processor.scheme.Call;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** Reads the events that fire at a crossing. */
final class ThresholdReader {
  private final ReadContext in;
  private final CallReader calls;

  ThresholdReader(ReadContext in) {
    this.in = in;
    calls = new CallReader(in);
  }

  void read(Scope scope) {
    for (ExecutableElement method : in.members(scope).methods) {
      Attrs attrs = in.attrs(method, "OnThreshold", scope);
      if (attrs == null) {
        continue;
      }
      if (scope.root().tree().allMatch(any -> any.levels.isEmpty())) {
        in.report(attrs.spot(), Problem.NO_LEVEL, method.getSimpleName());
      } else {
        read(method, attrs, scope);
      }
    }
  }

  private void read(ExecutableElement method, Attrs attrs, Scope scope) {
    String name = attrs.string("value");
    LevelDecl level =
        scope.levels.stream().filter(l -> l.variable.name().equals(name)).findAny().orElse(null);
    Set<String> names = calls.names(scope);
    if (level == null && !names.contains(name)) {
      scope.levels.forEach(known -> names.add(known.variable.name()));
      in.report(attrs.spot("value"), Problem.UNKNOWN_LEVEL, name, Words.suggest(name, names));
      return;
    }
    boolean hasValue = hasValue(attrs);
    Call watched = null;
    if (level == null) {
      Role role =
          hasValue
              ? Role.pure("a threshold with above or below", Returns.NUMBER, scope.isIndexed())
              : Role.pure("a threshold without above or below", Returns.BOOLEAN, scope.isIndexed());
      watched = calls.named(attrs, "value", role);
    } else if (!hasValue) {
      String what = "above or below, the value that " + name + " must reach";
      in.report(attrs.spot(), Problem.MISSING_ATTRIBUTE, "a threshold on a level", what);
    }
    boolean hasIndex = scope.isIndexed() || (level != null && level.variable.isArray());
    Role role = Role.of("a @OnThreshold method", Returns.ANYTHING, hasIndex);
    Call routine = calls.bind(method, scope, null, role, SourcePosition.of(method));
    if (routine != null) {
      scope.thresholds.add(new ThresholdDecl(routine, attrs, level, watched));
    }
  }

  private boolean hasValue(Attrs attrs) {
    in.exclude(attrs, "above", "write one method for each direction", "below");
    for (String side : List.of("above", "below")) {
      if (attrs.has(side) && !Double.isFinite(attrs.number(side))) {
        String value = Words.number(attrs.number(side));
        in.report(attrs.spot(side), Problem.BAD_VALUE, side, value, "finite");
      }
    }
    return attrs.has("above") || attrs.has("below");
  }
}
