package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.table.Defaults;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;

/** Writes the source table and the state table, from the rows that the other writers left. */
final class TablesWriter {
  /** Keeps each method far below the size that HotSpot refuses to compile. */
  private static final int ROWS_PER_METHOD = 100;

  private final Writing out;
  private final TypeSpec.Builder type;

  TablesWriter(Writing out) {
    this.out = out;
    type = TypeSpec.classBuilder(out.names.tables());
  }

  TypeSpec write() {
    type.addJavadoc("The model as Matthes' scheme writes it.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addSuperinterface(Blueprint.class)
        .addField(
            FieldSpec.builder(
                    long.class,
                    "serialVersionUID",
                    Modifier.PRIVATE,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .initializer("1L")
                .build());
    table(
        "sources",
        "The source table: name, kind, law, activity condition, speed, routine.",
        SourceRow.class,
        out.sourceRows.stream().map(this::sourceRow));
    table(
        "states",
        "The state table: name, kind, values.",
        StateRow.class,
        out.stateRows.stream().map(r -> row(StateRow.class, r.name(), r.kind(), r.values())));
    table(
        "flows",
        "Where entities go: from, to, label.",
        Flow.class,
        out.flows.stream().map(r -> row(Flow.class, r.from(), r.to(), r.label())));
    table(
        "unlistedFields",
        "Fields that could hold state outside the state table.",
        String.class,
        out.model
            .root()
            .tree()
            .flatMap(scope -> scope.unlisted.stream().map(scope::nameOf))
            .map(name -> CodeBlock.of("$S", name)));
    CodeBlock check = StampWriter.check(out, type);
    CodeBlock name = CodeBlock.of("$S", out.model.name());
    return type.addMethod(Code.getter(Modifier.PUBLIC, TypeName.get(String.class), "name", name))
        .addMethod(
            Code.getter(Modifier.PUBLIC, TypeName.get(Defaults.class), "defaults", defaults()))
        .addMethod(
            Code.override(Modifier.PUBLIC, TypeName.get(Kernel.class), "build")
                .addParameter(Setup.class, "setup")
                .addCode(check)
                .addStatement("return new $T(setup)", out.names.runner(out.model.root()))
                .build())
        .build();
  }

  private CodeBlock sourceRow(SourceRow r) {
    return CodeBlock.of(
        "new $T($S, $S, $S, $S, $S, $L)",
        SourceRow.class,
        r.name(),
        r.kind(),
        r.law(),
        r.when(),
        r.speed(),
        out.processForms.getOrDefault(r.name(), CodeBlock.of("$S", r.routine())));
  }

  private CodeBlock defaults() {
    Defaults given = out.model.defaults();
    return CodeBlock.of(
        "new $T($L, $L, $L, $L, $L, $L)",
        Defaults.class,
        Code.number(given.until()),
        Code.number(given.warmup()),
        given.replications(),
        Code.number(given.step()),
        given.stepping(),
        given.terminating());
  }

  private void table(String name, String purpose, Class<?> of, Stream<CodeBlock> allRows) {
    List<CodeBlock> rows = allRows.toList();
    TypeName list = ParameterizedTypeName.get(ClassName.get(List.class), ClassName.get(of));
    MethodSpec.Builder method =
        Code.override(Modifier.PUBLIC, list, name).addJavadoc("$L\n", purpose);
    if (rows.size() <= ROWS_PER_METHOD) {
      type.addMethod(method.addCode(listOf(rows)).build());
      return;
    }
    method.addStatement("$T rows = new $T<>()", list, ArrayList.class);
    for (int from = 0; from < rows.size(); from += ROWS_PER_METHOD) {
      String piece = name + (from / ROWS_PER_METHOD + 1);
      method.addStatement("rows.addAll($L())", piece);
      type.addMethod(
          MethodSpec.methodBuilder(piece)
              .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
              .returns(list)
              .addCode(listOf(rows.subList(from, Math.min(rows.size(), from + ROWS_PER_METHOD))))
              .build());
    }
    type.addMethod(method.addStatement("return rows").build());
  }

  private static CodeBlock listOf(List<CodeBlock> rows) {
    return Code.statement(
        rows.isEmpty() ? "return $T.of($L)" : "return $T.of(\n$L)",
        List.class,
        CodeBlock.join(rows, ",\n"));
  }

  private static CodeBlock row(Class<?> type, String... cells) {
    return CodeBlock.of(
        "new $T($L)",
        type,
        Stream.of(cells).map(cell -> CodeBlock.of("$S", cell)).collect(CodeBlock.joining(", ")));
  }
}
