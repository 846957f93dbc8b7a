package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import dev.sojourn.internal.level.Fluid;
import dev.sojourn.internal.level.VaryingSpeed;
import dev.sojourn.processor.scheme.ModelScheme.Feature;
import javax.lang.model.element.Modifier;

/** Ties the kernel, its guards and its speeds to the levels. A model without any gets no code. */
final class FluidCode {
  static final String FIELD = "fluid";

  private final WriteContext out;
  private final boolean hasLevels;

  FluidCode(WriteContext out) {
    this.out = out;
    hasLevels = out.scheme.has(Feature.LEVELS);
  }

  /** Call once the stages are otherwise complete, since these calls must come first and last. */
  void addHooks() {
    if (!hasLevels) {
      return;
    }
    RunnerDraft run = out.run();
    run.type.addField(
        FieldSpec.builder(Fluid.class, FIELD, Modifier.PRIVATE, Modifier.FINAL)
            .initializer("new $T(this)", Fluid.class)
            .build());
    run.at(Stage.START).add(call("start"));
    run.at(Stage.ELAPSE).add(0, call("elapse"));
    run.at(Stage.REFRESH).add(0, call("takeJumps"));
    run.at(Stage.REFRESH).add(call("lookAhead"));
  }

  /** Has a source's guard followed between events. */
  void watchGuard(ClockDraft source) {
    if (hasLevels) {
      source.constructor.addStatement("$L.watch(this, this::when)", FIELD);
    }
  }

  /**
   * The expression for a clock's speed.
   *
   * @param refresh the clock's method that asks for its speed again
   */
  CodeBlock speed(ClockDraft clock, CodeBlock usersCall, String refresh) {
    if (!hasLevels) {
      return usersCall;
    }
    CodeBlock varying =
        CodeBlock.of("$L.varying(this, () -> $L, this::$L)", FIELD, usersCall, refresh);
    return CodeBlock.of("$L.value()", clock.field(VaryingSpeed.class, "varyingSpeed", varying));
  }

  private static CodeBlock call(String method) {
    return Code.statement("$L.$L()", FIELD, method);
  }
}
