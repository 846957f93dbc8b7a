package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.sojourn.Station;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.station.Handles;
import dev.sojourn.internal.station.Jobs;
import dev.sojourn.internal.station.Routes;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.RouteDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.model.Target;
import dev.sojourn.processor.model.Target.Step;
import java.util.Objects;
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
        : String.join(" | ", route.targets().stream().map(Target::text).toList());
  }

  CodeBlock follow(RouteDecl route) {
    if (route.by() != null) {
      return ask(route.by());
    }
    if (route.targets().size() <= 1) {
      return route.isExit() ? exit(from, "") : send(route.targets().get(0), from, "site", "");
    }
    CodeBlock declared =
        route.weights().stream().map(Code::number).collect(CodeBlock.joining(", "));
    clock.field(
        double[].class, "weights", CodeBlock.of("$T.weights(site, $L)", Routes.class, declared));
    double sum = route.weights().stream().mapToDouble(weight -> weight).sum();
    CodeBlock.Builder code =
        CodeBlock.builder().beginControlFlow("switch ($L.choose(weights))", routing());
    for (int i = 0; i < route.targets().size(); i++) {
      String share = Words.number(Math.rint(1000 * route.weights().get(i) / sum) / 1000);
      String label = i < route.targets().size() - 1 ? "case " + i : "default";
      code.add(
          Code.block(
              CodeBlock.of("$L ->", label), send(route.targets().get(i), from, "site", share)));
    }
    return code.endControlFlow().build();
  }

  private CodeBlock ask(Call by) {
    out.flows.add(new Flow(sender, Flow.ANYWHERE, by.name() + "()"));
    CodeBlock node =
        isSafe(out, by, entity)
            ? CodeBlock.of("$T.<$T>node(next)", Handles.class, entity)
            : CodeBlock.of("$T.checked(next, entity)", Routes.class);
    return CodeBlock.builder()
        .addStatement(
            "$T<?> next = $L", Station.class, new CallCode(out).fromClock(by, clock, "route"))
        .add(Code.either(CodeBlock.of("next == null"), exit(from, ""), admit(node)))
        .build();
  }

  private CodeBlock send(Target target, Scope scope, String site, String label) {
    StationDecl station = target.station();
    if (station == null) {
      return exit(scope, label);
    }
    out.flows.add(new Flow(sender, station.fullName(), label));
    return walk(target, 0, CodeBlock.of(""), scope, site);
  }

  /** Goes down a target's steps; {@code path} is the runner reached so far, with a dot. */
  private CodeBlock walk(Target target, int depth, CodeBlock path, Scope scope, String site) {
    StationDecl station = Objects.requireNonNull(target.station());
    String node = StationWriter.field(out, station);
    if (depth == target.steps().size()) {
      return admit(CodeBlock.of("$L$L", path, node));
    }
    Step step = target.steps().get(depth);
    CodeBlock array =
        CodeBlock.of("$L$L", path, step.part() == null ? node : out.names.runnerField(step.part()));
    int value = step.value();
    String index =
        site + ".index()" + (value == 0 ? "" : value > 0 ? " + " + value : " - " + -value);
    String name = step.holder().name();
    CodeBlock element =
        switch (step.index()) {
          case NONE -> array;
          case ALL -> CodeBlock.of("$L[$L.pick($L.length)]", array, routing(), array);
          case FIXED -> CodeBlock.of("$T.at($L, $L, $S)", Routes.class, array, value, name);
          case RELATIVE ->
              value == 0
                  ? CodeBlock.of("$T.at($L, $L, $S)", Routes.class, array, index, name)
                  : CodeBlock.of("$L[$L]", array, index);
        };
    CodeBlock rest =
        step.part() == null
            ? admit(element)
            : walk(target, depth + 1, CodeBlock.of("$L.", element), scope, site);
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
      return Code.statement("$T.exit(kernel, entity)", Jobs.class);
    }
    Target next = Objects.requireNonNull(part.exit);
    return send(next, Objects.requireNonNull(part.parent()), out.names.site(part), label);
  }

  private static CodeBlock admit(CodeBlock node) {
    return Code.statement("$L.admit(entity)", node);
  }

  private String routing() {
    return clock.field(Stream.class, "routing", CodeBlock.of("site.stream($S)", "routing"));
  }
}
