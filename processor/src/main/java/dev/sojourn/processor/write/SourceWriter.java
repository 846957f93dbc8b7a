package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.bind.Carrier;
import dev.sojourn.internal.kernel.Dependencies;
import dev.sojourn.internal.kernel.FamilyCount;
import dev.sojourn.internal.kernel.Origin;
import dev.sojourn.internal.kernel.PopulationClock;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.kernel.TraceClock;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.StateAccess;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.LawSpec;
import dev.sojourn.processor.scheme.SourceSpec;
import dev.sojourn.processor.scheme.SourceSpec.ArrivalSpec;
import java.util.List;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;

/** Writes the class of a declared source: its law, guard, speed and event routine. */
final class SourceWriter {
  private static final CodeBlock ALL = CodeBlock.of("$T.ALL", Dependencies.class);

  private final WriteContext out;
  private final SourceSpec source;
  private final RunnerDraft draft;
  private final CallCode calls;
  private final ClassName name;
  private final String field;
  private final CodeBlock path;
  private final ClockDraft clock;

  SourceWriter(WriteContext out, SourceSpec source) {
    this.out = out;
    this.source = source;
    draft = out.draft(source.owner());
    calls = new CallCode(out);
    name = out.names.type(source.owner(), source.name(), "Source");
    field = out.names.field(source.owner(), source.name(), "Source");
    path = out.names.path(source.owner(), source.name());
    SourceLaw law = source.row().law();
    Class<?> kind =
        law instanceof SourceLaw.TraceFile
            ? TraceClock.class
            : law instanceof LawText ? SourceClock.class : PopulationClock.class;
    clock = new ClockDraft(name, ClassName.get(kind), "Source " + source.row().name() + ".");
  }

  void write() {
    clock.constructor.addStatement(
        "super(path, $L$L)", out.names.row(source.row()), TraceCode.arguments(source));
    if (source.law() != null) {
      CodeBlock draw = LawCode.draw(out, source.law(), clock, "sampler", "delay");
      clock.type.addMethod(Code.getter(Modifier.PROTECTED, TypeName.DOUBLE, "draw", draw));
    }
    if (source.when() != null) {
      CodeBlock when = calls.fromClock(source.when(), clock, "when");
      clock.type.addMethod(Code.getter(Modifier.PUBLIC, TypeName.BOOLEAN, "when", when));
      new FluidCode(out).watchGuard(clock);
    }
    if (source.speed() != null) {
      CodeBlock given = calls.fromClock(source.speed(), clock, "speed");
      CodeBlock speed = new FluidCode(out).speed(clock, given, "refresh");
      clock.type.addMethod(Code.getter(Modifier.PUBLIC, TypeName.DOUBLE, "speed", speed));
    }
    clock.routine(routine());
    draft.members.add(clock.build());
    wire();
  }

  private CodeBlock routine() {
    CodeBlock once =
        source.arrival() == null
            ? Code.statement("$L", calls.fromClock(source.routine(), clock, "routine"))
            : bring(source.arrival());
    LawSpec batch = source.batch();
    CodeBlock.Builder code = CodeBlock.builder().addStatement("spend()");
    if (source.renewal() == SourceSpec.Renewal.REARM_FIRST) {
      code.addStatement("rearm()");
    }
    code.add(
        batch == null ? once : LawCode.repeat(out, batch, clock, source.owner(), "batch", once));
    switch (source.renewal()) {
      case NEXT_ROW -> code.addStatement("nextRow()");
      case REARM -> code.addStatement("rearm()");
      case REFRESH -> code.addStatement("refresh()");
      case REARM_FIRST, AFTER_THE_EVENT -> {}
    }
    for (StateAccess write : source.row().writes()) {
      Object index =
          switch (write.portion()) {
            case VARIABLE -> 0;
            case ARRAY -> ALL;
            case ELEMENT -> "ownIndex" + (write.offset() == 0 ? "" : " + " + write.offset());
          };
      code.addStatement("dependencies().wrote($L, $L)", state(write), index);
    }
    if (source.writesLocally()) {
      code.addStatement("dependencies().wroteNothingElse()");
    }
    return code.build();
  }

  /** Makes one entity and sets it on its way. */
  private CodeBlock bring(ArrivalSpec arrival) {
    String origin = out.names.field(source.owner(), source.name(), "Origin");
    draft.field(ClassName.get(Origin.class), origin);
    draft.build.add(
        Code.statement("$L = population().origin($L, $L)", origin, path, arrival.hasOwnLifetime()));
    CodeBlock enter = Code.statement("$L.take(entity)", origin);
    TypeName type = out.type(arrival.type());
    if (source.routine().method().getKind() == ElementKind.CONSTRUCTOR) {
      CodeBlock made = calls.construct(source.routine(), (DeclaredType) arrival.type(), clock);
      String variable = EntityClass.isPlain(arrival.type()) ? "plain" : "entity";
      CodeBlock.Builder code =
          CodeBlock.builder()
              .addStatement("$T $L = $L", type, variable, made)
              .add(TraceCode.fill(out, arrival, variable));
      if (EntityClass.isPlain(arrival.type())) {
        code.addStatement(
            "$T entity = new $T(plain)", Carrier.class, out.entities.carrier(arrival.type()));
      }
      return code.add(enter).add(onward(arrival)).build();
    }
    CodeBlock made = calls.fromClock(source.routine(), clock, "routine");
    CodeBlock free = Code.statement("$T.take(entity, $S)", Jobs.class, "returned by a source");
    return Code.all(
        List.of(
            Code.statement("$T entity = $L", type, made),
            Code.when(
                CodeBlock.of("entity != null"), Code.all(List.of(enter, free, onward(arrival))))));
  }

  private CodeBlock onward(ArrivalSpec arrival) {
    if (arrival.route() == null) {
      return Code.statement(
          "$L.begin(entity, path)", out.names.field(source.owner(), source.name(), "Process"));
    }
    CodeBlock route =
        new RouteCode(out, clock, source.owner(), arrival.type(), arrival.route()).follow();
    return arrival.mayBeProcess()
        ? Code.when(CodeBlock.of("!$L.begin(entity, path)", ProcessWriter.scheduler(out)), route)
        : route;
  }

  private void wire() {
    draft.field(name, field, source.copies() > 0);
    CodeBlock refresh = Code.statement("$L.refresh()", field);
    if (source.copies() > 0) {
      draft.build.add(
          CodeBlock.builder()
              .addStatement("$L = new $T[$L.copies($L)]", field, name, path, source.copies())
              .add(
                  Code.forEach(
                      field, Code.statement("$L[i] = new $T($L.at(i))", field, name, path)))
              .addStatement("measure(new $T($L, $L))", FamilyCount.class, path, field)
              .build());
      refresh = Code.forEach(field, Code.statement("$L[i].refresh()", field));
    } else {
      draft.build.add(Code.statement("$L = new $T($L)", field, name, path));
    }
    if (source.when() != null || source.speed() != null) {
      draft.at(source.readsLocally() ? Stage.REFRESH_DECLARED : Stage.REFRESH).add(refresh);
    }
    if (source.readsLocally()) {
      draft.at(Stage.STARTED).add(Code.statement("dependencies().declare($L)", field));
      for (StateAccess read : source.row().reads()) {
        Object offset = read.portion() == StateAccess.Portion.ELEMENT ? read.offset() : ALL;
        draft
            .at(Stage.STARTED)
            .add(Code.statement("dependencies().reads($L, $L, $L)", state(read), offset, field));
      }
    }
  }

  private String state(StateAccess access) {
    return out.names.field(source.owner(), access.variable(), "State");
  }
}
