package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.TickClock;
import dev.sojourn.processor.model.Tick;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Writes the event loop of a model whose only sources are its own ticks. They fire in the same
 * order in every slot, so nothing is compared; and no guard exists to see the state within a slot,
 * so it is noted once.
 */
final class SlotLoopWriter {
  /** Keeps the loop well below the size that HotSpot refuses to compile. */
  private static final int MOST_TICKS = 32;

  /** The bookkeeping comes between runs, so that the compiler sees a loop with no call in it. */
  private static final int SLOTS_PER_RUN = 2048;

  private final Writing out;
  private final List<Tick> ticks;
  private final Draft run;

  SlotLoopWriter(Writing out) {
    this.out = out;
    run = out.draft(out.model.root());
    ticks =
        out.model.root().ticks.stream()
            .sorted(Comparator.comparing(Tick::order).thenComparing(tick -> tick.call().name()))
            .toList();
  }

  static boolean suits(Writing out) {
    int ticks = out.model.root().ticks.size();
    return ticks > 0
        && ticks <= MOST_TICKS
        && out.sourceRows.size() == ticks
        && out.model.entities().isEmpty()
        && out.model.stations().isEmpty()
        && out.draft(out.model.root()).at(Stage.ELAPSE).isEmpty();
  }

  MethodSpec write() {
    String all = ticks.stream().map(this::field).collect(Collectors.joining(", "));
    run.build.add(Code.statement("compareInLoop($L)", all));
    run.type.addMethod(slots());
    CodeBlock turn =
        CodeBlock.builder()
            .add(Code.when(CodeBlock.of("inTurn(ticks)"), Code.statement("slots(ticks)")))
            .addStatement("$T next = first()", Clock.class)
            .add(Code.when(CodeBlock.of("!enter(next)"), Code.statement("return")))
            .addStatement("next.fire()")
            .addStatement("refresh()")
            .build();
    return Code.override(Modifier.PROTECTED, TypeName.VOID, "loop")
        .addJavadoc("The event loop. It goes event by event only for a callback or a lot.\n")
        .addStatement("$T[] ticks = {$L}", TickClock.class, all)
        .addCode(Code.block(CodeBlock.of("while (true)"), turn))
        .build();
  }

  private MethodSpec slots() {
    CodeBlock.Builder slot = CodeBlock.builder();
    slot.addStatement("double time = $L.timeIn(slot)", field(ticks.get(0)));
    for (int i = 0; i < ticks.size(); i++) {
      Tick tick = ticks.get(i);
      CodeBlock leave =
          CodeBlock.builder().addStatement("more = $L", i).addStatement("break").build();
      slot.add(Code.when(CodeBlock.of("!enterInTurn($L, time)", field(tick)), leave));
      slot.addStatement("$L", new CallCode(out).fromScope(tick.call()));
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

  private String field(Tick tick) {
    return out.names.field(out.model.root(), tick.call().name(), "Tick");
  }
}
