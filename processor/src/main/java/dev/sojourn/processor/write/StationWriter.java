package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.sojourn.Station;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.QueueEvent;
import dev.sojourn.internal.station.QueueRules;
import dev.sojourn.internal.station.ResourceNode;
import dev.sojourn.internal.station.StationNode;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.HandlerSpec;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.PathStep;
import dev.sojourn.processor.scheme.QueueSpec;
import dev.sojourn.processor.scheme.RouteSpec;
import dev.sojourn.processor.scheme.StationSpec;
import dev.sojourn.processor.scheme.StationSpec.DrawnRow;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the class of a station or a resource, and wires it to the user's field. */
final class StationWriter {
  private final WriteContext out;
  private final StationSpec station;
  private final TypeName entity;
  private final ClassName name;
  private final String field;
  private final ClockDraft clock;

  StationWriter(WriteContext out, StationSpec station) {
    this.out = out;
    this.station = station;
    entity = out.entities.type(station.entityType());
    String kind = station.isResource() ? "Resource" : "Station";
    name = out.names.type(station.owner(), station.name(), kind);
    field = out.names.field(station.owner(), station.name(), kind);
    ClassName node = ClassName.get(station.isResource() ? ResourceNode.class : StationNode.class);
    String role =
        station.isResource()
            ? "the holds of its processes end its services."
            : "it fires when a service ends.";
    clock =
        new ClockDraft(
            name,
            ParameterizedTypeName.get(node, entity),
            kind + " " + station.home().nameOf(station.name()) + ": " + role);
  }

  void write() {
    ClassCode classes = new ClassCode(out, station, clock);
    RouteSpec route = station.route();
    clock.constructor.addParameter(Handle.class, "handle");
    clock.constructor.addStatement(
        "super(path,$W$L$L)", rules(), route == null ? "" : serviceLaw());
    clock.constructor.addStatement("$T.attach(handle, this)", Handles.class);
    if (route != null) {
      classes.addWork();
      addRoute(route);
    }
    classes.addClassOf();
    ask(
        TypeName.DOUBLE,
        "patience",
        station.patience() == null ? null : station.patience().law().method());
    ask(TypeName.DOUBLE, "orderBy", station.orderBy());
    ask(TypeName.BOOLEAN, "balk", station.balk());
    events().forEach(this::addHandlers);
    if (station.speed() != null) {
      CodeBlock speed = new FluidCode(out).speed(clock, call(station.speed(), "speed"), "refresh");
      clock.type.addMethod(
          MethodSpec.methodBuilder("refresh").addStatement("runAt($L)", speed).build());
    }
    if (station.checksClass()) {
      TypeName anyClass =
          ParameterizedTypeName.get(
              ClassName.get(Class.class), WildcardTypeName.subtypeOf(Object.class));
      clock.type.addMethod(
          Code.getter(
              Modifier.PROTECTED,
              anyClass,
              "takes",
              EntityClass.isPlain(station.entityType())
                  ? CodeBlock.of("$T.class", entity)
                  : out.access.literal(station.entityType())));
    }
    out.draft(station.owner()).members.add(clock.build());
    wire();
  }

  private CodeBlock serviceLaw() {
    DrawnRow service = station.service();
    return service == null
        ? CodeBlock.of(", null")
        : CodeBlock.of(
            ",$W$L.settings().dist($L.drawn())",
            LawCode.path(service.law(), station.home()),
            out.names.row(service.row()));
  }

  /** Only the rules that differ from their defaults are printed. */
  private CodeBlock rules() {
    QueueSpec queue = station.queue();
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        "new $T($L, $L, $L)",
        QueueRules.class,
        Code.whole(queue.servers()),
        Code.whole(queue.capacity()),
        RowCode.of(queue.discipline()));
    rule(code, !events().isEmpty(), "handles", events().toArray());
    if (queue.whenFull() != null) {
      rule(code, true, "whenFull", queue.whenFull());
    }
    rule(code, queue.preemption() != QueueRules.Fate.RESUME, "preemption", queue.preemption());
    rule(code, queue.preemptOnShrink(), "preemptOnShrink");
    rule(code, !queue.shifts().isEmpty(), "shifts", queue.shifts());
    rule(code, queue.quantum() != 1, "quantum", queue.quantum());
    rule(code, queue.batch() != 1, "batch", queue.batch());
    rule(code, !Double.isNaN(queue.timeout()), "timeout", queue.timeout());
    law(code, "patience", station.patience());
    law(code, "uptime", station.uptime());
    law(code, "downtime", station.downtime());
    rule(code, queue.joins(), "join");
    rule(code, queue.splits(), "split");
    rule(code, queue.merges(), "merge");
    rule(code, queue.restsWhileClosed(), "restsWhileClosed");
    rule(code, station.balk() != null, "balk");
    rule(code, queue.mayBeBlocked(), "mayBeBlocked");
    rule(code, !station.classLaws().isEmpty(), "classLaws");
    rule(
        code,
        !station.classes().isEmpty(),
        "classes",
        station.classes().stream().map(EntityClass::name).toArray());
    return code.build();
  }

  private static void rule(CodeBlock.Builder code, boolean isGiven, String name, Object... values) {
    if (isGiven) {
      code.add("$Z.$L($L)", name, RowCode.all(List.of(values)));
    }
  }

  private void law(CodeBlock.Builder code, String name, @Nullable DrawnRow drawn) {
    if (drawn != null) {
      code.add(
          "$Z.law($S, $L, $L.drawn())",
          name,
          LawCode.path(drawn.law(), station.home()),
          out.names.row(drawn.row()));
    }
  }

  private void addRoute(RouteSpec route) {
    RouteCode code = new RouteCode(out, clock, station.home(), station.entityType(), route);
    clock.routine(
        Code.all(
            List.of(
                Code.statement("$T entity = finish()", entity),
                Code.when(CodeBlock.of("entity != null"), Code.statement("route(entity)")))));
    if (station.queue().mayBeBlocked()) {
      override(
          ParameterizedTypeName.get(
              ClassName.get(StationNode.class), WildcardTypeName.supertypeOf(entity)),
          "next",
          code.pick());
    } else {
      override(TypeName.VOID, "route", code.follow());
    }
  }

  private void ask(TypeName returns, String hook, @Nullable Call call) {
    if (call != null) {
      override(returns, hook, Code.statement("return $L", call(call, hook)));
    }
  }

  private CodeBlock call(Call call, String purpose) {
    return new CallCode(out)
        .of(call, new CallCode.Offer(false, handle(), "path", () -> clock.rng(purpose)));
  }

  private List<QueueEvent> events() {
    return station.handlers().stream().map(HandlerSpec::event).distinct().toList();
  }

  private void addHandlers(QueueEvent event) {
    List<CodeBlock> calls =
        station.handlers().stream().filter(h -> h.event() == event).map(this::handle).toList();
    override(TypeName.VOID, "o" + HandlerSpec.annotation(event).substring(1), Code.all(calls));
  }

  private CodeBlock handle(HandlerSpec handler) {
    Call call = handler.call();
    List<CodeBlock> conditions = new ArrayList<>();
    for (PathStep step : handler.copies()) {
      String path = step.part() == null ? "path" : out.names.path(step.part());
      conditions.add(CodeBlock.of("$L.index() == $L", path, step.value()));
    }

    if (handler.onlyFor() != null) {
      conditions.add(out.entities.is(handler.onlyFor()));
    }
    CallCode calls = new CallCode(out);
    CodeBlock statement =
        Code.statement(
            "$L",
            calls.of(
                call,
                new CallCode.Offer(
                    handler.onlyFor() != null, handle(), "path", () -> calls.ownRng(call))));
    return conditions.isEmpty()
        ? statement
        : Code.when(CodeBlock.join(conditions, " && "), statement);
  }

  /** The user's own object for the station, from inside its class. */
  private CodeBlock handle() {
    if (station.hasOwnClass()) {
      return CodeBlock.of("$L", out.names.object(station.owner()));
    }
    CodeBlock held = out.field(station.owner(), station.holder()).get();
    return station.holder().isArray() ? CodeBlock.of("$L[ownIndex]", held) : held;
  }

  private void override(TypeName returns, String hook, CodeBlock body) {
    clock.type.addMethod(
        Code.override(Modifier.PROTECTED, returns, hook)
            .addParameter(entity, "entity")
            .addCode(body)
            .build());
  }

  private void wire() {
    Owner owner = station.owner();
    RunnerDraft draft = out.draft(owner);
    if (station.hasOwnClass()) {
      draft.field(name, field);
      boolean isHandle = EntityClass.descends(owner.type(), Station.class);
      CodeBlock handle = isHandle ? handle() : CodeBlock.of("new $T<>()", Station.class);
      draft.build.add(
          Code.statement("$L = new $T($L, $L)", field, name, out.names.path(owner), handle));
    } else {
      new HolderCode(out, owner, station.holder()).write(name, field);
    }
    if (station.speed() != null) {
      boolean isArray = station.holder().isArray() && !station.hasOwnClass();
      CodeBlock refresh = Code.statement("$L$L.refresh()", field, isArray ? "[i]" : "");
      draft.at(Stage.REFRESH).add(isArray ? Code.forEach(field, refresh) : refresh);
    }
  }
}
