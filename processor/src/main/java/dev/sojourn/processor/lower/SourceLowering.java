package dev.sojourn.processor.lower;

import dev.sojourn.internal.table.Condition;
import dev.sojourn.internal.table.MethodName;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.SpeedFactor;
import dev.sojourn.internal.table.Timetable;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.scheme.SourceSpec;
import dev.sojourn.processor.scheme.SourceSpec.ArrivalSpec;
import dev.sojourn.processor.scheme.SourceSpec.Renewal;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/** Lowers a declared source. */
final class SourceLowering {
  private final Lowering whole;
  private final SourceDecl source;
  private final Attrs attrs;

  SourceLowering(Lowering whole, SourceDecl source) {
    this.whole = whole;
    this.source = source;
    attrs = source.attrs();
  }

  SourceSpec lower() {
    TypeMirror entity = source.entityType();
    return new SourceSpec(
        source.scope().asOwner(),
        source.name(),
        whole.add(row()),
        source.isFamily() ? attrs.integer("copies") : 0,
        source.law,
        source.batch,
        source.when,
        source.speed,
        source.routine(),
        entity == null ? null : arrival(entity),
        renewal(),
        attrs.has("reads") && whole.hasLocalEvents(),
        attrs.has("writes"));
  }

  private SourceRow row() {
    List<SpeedFactor> speed = new ArrayList<>();
    if (source.speed != null) {
      speed.add(new MethodName(source.speed.name()));
    }
    if (attrs.has("rates")) {
      speed.add(new Timetable(attrs.string("rates")));
    }
    if (attrs.has("on")) {
      speed.add(new SpeedFactor.Periods(attrs.string("on"), attrs.string("off")));
    }
    Routine.Action action = source.isClass() ? Routine.Action.CREATE : Routine.Action.CALL;
    return new SourceRow(
        source.fullName(),
        SourceKind.SOURCE,
        law(),
        source.when == null ? Condition.ALWAYS : new MethodName(source.when.name()),
        List.copyOf(speed),
        source.route.after(action, source.name()),
        List.copyOf(source.reads),
        List.copyOf(source.writes),
        attrs.integer("order"),
        attrs.whole("limit"),
        attrs.number("until"));
  }

  private SourceLaw law() {
    if (source.law != null) {
      return source.law.text();
    }
    return source.isTrace()
        ? new SourceLaw.TraceFile(attrs.string("trace"), attrs.string("time"), attrs.string("gap"))
        : new SourceLaw.InitialPopulation(attrs.integer("population"));
  }

  private Renewal renewal() {
    if (source.isTrace()) {
      return Renewal.NEXT_ROW;
    }
    if (source.dependsOnState()) {
      return attrs.has("writes") ? Renewal.REFRESH : Renewal.AFTER_THE_EVENT;
    }
    if (source.isModulated()) {
      return Renewal.REFRESH;
    }
    return source.law != null && source.law.method() == null ? Renewal.REARM_FIRST : Renewal.REARM;
  }

  private ArrivalSpec arrival(TypeMirror entity) {
    Scope scope = source.scope();
    boolean isProcess =
        source.isClass()
            && scope.lifecycles.stream().anyMatch(l -> l.entity().name().equals(source.name()));
    return new ArrivalSpec(
        entity,
        !source.isClass() || scope.parent() != null,
        List.copyOf(source.columns),
        List.copyOf(source.sealedFields),
        isProcess
            ? null
            : new RouteLowering(whole, source.fullName(), scope).lower(source.route, entity),
        !source.isClass() && whole.model.mayBeProcess(entity, whole.types));
  }
}
