package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.processor.lifecycle.Block.Exit;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Writes the blocks as methods. One that is reached from one place only is written in that place.
 */
final class Routines {
  /** A method may have 64 kB of byte code, and its text is always longer than its code. */
  private static final int MOST_CHARACTERS = 60_000;

  private final Flow flow;
  private final Set<Block> reached = new LinkedHashSet<>();
  private final Set<Block> separate = new HashSet<>();
  private final List<Block> routines;

  Routines(Flow flow) {
    this.flow = flow;
    flow.start.purpose = "From the start.";
    flow.start.effective().purpose = flow.start.purpose;
    reach(flow.start, true);
    routines =
        reached.stream().filter(block -> separate.contains(block) && block != flow.end).toList();
    for (int i = 0; i < routines.size(); i++) {
      routines.get(i).number = String.valueOf(i);
    }
    flow.end.number = "END";
  }

  void addTo(TypeSpec.Builder type) {
    CodeBlock.Builder step = CodeBlock.builder().add("return switch (routine) {\n$>");
    CodeBlock.Builder handlers = CodeBlock.builder().add("return switch (routine) {\n$>");
    for (Block routine : routines) {
      step.add("case $1L -> routine$1L();\n", routine);
      if (routine.handler != null) {
        handlers.add("case $L -> $L;\n", routine, routine.handler);
      }
    }
    type.addMethod(table("step", step).addException(Throwable.class).build());
    if (routines.stream().anyMatch(routine -> routine.handler != null)) {
      type.addMethod(table("handlerOf", handlers).build());
    }
    for (Block routine : routines) {
      CodeBlock.Builder code = CodeBlock.builder();
      write(routine, code);
      if (code.build().toString().length() > MOST_CHARACTERS) {
        throw Flow.tooLarge();
      }
      type.addMethod(
          MethodSpec.methodBuilder("routine" + routine)
              .addJavadoc("$L\n", routine.purpose)
              .addModifiers(Modifier.PRIVATE)
              .returns(int.class)
              .addException(Throwable.class)
              .addCode(code.build())
              .build());
    }
  }

  private static MethodSpec.Builder table(String name, CodeBlock.Builder cases) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(Modifier.PROTECTED)
        .returns(int.class)
        .addParameter(int.class, "routine")
        .addCode(cases.add("default -> END;\n$<};\n").build());
  }

  private void reach(Block target, boolean needsNumber) {
    Block block = target.effective();
    boolean isNew = reached.add(block);
    if (needsNumber || !isNew || block == flow.end) {
      separate.add(block);
    }
    if (isNew) {
      for (Block next : block.next) {
        reach(next, block.exit == Exit.AWAIT || next.effective().handler != block.handler);
      }
      block.mentioned.forEach(next -> reach(next, true));
      if (block.handler != null) {
        reach(block.handler, true);
      }
    }
  }

  private void write(Block block, CodeBlock.Builder code) {
    block.code.forEach(code::add);
    switch (block.exit) {
      case NONE -> {}
      case GO -> follow(block.next.get(0), code);
      case AWAIT -> code.add("return await($L);\n", block.next.get(0));
      case BRANCH -> {
        nested(CodeBlock.of("if ($L)", block.head), block.next.get(0), code);
        follow(block.next.get(1), code);
      }
      case SELECT -> {
        code.add("switch ($L) {\n$>", block.head);
        for (int i = 0; i < block.labels.size(); i++) {
          nested(CodeBlock.of("case $L ->", block.labels.get(i)), block.next.get(i), code);
        }
        nested(CodeBlock.of("default ->"), block.next.get(block.labels.size()), code);
        code.add("$<}\n");
      }
    }
  }

  private void nested(CodeBlock head, Block block, CodeBlock.Builder code) {
    code.add("$L {\n$>", head);
    follow(block, code);
    code.add("$<}\n");
  }

  private void follow(Block block, CodeBlock.Builder code) {
    if (separate.contains(block.effective())) {
      code.add("return $L;\n", block);
    } else {
      write(block.effective(), code);
    }
  }
}
