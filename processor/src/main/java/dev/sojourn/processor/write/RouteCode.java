package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.Station;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.BatchSize;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.station.Fork;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.station.Router;
import dev.sojourn.internal.station.Routes;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.LawSpec;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.model.Target;
import dev.sojourn.processor.model.Target.Step;
import java.util.Locale;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/**
 * The statements that take "entity" along a route, inside the class of the clock that it leaves.
 */
final class RouteCode {
  private final Writing out;
  private final ClockDraft clock;
  private final String sender;
  private final Scope from;
  private final TypeMirror entity;
  private Goal goal = Goal.SEND;

  /** What the statements do with a station once they have come to it. */
  private enum Goal {
    SEND,
    RETURN,
    LIST
  }

  /** {@code sender} is its name in the tables; {@code from} is the scope whose exit it takes. */
  RouteCode(Writing out, ClockDraft clock, String sender, Scope from, TypeMirror entity) {
    this.out = out;
    this.clock = clock;
    this.sender = sender;
    this.from = from;
    this.entity = entity;
  }

  /** Whether the compiler can see that the station a method returns takes the entity. */
  static boolean isSafe(Writing out, Call by, TypeMirror entity) {
    TypeMirror taking =
        out.types.getDeclaredType(
            out.environment.getElementUtils().getTypeElement(Station.class.getName()),
            out.types.getWildcardType(null, entity));
    return out.types.isSubtype(by.returnType(), taking);
  }

  /** Where a route leads, for the source table. */
  static String shown(RouteDecl route) {
    if (route.by() != null) {
      return route.by().name() + "()";
    }
    return route.isExit()
        ? Flow.EXIT
        : String.join(
            route.isFork() ? " & " : " | ", route.targets().stream().map(Target::text).toList());
  }

  /** Statements that send the entity on. */
  CodeBlock follow(RouteDecl route) {
    return route.makesCopies() ? fork(route) : choose(route);
  }

  /** Statements that return the next station, or null for the exit. */
  CodeBlock pick(RouteDecl route) {
    goal = Goal.RETURN;
    return choose(route);
  }

  private CodeBlock fork(RouteDecl route) {
    CodeBlock copies;
    if (route.isFork()) {
      copies = Code.statement("$L.scatter(fork)", router(route));
    } else {
      clock.type.addMethod(
          MethodSpec.methodBuilder("routePiece")
              .addModifiers(Modifier.PRIVATE)
              .addParameter(TypeName.get(entity), "entity")
              .addCode(choose(route))
              .build());
      copies = Code.statement("routePiece(fork.copy())");
    }
    LawSpec pieces = route.pieces();
    if (pieces != null) {
      String path = LawCode.path(pieces, from);
      clock.field(
          BatchSize.class,
          "pieces",
          CodeBlock.of(
              "new $T($L, $S, $S, $S)",
              BatchSize.class,
              path,
              "pieces",
              pieces.text(),
              LawCode.methodName(pieces)));
      CodeBlock count = LawCode.draw(out, pieces, clock, "pieces.sampler()", "count");
      copies =
          Code.block(CodeBlock.of("for (int k = pieces.checked($L); k > 0; k--)", count), copies);
    }
    return CodeBlock.builder()
        .addStatement("$T<$T> fork = new $T<>(kernel, entity)", Fork.class, entity, Fork.class)
        .add(copies)
        .addStatement("fork.close()")
        .build();
  }

  /** Adds the field that lists every way of the route. */
  private String router(RouteDecl route) {
    Goal before = goal;
    goal = Goal.LIST;
    MethodSpec.Builder list = Code.override(Modifier.PROTECTED, TypeName.VOID, "list");
    String label = route.isFork() ? "fork" : String.valueOf(route.policy());
    for (Target target : route.targets()) {
      list.addStatement("name()")
          .addCode(send(target, from, "path", label.toLowerCase(Locale.ROOT).replace('_', ' ')));
    }
    goal = before;
    TypeName type = ParameterizedTypeName.get(ClassName.get(Router.class), TypeName.get(entity));
    Object policy = route.isFork() ? "null" : CodeBlock.of("$T.$L", Router.Policy.class, label);
    TypeSpec router =
        TypeSpec.anonymousClassBuilder("path, $L", policy)
            .superclass(type)
            .addMethod(list.build())
            .build();
    clock.type.addField(
        FieldSpec.builder(type, "router", Modifier.PRIVATE, Modifier.FINAL)
            .initializer("$L", router)
            .build());
    return "router";
  }

  private CodeBlock choose(RouteDecl route) {
    if (route.policy() != null) {
      return goal == Goal.RETURN
          ? Code.statement("return $L.choose()", router(route))
          : Code.statement("$T.forward(kernel, entity, $L.choose())", Jobs.class, router(route));
    }
    if (route.by() != null) {
      return ask(route.by());
    }
    if (route.targets().size() <= 1) {
      return route.isExit() ? exit(from, "") : send(route.targets().get(0), from, "path", "");
    }
    CodeBlock declared =
        route.weights().stream().map(Code::number).collect(CodeBlock.joining(", "));
    clock.field(
        double[].class, "weights", CodeBlock.of("$T.weights(path, $L)", Routes.class, declared));
    double sum = route.weights().stream().mapToDouble(weight -> weight).sum();
    CodeBlock.Builder code =
        CodeBlock.builder().beginControlFlow("switch ($L.choose(weights))", routing());
    for (int i = 0; i < route.targets().size(); i++) {
      String share = Words.number(Math.rint(1000 * route.weights().get(i) / sum) / 1000);
      String label = i < route.targets().size() - 1 ? "case " + i : "default";
      code.add(
          Code.block(
              CodeBlock.of("$L ->", label), send(route.targets().get(i), from, "path", share)));
    }
    return code.endControlFlow().build();
  }

  private CodeBlock ask(Call by) {
    out.flows.add(new Flow(sender, Flow.ANYWHERE, by.name() + "()"));
    CodeBlock node =
        isSafe(out, by, entity)
            ? CodeBlock.of("$T.<$T>station(next)", Handles.class, entity)
            : CodeBlock.of("$T.checked(next, entity)", Routes.class);
    return CodeBlock.builder()
        .addStatement(
            "$T<?> next = $L", Station.class, new CallCode(out).fromClock(by, clock, "route"))
        .add(Code.either(CodeBlock.of("next == null"), exit(from, ""), admit(node)))
        .build();
  }

  private CodeBlock send(Target target, Scope scope, String path, String label) {
    StationDecl station = target.station();
    if (station == null) {
      return exit(target.leaving(scope), label);
    }
    out.flows.add(new Flow(sender, station.fullName(), label));
    return walk(target, 0, CodeBlock.of(""), scope, path);
  }

  /** Goes down a target's steps; {@code prefix} is the runner reached so far, with a dot. */
  private CodeBlock walk(Target target, int depth, CodeBlock prefix, Scope scope, String path) {
    StationDecl station = Objects.requireNonNull(target.station());
    String node = StationWriter.field(out, station);
    if (depth == target.steps().size()) {
      return admit(CodeBlock.of("$L$L", prefix, node));
    }
    Step step = target.steps().get(depth);
    CodeBlock array =
        CodeBlock.of(
            "$L$L", prefix, step.part() == null ? node : out.names.runnerField(step.part()));
    int value = step.value();
    String index =
        Code.index(path) + (value == 0 ? "" : value > 0 ? " + " + value : " - " + -value);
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
            ? admit(element)
            : walk(target, depth + 1, CodeBlock.of("$L.", element), scope, path);
    if (step.index() == Target.Index.ALL && goal == Goal.LIST) {
      return Code.block(CodeBlock.of("for (var $L : $L)", element, array), rest);
    }
    if (step.index() != Target.Index.RELATIVE || value == 0) {
      return rest;
    }
    CodeBlock exists =
        value > 0
            ? CodeBlock.of("$L < $L.length", index, array)
            : CodeBlock.of("$L >= 0 && $L < $L.length", index, index, array);
    return Code.either(exists, rest, exit(scope, ""));
  }

  private CodeBlock exit(Scope scope, String label) {
    Scope part = scope.withExit();
    if (part == null) {
      out.flows.add(new Flow(sender, Flow.EXIT, label));
      return goal == Goal.SEND
          ? Code.statement("$T.exit(kernel, entity)", Jobs.class)
          : admit(CodeBlock.of("null"));
    }
    Target next = Objects.requireNonNull(part.exit);
    return send(next, Objects.requireNonNull(part.parent()), out.names.path(part), label);
  }

  private CodeBlock admit(CodeBlock node) {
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
