package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.Station;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.station.Fork;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.station.RouteChooser;
import dev.sojourn.internal.station.Routes;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.PathStep;
import dev.sojourn.processor.scheme.RouteSpec;
import dev.sojourn.processor.scheme.RouteSpec.Hop;
import dev.sojourn.processor.scheme.RouteSpec.HopChoice;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** The statements that take "entity" along a route, in the class of the clock that it leaves. */
final class RouteCode {
  private final WriteContext out;
  private final ClockDraft clock;
  private final Owner home;
  private final TypeName entity;
  private final RouteSpec route;

  /** What the statements do with a station once they have come to it. */
  private enum Goal {
    SEND,
    RETURN,
    LIST
  }

  /** {@code home} is the owner of the sender. */
  RouteCode(WriteContext out, ClockDraft clock, Owner home, TypeMirror entity, RouteSpec route) {
    this.out = out;
    this.clock = clock;
    this.home = home;
    this.entity = out.entities.type(entity);
    this.route = route;
  }

  /** Statements that send the entity on. */
  CodeBlock follow() {
    CodeBlock copies = choose(Goal.SEND);
    boolean forks = route.choice() == HopChoice.FORK;
    if (!forks && route.pieces() == null) {
      return copies;
    }
    if (!forks) {
      clock.type.addMethod(
          MethodSpec.methodBuilder("routePiece")
              .addModifiers(Modifier.PRIVATE)
              .addParameter(entity, "entity")
              .addCode(copies)
              .build());
      copies = Code.statement("routePiece(fork.copy())");
    }
    return CodeBlock.builder()
        .addStatement("$T<$T> fork = new $T<>(kernel, entity)", Fork.class, entity, Fork.class)
        .add(
            route.pieces() == null
                ? copies
                : LawCode.repeat(out, route.pieces(), clock, home, "pieces", copies))
        .addStatement("fork.close()")
        .build();
  }

  /** Statements that return the next station, or null for the exit. */
  CodeBlock pick() {
    return choose(Goal.RETURN);
  }

  private CodeBlock choose(Goal goal) {
    return switch (route.choice()) {
      case ONLY -> take(route.hops().get(0), goal);
      case BY_WEIGHT -> weigh(goal);
      case BY_METHOD -> ask(Objects.requireNonNull(route.by()), goal);
      case BY_POLICY ->
          goal == Goal.RETURN
              ? Code.statement("return $L.choose()", router())
              : Code.statement("$T.forward(kernel, entity, $L.choose())", Jobs.class, router());
      case FORK -> Code.statement("$L.scatter(fork)", router());
    };
  }

  /** Adds the field that lists every way of the route. */
  private String router() {
    MethodSpec.Builder list = Code.override(Modifier.PROTECTED, TypeName.VOID, "list");
    route.hops().forEach(hop -> list.addStatement("name()").addCode(take(hop, Goal.LIST)));
    TypeName type = ParameterizedTypeName.get(ClassName.get(RouteChooser.class), entity);
    TypeSpec router =
        TypeSpec.anonymousClassBuilder(
                "path, $L", route.policy() == null ? "null" : RowCode.of(route.policy()))
            .superclass(type)
            .addMethod(list.build())
            .build();
    clock.type.addField(
        FieldSpec.builder(type, "router", Modifier.PRIVATE, Modifier.FINAL)
            .initializer("$L", router)
            .build());
    return "router";
  }

  private CodeBlock weigh(Goal goal) {
    clock.field(
        double[].class,
        "weights",
        CodeBlock.of("$T.weights(path, $L)", Routes.class, RowCode.all(route.weights())));
    CodeBlock.Builder code =
        CodeBlock.builder().beginControlFlow("switch ($L.choose(weights))", routing());
    for (int i = 0; i < route.hops().size(); i++) {
      String label = i < route.hops().size() - 1 ? "case " + i : "default";
      code.add(Code.block(CodeBlock.of("$L ->", label), take(route.hops().get(i), goal)));
    }
    return code.endControlFlow().build();
  }

  private CodeBlock ask(Call by, Goal goal) {
    CodeBlock node =
        route.checksClass()
            ? CodeBlock.of("$T.checked(next, entity)", Routes.class)
            : CodeBlock.of("$T.<$T>station(next)", Handles.class, entity);
    return CodeBlock.builder()
        .addStatement(
            "$T<?> next = $L", Station.class, new CallCode(out).fromClock(by, clock, "route"))
        .add(
            Code.either(
                CodeBlock.of("next == null"), take(route.hops().get(0), goal), admit(node, goal)))
        .build();
  }

  private CodeBlock take(Hop hop, Goal goal) {
    if (hop.station() != null) {
      return walk(hop, 0, CodeBlock.of(""), goal);
    }
    return goal == Goal.SEND
        ? Code.statement("$T.exit(kernel, entity)", Jobs.class)
        : admit(CodeBlock.of("null"), goal);
  }

  /** Goes down a hop's steps; {@code prefix} is the runner reached so far, with a dot. */
  private CodeBlock walk(Hop hop, int depth, CodeBlock prefix, Goal goal) {
    List<PathStep> steps = hop.steps();
    String node =
        out.names.field(
            Objects.requireNonNull(hop.station()),
            steps.get(steps.size() - 1).holder().name(),
            "Station");
    if (depth == steps.size()) {
      return admit(CodeBlock.of("$L$L", prefix, node), goal);
    }
    PathStep step = steps.get(depth);
    CodeBlock array =
        CodeBlock.of(
            "$L$L", prefix, step.part() == null ? node : out.names.runnerField(step.part()));
    int value = step.value();
    String index =
        Code.index(hop.counter() == null ? "path" : out.names.path(hop.counter()))
            + (value == 0 ? "" : value > 0 ? " + " + value : " - " + -value);
    String name = step.holder().name();
    CodeBlock element =
        switch (step.index()) {
          case NONE -> array;
          case ALL ->
              goal == Goal.LIST
                  ? CodeBlock.of("copy$L", depth)
                  : CodeBlock.of("$L[$L.pick($L.length)]", array, routing(), array);
          case FIXED -> CodeBlock.of("$T.at($L, $L, $S)", Routes.class, array, value, name);
          case RELATIVE ->
              value == 0
                  ? CodeBlock.of("$T.at($L, $L, $S)", Routes.class, array, index, name)
                  : CodeBlock.of("$L[$L]", array, index);
        };
    CodeBlock rest =
        step.part() == null
            ? admit(element, goal)
            : walk(hop, depth + 1, CodeBlock.of("$L.", element), goal);
    if (step.index() == PathStep.Index.ALL && goal == Goal.LIST) {
      return Code.block(CodeBlock.of("for (var $L : $L)", element, array), rest);
    }
    if (step.index() != PathStep.Index.RELATIVE || value == 0) {
      return rest;
    }
    CodeBlock exists =
        value > 0
            ? CodeBlock.of("$L < $L.length", index, array)
            : CodeBlock.of("$L >= 0 && $L < $L.length", index, index, array);
    return Code.either(exists, rest, take(Objects.requireNonNull(hop.pastTheEnd()), goal));
  }

  private static CodeBlock admit(CodeBlock node, Goal goal) {
    return switch (goal) {
      case SEND -> Code.statement("$L.admit(entity)", node);
      case RETURN -> Code.statement("return $L", node);
      case LIST -> Code.statement("way($L)", node);
    };
  }

  private String routing() {
    return clock.field(Stream.class, "routing", CodeBlock.of("path.stream($S)", "routing"));
  }
}
