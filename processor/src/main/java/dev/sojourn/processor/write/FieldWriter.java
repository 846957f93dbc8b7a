package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.bind.MeteredCounter;
import dev.sojourn.internal.bind.SeriesTally;
import dev.sojourn.internal.bind.StreamRng;
import dev.sojourn.processor.model.Filled;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.Variable;
import javax.lang.model.type.TypeKind;

/** Sets the user's plain fields: parameters, and those filled in by type. */
final class FieldWriter {
  private final Writing out;
  private final Scope scope;
  private final Draft draft;

  FieldWriter(Writing out, Scope scope) {
    this.out = out;
    this.scope = scope;
    draft = out.draft(scope);
  }

  void param(Variable param) {
    CodeBlock field = field(param.name());
    CodeBlock settings = CodeBlock.of("$L.settings()", out.names.path(scope));
    CodeBlock.Builder code =
        CodeBlock.builder().addStatement("$L = $L", field, value(param, settings, field));
    if (param.isNumeric() && !param.isArray()) {
      code.addStatement("$L.publish($S, $L)", settings, param.name(), field);
    }
    draft.build.add(code.build());
  }

  void fill(Filled filled) {
    CodeBlock field = field(filled.name());
    CodeBlock path = out.names.path(scope, filled.name());
    CodeBlock code =
        switch (filled.kind()) {
          case SIM -> Code.statement("$L = sim", field);
          case RNG -> Code.statement("$L = new $T($L, $S)", field, StreamRng.class, path, "field");
          case TALLY -> Code.statement("$L = $T.of($L)", field, SeriesTally.class, path);
          case TALLIES -> Code.statement("$T.fill($L, $L)", SeriesTally.class, path, field);
          case COUNTER -> Code.statement("$L = $T.of($L)", field, MeteredCounter.class, path);
          case COUNTERS -> Code.statement("$T.fill($L, $L)", MeteredCounter.class, path, field);
        };
    draft.build.add(code);
    if (filled.kind() == Filled.Kind.TALLIES || filled.kind() == Filled.Kind.COUNTERS) {
      draft.at(Stage.STARTED).add(code);
    }
  }

  private static CodeBlock value(Variable param, CodeBlock settings, CodeBlock field) {
    CodeBlock given = CodeBlock.of("$S, $L", param.name(), field);
    TypeKind kind = param.type().getKind();
    TypeName type = TypeName.get(param.type());
    if (param.isArray()) {
      return CodeBlock.of(
          "$L.$L($L)", settings, kind == TypeKind.INT ? "counts" : "numbers", given);
    }
    return switch (kind) {
      case DOUBLE -> CodeBlock.of("$L.number($L)", settings, given);
      case FLOAT -> CodeBlock.of("(float) $L.number($L)", settings, given);
      case BOOLEAN -> CodeBlock.of("$L.flag($L)", settings, given);
      case DECLARED ->
          param.isEnum()
              ? CodeBlock.of("$L.choice($L, $T.values())", settings, given, type)
              : CodeBlock.of("$L.text($L)", settings, given);
      default ->
          CodeBlock.of(
              "($T) $L.whole($L, $T.MIN_VALUE, $T.MAX_VALUE)",
              type,
              settings,
              given,
              type.box(),
              type.box());
    };
  }

  private CodeBlock field(String name) {
    return CodeBlock.of("$L.$L", out.names.object(scope), name);
  }
}
