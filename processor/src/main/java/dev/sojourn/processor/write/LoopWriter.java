package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.kernel.Clock;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes the event loop in the form that suits the model, with only the steps that it needs. */
final class LoopWriter {
  /** Beyond this many clocks, comparing them costs more in wrong guesses than the tree does. */
  private static final int MOST_COMPARED = 4;

  private final Draft run;
  private final List<Map.Entry<String, CodeBlock>> clocks;

  LoopWriter(Writing out) {
    run = out.draft(out.model.root());
    boolean isFew = !out.hasClockArrays && out.singleClocks.size() <= MOST_COMPARED;
    clocks = isFew ? out.singleClocks : List.of();
  }

  MethodSpec write() {
    MethodSpec.Builder loop = Code.override(Modifier.PROTECTED, TypeName.VOID, "loop");
    CodeBlock.Builder turn = CodeBlock.builder();
    if (clocks.isEmpty()) {
      loop.addJavadoc("The event loop. A tournament tree finds the least residual.\n");
      turn.addStatement("$T next = firstOnAgenda()", Clock.class).add(fire(CodeBlock.of("next")));
    } else {
      loop.addJavadoc("The event loop. With so few sources, it compares their due times.\n");
      run.build.add(
          Code.statement(
              "compareInLoop($L)",
              clocks.stream().map(Map.Entry::getValue).collect(CodeBlock.joining(", "))));
      compare(turn);
    }
    if (!run.at(Stage.REFRESH).isEmpty()) {
      turn.addStatement("refresh()");
    }
    return loop.addCode(Code.block(CodeBlock.of("while (true)"), turn.build())).build();
  }

  private void compare(CodeBlock.Builder turn) {
    clocks.forEach(c -> turn.addStatement("double $L = $L.due()", due(c), c.getValue()));
    turn.addStatement("double otherDue = agendaBound()");
    for (Map.Entry<String, CodeBlock> clock : clocks) {
      StringBuilder isFirst = new StringBuilder();
      clocks.stream()
          .filter(rival -> !rival.equals(clock))
          .forEach(rival -> isFirst.append(due(clock) + " < " + due(rival) + " && "));
      isFirst.append(due(clock)).append(" < otherDue");
      if (clock.equals(clocks.get(0))) {
        turn.beginControlFlow("if ($L)", isFirst);
      } else {
        turn.nextControlFlow("else if ($L)", isFirst);
      }
      turn.add(fire(clock.getValue()));
    }
    turn.nextControlFlow("else")
        .add("// A tie, or a clock that is not compared above.\n")
        .addStatement("$T next = first()", Clock.class)
        .add(fire(CodeBlock.of("next")))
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

  private static String due(Map.Entry<String, CodeBlock> clock) {
    return clock.getKey() + "Due";
  }
}
