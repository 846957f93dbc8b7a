package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.processor.scheme.SourceSpec;
import dev.sojourn.processor.scheme.SourceSpec.ArrivalSpec;
import dev.sojourn.processor.scheme.SourceSpec.Renewal;
import dev.sojourn.processor.scheme.Variable;

/** The parts of a source's class that read a trace. */
final class TraceCode {
  private TraceCode() {}

  /** The further arguments of a trace's clock; nothing for any other source. */
  static CodeBlock arguments(SourceSpec source) {
    ArrivalSpec arrival = source.arrival();
    return arrival == null || source.renewal() != Renewal.NEXT_ROW
        ? CodeBlock.of("")
        : CodeBlock.of(
            ",$W$L,$W$L",
            Code.strings(arrival.columns().stream().map(Variable::name).toList()),
            Code.strings(arrival.sealedFields()));
  }

  /** Copies the row's cells into the entity; nothing for a source that has no trace. */
  static CodeBlock fill(WriteContext out, ArrivalSpec arrival, String entity) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < arrival.columns().size(); i++) {
      Variable column = arrival.columns().get(i);
      code.add(
          Code.when(
              CodeBlock.of("row().has($L)", i),
              out.access.field(entity, arrival.type(), column).set("$L", cell(out, column, i))));
    }
    return code.build();
  }

  private static CodeBlock cell(WriteContext out, Variable column, int i) {
    TypeName type = TypeName.get(column.type());
    return switch (column.type().getKind()) {
      case DOUBLE -> CodeBlock.of("row().number($L)", i);
      case FLOAT -> CodeBlock.of("(float) row().number($L)", i);
      case BOOLEAN -> CodeBlock.of("row().flag($L)", i);
      case DECLARED ->
          column.isEnum()
              ? CodeBlock.of("row().choice($L, $L)", i, out.access.constants(column.type()))
              : CodeBlock.of("row().text($L)", i);
      default ->
          CodeBlock.of(
              "($T) row().integer($L, $T.MIN_VALUE, $T.MAX_VALUE)",
              type,
              i,
              type.box(),
              type.box());
    };
  }
}
