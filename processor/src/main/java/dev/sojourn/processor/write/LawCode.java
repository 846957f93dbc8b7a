package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.sojourn.processor.model.LawSpec;
import dev.sojourn.processor.model.Scope;

/** Declares a law as a parameter, and draws from it. */
final class LawCode {
  private LawCode() {}

  /** The law in force for {@code dist}, looked up in the given settings. */
  static CodeBlock dist(LawSpec law, String settings) {
    return CodeBlock.of(
        "$L.dist($S, $L, $L, $S)",
        settings,
        law.text(),
        Code.number(law.rate()),
        Code.number(law.mean()),
        methodName(law));
  }

  /**
   * The path in which a law's names are looked up, for a clock whose field is in {@code owner}. A
   * law on a Station subclass names the subclass's own parameters.
   */
  static String path(LawSpec law, Scope owner) {
    return law.scope() == owner ? "path" : "path.asScope()";
  }

  /** The text that stands for the model's own method; empty if it has none. */
  static String methodName(LawSpec law) {
    return law.method() == null ? "" : law.text();
  }

  /**
   * The next value. Each clock has this call in its own class, so that the JIT sees one law there.
   * A method gives way to a law that the experiment sets.
   */
  static CodeBlock draw(
      Writing out, LawSpec law, ClockDraft clock, String sampler, String purpose) {
    return law.method() == null
        ? CodeBlock.of("$L.next()", sampler)
        : CodeBlock.of(
            "$L == null ? $L : $L.next()",
            sampler,
            new CallCode(out).fromClock(law.method(), clock, purpose),
            sampler);
  }
}
