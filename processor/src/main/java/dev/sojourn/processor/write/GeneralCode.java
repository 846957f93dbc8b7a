package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.sojourn.Discipline;
import dev.sojourn.internal.station.QueueEvent;
import dev.sojourn.internal.station.QueueRules;
import dev.sojourn.internal.station.StationNode;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.Handler;
import dev.sojourn.processor.model.LawSpec;
import dev.sojourn.processor.model.StationDecl;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes the class of a station, and the rules that a resource shares with it. */
final class GeneralCode {
  private static final List<String> FLAGS = List.of("preemptOnShrink", "join", "split", "merge");

  private final Writing out;
  private final StationDecl station;
  private final TypeName entity;
  private final ClockDraft clock;

  GeneralCode(Writing out, StationDecl station, ClockDraft clock) {
    this.out = out;
    this.station = station;
    entity = TypeName.get(station.entityType());
    this.clock = clock;
  }

  void write() {
    ClassCode classes = new ClassCode(out, station, clock);
    LawSpec law = station.service;
    clock.constructor.addStatement(
        "super(path,$W$L,$W$L)",
        declared().add(classes.names()).build(),
        law == null ? "null" : LawCode.dist(law, path(law) + ".settings()"));
    classes.addMethods();
    hook(TypeName.DOUBLE, "patience", station.patience == null ? null : station.patience.method());
    hook(TypeName.DOUBLE, "orderBy", station.orderBy);
    hook(TypeName.BOOLEAN, "balk", station.balk);
    if (station.speed != null) {
      CodeBlock speed = new FluidCode(out).speed(clock, call(station.speed, "speed"), "refresh");
      clock.type.addMethod(
          MethodSpec.methodBuilder("refresh").addStatement("runAt($L)", speed).build());
    }
    addRoute();
  }

  CodeBlock.Builder declared() {
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(
        "new $T($L, $L, $T.$L)",
        QueueRules.class,
        Code.whole(station.servers),
        Code.whole(station.capacity),
        Discipline.class,
        station.rule);
    CodeBlock events =
        Stream.of(Handler.Event.values())
            .filter(event -> !out.model.handlers(station, event).isEmpty())
            .map(event -> CodeBlock.of("$T.$L", QueueEvent.class, event))
            .collect(CodeBlock.joining(",$W"));
    if (!events.isEmpty()) {
      code.add("$Z.handles($L)", events);
    }
    set(code, "whenFull", (attrs, name) -> choice(attrs, name, QueueRules.Full.class));
    set(code, "preemption", (attrs, name) -> choice(attrs, name, QueueRules.Fate.class));
    set(code, "shifts", (attrs, name) -> CodeBlock.of("$S", attrs.string(name)));
    set(code, "quantum", (attrs, name) -> Code.number(attrs.number(name)));
    set(code, "batch", (attrs, name) -> Code.whole(attrs.whole(name)));
    set(code, "timeout", (attrs, name) -> Code.number(attrs.number(name)));
    law(code, "patience", station.patience);
    law(code, "uptime", station.uptime);
    law(code, "downtime", station.downtime);
    FLAGS.stream().filter(station::is).forEach(flag -> code.add("$Z.$L()", flag));
    return code.add(station.balk == null ? "" : "$Z.balk()")
        .add(waits() ? "$Z.mayBeBlocked()" : "");
  }

  private boolean waits() {
    return station.mayBeBlocked && !station.route.makesCopies();
  }

  private void set(
      CodeBlock.Builder code, String name, BiFunction<Attrs, String, CodeBlock> value) {
    Attrs attrs = station.giving(name);
    if (attrs != null) {
      code.add("$Z.$L($L)", name, value.apply(attrs, name));
    }
  }

  private static <T extends Enum<T>> CodeBlock choice(Attrs attrs, String name, Class<T> type) {
    return CodeBlock.of("$T.$L", type, attrs.choice(name, type));
  }

  private void law(CodeBlock.Builder code, String name, @Nullable LawSpec law) {
    if (law != null) {
      code.add("$Z.law($S, $L, $S, $S)", name, path(law), law.text(), LawCode.methodName(law));
    }
  }

  private String path(LawSpec law) {
    return LawCode.path(law, station.owner());
  }

  private void hook(TypeName returns, String name, @Nullable Call call) {
    if (call != null) {
      override(returns, name, Code.statement("return $L", call(call, name)));
    }
  }

  private CodeBlock call(Call call, String purpose) {
    CodeBlock handle = new HandlerCode(out, station).handle();
    return new CallCode(out)
        .of(
            call,
            new CallCode.Given(CodeBlock.of("entity"), handle, "path", () -> clock.rng(purpose)));
  }

  private void addRoute() {
    RouteCode route =
        new RouteCode(out, clock, station.fullName(), station.owner(), station.entityType());
    if (waits()) {
      TypeName node =
          ParameterizedTypeName.get(
              ClassName.get(StationNode.class), WildcardTypeName.supertypeOf(entity));
      override(node, "next", route.pick(station.route));
    } else {
      override(TypeName.VOID, "route", route.follow(station.route));
    }
  }

  private void override(TypeName returns, String name, CodeBlock body) {
    clock.type.addMethod(
        Code.override(Modifier.PROTECTED, returns, name)
            .addParameter(entity, "entity")
            .addCode(body)
            .build());
  }
}
