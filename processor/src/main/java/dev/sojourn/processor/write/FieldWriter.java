package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.bind.KeyedTallies;
import dev.sojourn.internal.bind.MeteredCounter;
import dev.sojourn.internal.bind.RowTable;
import dev.sojourn.internal.bind.SeriesTally;
import dev.sojourn.internal.bind.StreamRng;
import dev.sojourn.processor.scheme.Filled;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.Variable;
import dev.sojourn.processor.write.AccessCode.FieldCode;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Sets the user's plain fields: parameters, and those filled in by type. */
final class FieldWriter {
  private final WriteContext out;
  private final Owner owner;
  private final RunnerDraft draft;

  FieldWriter(WriteContext out, Owner owner) {
    this.out = out;
    this.owner = owner;
    draft = out.draft(owner);
  }

  void params(List<Variable> params) {
    params.forEach(this::param);
    if (!params.isEmpty()) {
      CodeBlock names =
          params.stream()
              .map(param -> CodeBlock.of("$S", param.name()))
              .collect(CodeBlock.joining(",$W"));
      draft.build.add(
          Code.statement(
              "params($L, $L, $L)", out.names.path(owner), out.names.object(owner), names));
    }
  }

  private void param(Variable param) {
    FieldCode field = out.field(owner, param);
    CodeBlock settings = CodeBlock.of("$L.settings()", out.names.path(owner));
    CodeBlock.Builder code = field.set("$L", value(param, settings, field.get())).toBuilder();
    if (param.isNumeric() && !param.isArray()) {
      code.addStatement("$L.publish($S, $L)", settings, param.name(), field.get());
    }
    draft.build.add(code.build());
  }

  /** The statement that fills in a field, or the empty elements of an array. */
  CodeBlock fill(Filled filled) {
    FieldCode field = out.field(owner, filled.variable());
    CodeBlock path = out.names.path(owner, filled.name());
    return switch (filled.kind()) {
      case SIM -> field.set("sim");
      case RNG -> field.set("new $T($L, $S)", StreamRng.class, path, "field");
      case TALLY -> field.set("$T.of($L)", SeriesTally.class, path);
      case TALLIES -> Code.statement("$T.fill($L, $L)", SeriesTally.class, path, field.get());
      case KEYED_TALLIES -> field.set("$T.of($L, $S)", KeyedTallies.class, path, filled.argument());
      case ROWS -> field.set("$T.of($L, $S)", RowTable.class, path, filled.argument());
      case COUNTER -> field.set("$T.of($L)", MeteredCounter.class, path);
      case COUNTERS -> Code.statement("$T.fill($L, $L)", MeteredCounter.class, path, field.get());
    };
  }

  private CodeBlock value(Variable param, CodeBlock settings, CodeBlock field) {
    CodeBlock given = CodeBlock.of("$S, $L", param.name(), field);
    TypeKind kind = param.type().getKind();
    TypeName type = out.type(param.type());
    if (param.isArray()) {
      return CodeBlock.of(
          "$L.array($L, $L)", settings, given, out.access.arrayLiteral(param.type()));
    }
    return switch (kind) {
      case DOUBLE -> CodeBlock.of("$L.number($L)", settings, given);
      case FLOAT -> CodeBlock.of("(float) $L.number($L)", settings, given);
      case BOOLEAN -> CodeBlock.of("$L.flag($L)", settings, given);
      case DECLARED ->
          param.isEnum()
              ? CodeBlock.of(
                  "$L.choice($L, $L)", settings, given, out.access.constants(param.type()))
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
}
