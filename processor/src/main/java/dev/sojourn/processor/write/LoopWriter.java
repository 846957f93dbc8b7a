package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.TickClock;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.processor.scheme.EventLoop.NamedClock;
import dev.sojourn.processor.scheme.Owner;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the event loop, with only the steps that the model needs. */
final class LoopWriter {
  /** The bookkeeping comes between runs, so that the compiler sees a loop with no call in it. */
  private static final int SLOTS_PER_RUN = 2048;

  private static final CodeBlock NEXT = CodeBlock.of("next");

  private final WriteContext out;
  private final RunnerDraft run;
  private final List<NamedClock> clocks;

  LoopWriter(WriteContext out) {
    this.out = out;
    run = out.run();
    clocks = out.scheme.loop().clocks();
  }

  MethodSpec write() {
    MethodSpec.Builder loop = Code.override(Modifier.PROTECTED, TypeName.VOID, "loop");
    CodeBlock.Builder turn = CodeBlock.builder();
    CodeBlock all = clocks.stream().map(this::clock).collect(CodeBlock.joining(", "));
    if (!clocks.isEmpty()) {
      run.build.add(Code.statement("compareInLoop($L)", all));
    }
    switch (out.scheme.loop().search()) {
      case AGENDA -> {
        loop.addJavadoc("The event loop. A tournament tree finds the least residual.\n");
        if (clocks.isEmpty()) {
          turn.addStatement("$T next = firstOnAgenda()", Clock.class).add(fire(NEXT));
        } else {
          CodeBlock feeder = clock(clocks.get(0));
          turn.beginControlFlow("if (beatsAgenda($L.due()))", feeder)
              .add(fire(feeder))
              .nextControlFlow("else")
              .addStatement("$T next = firstOf($L)", Clock.class, feeder)
              .add(fire(NEXT))
              .endControlFlow();
        }
      }
      case COMPARISON -> {
        loop.addJavadoc("The event loop. With so few sources, it compares their due times.\n");
        compare(turn);
      }
      case SLOTS -> {
        loop.addJavadoc("The event loop. It goes event by event only for a callback or a lot.\n");
        loop.addStatement("$T[] ticks = {$L}", TickClock.class, all);
        run.type.addMethod(slots());
        turn.add(Code.when(CodeBlock.of("inTurn(ticks)"), Code.statement("slots(ticks)")));
        turn.addStatement("$T next = first()", Clock.class).add(fire(NEXT));
      }
    }
    if (!run.at(Stage.REFRESH).isEmpty()) {
      turn.addStatement("refresh()");
    }
    return loop.addCode(Code.block(CodeBlock.of("while (true)"), turn.build())).build();
  }

  private void compare(CodeBlock.Builder turn) {
    clocks.forEach(clock -> turn.addStatement("double $L = $L.due()", due(clock), clock(clock)));
    for (NamedClock clock : clocks) {
      StringBuilder isFirst = new StringBuilder();
      clocks.stream()
          .filter(rival -> !rival.equals(clock))
          .forEach(rival -> isFirst.append(due(clock) + " < " + due(rival) + " && "));
      isFirst.append("beatsAgenda(").append(due(clock)).append(")");
      if (clock.equals(clocks.get(0))) {
        turn.beginControlFlow("if ($L)", isFirst);
      } else {
        turn.nextControlFlow("else if ($L)", isFirst);
      }
      turn.add(fire(clock(clock)));
    }
    turn.nextControlFlow("else")
        .add("// A tie, or a clock that is not compared above.\n")
        .addStatement("$T next = first()", Clock.class)
        .add(fire(NEXT))
        .endControlFlow();
  }

  private CodeBlock fire(CodeBlock clock) {
    CodeBlock.Builder code = CodeBlock.builder();
    code.add(Code.when(CodeBlock.of("!enter($L)", clock), Code.statement("return")));
    if (!run.at(Stage.ELAPSE).isEmpty()) {
      code.addStatement("elapse()");
    }
    return code.addStatement("$L.fire()", clock).build();
  }

  /** No guard exists to see the state within a slot, so it is noted once. */
  private MethodSpec slots() {
    CodeBlock.Builder slot = CodeBlock.builder();
    slot.addStatement("double time = $L.timeIn(slot)", clock(clocks.get(0)));
    for (int i = 0; i < clocks.size(); i++) {
      NamedClock tick = clocks.get(i);
      CodeBlock leave =
          CodeBlock.builder().addStatement("more = $L", i).addStatement("break").build();
      slot.add(Code.when(CodeBlock.of("!enterInTurn($L, time)", clock(tick)), leave));
      out.scheme.root().ticks().stream()
          .filter(own -> own.call().name().equals(tick.name()))
          .forEach(own -> slot.addStatement("$L", new CallCode(out).fromOwner(own.call())));
    }
    slot.addStatement("refresh()");
    return MethodSpec.methodBuilder("slots")
        .addJavadoc("A run of slots, cut short if something else falls due.\n")
        .addModifiers(Modifier.PRIVATE)
        .addParameter(TickClock[].class, "ticks")
        .addStatement("int slot = 0")
        .addStatement("int more = 0")
        .addCode(Code.block(CodeBlock.of("for (; slot < $L; slot++)", SLOTS_PER_RUN), slot.build()))
        .addStatement("settle(ticks, slot, more)")
        .addCode(Code.when(CodeBlock.of("more > 0"), Code.statement("refresh()")))
        .build();
  }

  /** The way from the kernel to a clock. */
  private CodeBlock clock(NamedClock clock) {
    String way = clock.kind() == SourceKind.PROCESS ? "wakeUps()" : field(clock);
    for (Owner at = clock.owner(); at != null && at.parent() != null; at = at.parent()) {
      way = out.names.runnerField(at) + "." + way;
    }
    return CodeBlock.of("$L", way);
  }

  private String field(NamedClock clock) {
    String suffix =
        switch (clock.kind()) {
          case SOURCE -> "Source";
          case SERVICE -> "Station";
          case TICK -> "Tick";
          default -> "";
        };
    return out.names.field(clock.owner(), clock.name(), suffix);
  }

  private String due(NamedClock clock) {
    return field(clock) + "Due";
  }
}
