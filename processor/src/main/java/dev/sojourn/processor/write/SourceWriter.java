package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.kernel.BatchSize;
import dev.sojourn.internal.kernel.FamilyCount;
import dev.sojourn.internal.kernel.Modulation;
import dev.sojourn.internal.kernel.Origin;
import dev.sojourn.internal.kernel.PopulationClock;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.kernel.TraceClock;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.LawSpec;
import dev.sojourn.processor.model.SourceDecl;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Writes the class of a declared source: its law, guard, speed and event routine. */
final class SourceWriter {
  private final Writing out;
  private final SourceDecl source;
  private final Attrs attrs;
  private final Draft draft;
  private final CallCode calls;
  private final ClassName name;
  private final String field;
  private final ClockDraft clock;

  SourceWriter(Writing out, SourceDecl source) {
    this.out = out;
    this.source = source;
    attrs = source.attrs();
    draft = out.draft(source.scope());
    calls = new CallCode(out);
    name = out.names.type(source.scope(), source.name(), "Source");
    field = out.names.field(source.scope(), source.name(), "Source");
    Class<?> kind =
        source.isTrace()
            ? TraceClock.class
            : source.isPopulation() ? PopulationClock.class : SourceClock.class;
    clock = new ClockDraft(name, ClassName.get(kind), "Source " + source.fullName() + ".");
  }

  void write() {
    writeTiming();
    if (source.when != null) {
      clock.type.addMethod(pure(TypeName.BOOLEAN, "when", source.when));
      clock.type.addMethod(Code.getter(Modifier.PROTECTED, TypeName.BOOLEAN, "hasGuard", true));
      new FluidCode(out).watchGuard(clock);
    }
    if (source.speed != null) {
      CodeBlock given = calls.fromClock(source.speed, clock, "speed");
      CodeBlock speed = new FluidCode(out).speed(clock, given, "refresh");
      clock.type.addMethod(Code.getter(Modifier.PUBLIC, TypeName.DOUBLE, "speed", speed));
    }
    clock.routine(routine());
    draft.members.add(clock.build());
    wire();
    out.sourceRows.add(row());
  }

  private MethodSpec pure(TypeName returns, String method, Call call) {
    return Code.getter(Modifier.PUBLIC, returns, method, calls.fromClock(call, clock, method));
  }

  private void writeTiming() {
    CodeBlock limit = Code.whole(attrs.whole("limit"));
    int order = attrs.integer("order");
    if (source.isTrace()) {
      clock.constructor.addStatement(
          "super(path, $L, $L,$W$L)", limit, order, TraceCode.arguments(source));
    } else if (source.isPopulation()) {
      clock.constructor.addStatement("super(path, $L, $L)", attrs.integer("population"), order);
    } else {
      LawSpec law = Objects.requireNonNull(source.law);
      clock.constructor.addStatement(
          "super(path, $L, $L, $L)", LawCode.dist(law, "path.settings()"), limit, order);
      CodeBlock draw = LawCode.draw(out, law, clock, "sampler", "delay");
      clock.type.addMethod(Code.getter(Modifier.PROTECTED, TypeName.DOUBLE, "draw", draw));
    }
    if (attrs.has("rates")) {
      clock.constructor.addStatement("$T.rates(this, $S)", Modulation.class, attrs.string("rates"));
    }
    if (attrs.has("on")) {
      clock.constructor.addStatement(
          "$T.onOff(this, $S, $S)", Modulation.class, attrs.string("on"), attrs.string("off"));
    }
  }

  private CodeBlock routine() {
    TypeMirror entity = source.entityType();
    CodeBlock once =
        entity == null
            ? Code.statement("$L", calls.fromClock(source.routine(), clock, "routine"))
            : bring(entity);
    CodeBlock.Builder code = CodeBlock.builder().addStatement("spend()").add(repeated(once));
    boolean isLocal = attrs.has("writes");
    if (source.isTrace()) {
      code.addStatement("nextRow()");
    } else if (!source.dependsOnState() && !source.isModulated()) {
      code.addStatement("rearm()");
    } else if (isLocal || !source.dependsOnState()) {
      code.addStatement("refresh()");
    }
    return (isLocal ? code.add(new AccessCode(out, source).writes()) : code).build();
  }

  private CodeBlock repeated(CodeBlock once) {
    LawSpec batch = source.batch;
    if (batch == null) {
      return once;
    }
    clock.field(
        BatchSize.class,
        "batch",
        CodeBlock.of(
            "new $T(path, $S, $S)", BatchSize.class, batch.text(), LawCode.methodName(batch)));
    CodeBlock size = LawCode.draw(out, batch, clock, "batch.sampler()", "size");
    return Code.block(CodeBlock.of("for (int n = batch.checked($L); n > 0; n--)", size), once);
  }

  /** Makes one entity and sets it on its way. */
  private CodeBlock bring(TypeMirror entity) {
    String origin = out.names.field(source.scope(), source.name(), "Origin");
    boolean hasOwnLifetime = !source.isClass() || source.scope().parent() != null;
    draft.field(ClassName.get(Origin.class), origin);
    draft.build.add(
        Code.statement("$L = population().origin($L, $L)", origin, path(), hasOwnLifetime));
    CodeBlock enter = Code.statement("$L.take(entity)", origin);
    CodeBlock onward = ProcessTypeWriter.begin(out, source, entity, () -> onward(entity));
    CodeBlock.Builder code = CodeBlock.builder();
    if (source.isClass()) {
      CodeBlock made = calls.construct(source.routine(), (DeclaredType) entity, clock);
      code.addStatement("$T entity = $L", entity, made).add(TraceCode.fill(source));
      return code.add(enter).add(onward).build();
    }
    code.addStatement(
        "$T entity = $L", entity, calls.fromClock(source.routine(), clock, "routine"));
    CodeBlock free = Code.statement("$T.take(entity, $S)", Jobs.class, "returned by a source");
    return code.add(
            Code.when(
                CodeBlock.of("entity != null"), enter.toBuilder().add(free).add(onward).build()))
        .build();
  }

  private CodeBlock onward(TypeMirror entity) {
    return new RouteCode(out, clock, source.fullName(), source.scope(), entity)
        .follow(source.route);
  }

  private void wire() {
    draft.field(name, field, source.isFamily());
    CodeBlock refresh = Code.statement("$L.refresh()", field);
    if (source.isFamily()) {
      draft.build.add(
          CodeBlock.builder()
              .addStatement(
                  "$L = new $T[$L.copies($L)]", field, name, path(), attrs.integer("copies"))
              .add(
                  Code.forEach(
                      field, Code.statement("$L[i] = new $T($L.at(i))", field, name, path())))
              .addStatement("measure(new $T($L, $L))", FamilyCount.class, path(), field)
              .build());
      refresh = Code.forEach(field, Code.statement("$L[i].refresh()", field));
    } else {
      draft.build.add(Code.statement("$L = new $T($L)", field, name, path()));
    }
    if (source.dependsOnState()) {
      boolean isDeclared = attrs.has("reads") && out.hasLocalEvents();
      draft.at(isDeclared ? Stage.REFRESH_DECLARED : Stage.REFRESH).add(refresh);
      if (isDeclared) {
        draft.at(Stage.STARTED).add(new AccessCode(out, source).reads(field));
      }
    }
    out.addClock(source.scope(), field, source.isFamily());
  }

  private CodeBlock path() {
    return out.names.path(source.scope(), source.name());
  }

  private SourceRow row() {
    String law =
        source.law != null
            ? source.law.shown()
            : source.isTrace()
                ? "trace " + attrs.string("trace")
                : attrs.integer("population") + " at time 0";
    String speed = source.speed == null ? "1" : source.speed.name() + "()";
    if (attrs.has("rates")) {
      speed = (source.speed == null ? "" : speed + " x ") + attrs.string("rates");
    }
    if (attrs.has("on")) {
      speed += " for " + attrs.string("on") + ", 0 for " + attrs.string("off");
    }
    String routine = source.isClass() ? "new " + source.name() : source.name() + "()";
    return new SourceRow(
        source.fullName(),
        "source",
        law,
        source.when == null ? "always" : source.when.name() + "()",
        speed,
        routine + (source.route.isExit() ? "" : " to " + RouteCode.shown(source.route)));
  }
}
