package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.sojourn.internal.kernel.BatchSize;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.processor.scheme.LawSpec;
import dev.sojourn.processor.scheme.Owner;

/** Declares a law as a parameter, and draws from it. */
final class LawCode {
  private LawCode() {}

  /**
   * The path in which a law's names are looked up, for a clock whose field is in {@code home}. A
   * law on a station's class names that class's own parameters.
   */
  static String path(LawSpec law, Owner home) {
    return law.owner().equals(home) ? "path" : "path.asScope()";
  }

  /**
   * The next value. Each clock has this call in its own class, so that the JIT sees one law there.
   * A method gives way to a law that the experiment sets.
   */
  static CodeBlock draw(
      WriteContext out, LawSpec law, ClockDraft clock, String sampler, String purpose) {
    return law.method() == null
        ? CodeBlock.of("$L.next()", sampler)
        : CodeBlock.of(
            "$L == null ? $L : $L.next()",
            sampler,
            new CallCode(out).fromClock(law.method(), clock, purpose),
            sampler);
  }

  /** A loop that runs as many times as a law says: the {@code batch}, or the {@code pieces}. */
  static CodeBlock repeat(
      WriteContext out, LawSpec law, ClockDraft clock, Owner home, String name, CodeBlock body) {
    LawText text = law.text();
    clock.field(
        BatchSize.class,
        name,
        CodeBlock.of(
            "new $T($L, $S, $S, $S)",
            BatchSize.class,
            path(law, home),
            name,
            text.dist(),
            text.method()));
    boolean isBatch = name.equals("batch");
    CodeBlock count = draw(out, law, clock, name + ".sampler()", isBatch ? "size" : "count");
    return Code.block(
        CodeBlock.of(
            "for (int $1L = $2L.checked($3L); $1L > 0; $1L--)", isBatch ? "n" : "k", name, count),
        body);
  }
}
