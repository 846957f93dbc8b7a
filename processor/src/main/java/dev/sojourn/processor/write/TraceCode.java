package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.model.Variable;
import java.util.List;

/** The parts of a source's class that read a trace. */
final class TraceCode {
  private TraceCode() {}

  static CodeBlock arguments(SourceDecl source) {
    Attrs attrs = source.attrs();
    return CodeBlock.of(
        "$L,$W$L,$W$L",
        Code.strings(List.of(attrs.string("trace"), attrs.string("time"), attrs.string("gap"))),
        Code.strings(source.columns.stream().map(Variable::name).toList()),
        Code.strings(source.sealedFields));
  }

  /** Copies the row's cells into the entity; nothing for a source that has no trace. */
  static CodeBlock fill(SourceDecl source) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < source.columns.size(); i++) {
      Variable column = source.columns.get(i);
      code.add(
          Code.when(
              CodeBlock.of("row.has($L)", i),
              Code.statement("entity.$L = $L", column.name(), cell(column, i))));
    }
    return code.build();
  }

  private static CodeBlock cell(Variable column, int i) {
    TypeName type = TypeName.get(column.type());
    return switch (column.type().getKind()) {
      case DOUBLE -> CodeBlock.of("row.number($L)", i);
      case FLOAT -> CodeBlock.of("(float) row.number($L)", i);
      case BOOLEAN -> CodeBlock.of("row.flag($L)", i);
      case DECLARED ->
          column.isEnum()
              ? CodeBlock.of("row.choice($L, $T.values())", i, type)
              : CodeBlock.of("row.text($L)", i);
      default ->
          CodeBlock.of(
              "($T) row.integer($L, $T.MIN_VALUE, $T.MAX_VALUE)", type, i, type.box(), type.box());
    };
  }
}
