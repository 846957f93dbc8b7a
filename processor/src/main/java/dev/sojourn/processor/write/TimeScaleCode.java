package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import dev.sojourn.internal.time.TimeScale;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/** Writes the expression for a model's time scale. */
final class TimeScaleCode {
  private TimeScaleCode() {}

  static CodeBlock of(TimeScale scale) {
    return scale.open().isEmpty()
        ? calendar(scale)
        : CodeBlock.of("$L$Z.openAt($S)", calendar(scale), scale.open());
  }

  private static CodeBlock calendar(TimeScale scale) {
    if (!scale.hasUnit()) {
      return CodeBlock.of("$T.NONE", TimeScale.class);
    }
    String unit = scale.unitName().toUpperCase(Locale.ROOT);
    CodeBlock.Builder code =
        CodeBlock.builder().add("$T.of($T.$L)", TimeScale.class, TimeUnit.class, unit);
    if (!scale.zone().equals(ZoneOffset.UTC)) {
      code.add("$Z.in($S)", scale.zone().getId());
    }
    if (scale.hasStart()) {
      code.add("$Z.from($S)", scale.timestamp(0));
    }
    if (!scale.holidays().isEmpty()) {
      code.add(
          "$Z.withHolidays($L)",
          scale.holidays().stream()
              .map(day -> CodeBlock.of("$S", day))
              .collect(CodeBlock.joining(",$W")));
    }
    return code.build();
  }
}
