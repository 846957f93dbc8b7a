package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.internal.bind.Stamps;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.process.ProcessType;
import dev.sojourn.internal.resume.ProcessImages;
import dev.sojourn.internal.table.Defaults;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.scheme.ModelScheme;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/** Prints the source table and the state table. */
final class TablesWriter {
  /** Keeps each method far below the size that HotSpot refuses to compile. */
  private static final int ROWS_PER_METHOD = 100;

  private final WriteContext out;
  private final ModelScheme scheme;
  private final TypeSpec.Builder type;

  TablesWriter(WriteContext out) {
    this.out = out;
    scheme = out.scheme;
    type = TypeSpec.classBuilder(out.names.tables());
  }

  TypeSpec write() {
    type.addJavadoc("The model as Matthes' scheme writes it. The clocks are built from its rows.\n")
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
    if (scheme.has(ModelScheme.Feature.PROCESSES)) {
      type.addField(
          FieldSpec.builder(ProcessImages.class, "IMAGES", Modifier.STATIC, Modifier.FINAL)
              .addJavadoc("The resumable copies of the methods that wait.\n")
              .initializer(
                  "new $T($T.lookup(), $T.class)",
                  ProcessImages.class,
                  MethodHandles.class,
                  ProcessType.class)
              .build());
    }
    table(
        "sources",
        "The source table.",
        SourceRow.class,
        scheme.sources(),
        row -> CodeBlock.of("$L()", out.names.rowMethod(row, row.name(), "Row")));
    scheme.sources().stream()
        .distinct()
        .forEach(row -> addRow(row, out.names.rowMethod(row, row.name(), "Row")));
    table(
        "states",
        "The state table.",
        StateRow.class,
        scheme.states(),
        row -> CodeBlock.of("$L()", out.names.rowMethod(row, row.name(), "Values")));
    scheme.states().stream()
        .distinct()
        .forEach(row -> addRow(row, out.names.rowMethod(row, row.name(), "Values")));
    table("flows", "Where entities go: from, to, label.", Flow.class, scheme.flows(), RowCode::of);
    table(
        "unlistedFields",
        "Fields that could hold state outside the state table.",
        String.class,
        scheme.unlistedFields(),
        RowCode::of);
    if (scheme.root().tree().anyMatch(part -> !part.onEnd().isEmpty())) {
      type.addMethod(
          Code.getter(Modifier.PUBLIC, TypeName.BOOLEAN, "hasEndHandlers", CodeBlock.of("true")));
    }
    return type.addMethod(
            Code.getter(
                Modifier.PUBLIC, TypeName.get(String.class), "name", RowCode.of(scheme.name())))
        .addMethod(
            Code.getter(
                Modifier.PUBLIC,
                TypeName.get(Defaults.class),
                "defaults",
                RowCode.labelled(
                    scheme.defaults(), Map.of("time", TimeScaleCode.of(scheme.defaults().time())))))
        .addMethod(
            Code.override(Modifier.PUBLIC, TypeName.get(Kernel.class), "build")
                .addParameter(Setup.class, "setup")
                .addCode(checkStamps())
                .addStatement("return new $T(setup)", out.names.runner(scheme.root().owner()))
                .build())
        .build();
  }

  private void addRow(Record row, String name) {
    type.addMethod(
        MethodSpec.methodBuilder(name)
            .addModifiers(Modifier.STATIC)
            .returns(row.getClass())
            .addStatement("return $L", RowCode.labelled(row, lateCells(row)))
            .build());
  }

  /** Whether a process is compiled is known only once its class has been written. */
  private Map<String, CodeBlock> lateCells(Record row) {
    return scheme
        .root()
        .tree()
        .flatMap(part -> part.processes().stream())
        .filter(process -> row.equals(process.row()))
        .map(process -> out.names.type(process.owner(), process.entity().name(), "Process"))
        .findFirst()
        .map(
            process ->
                Map.of(
                    "routine",
                    CodeBlock.of(
                        "new $T($L, $T.CODE.form())",
                        Routine.class,
                        RowCode.of(Routine.Action.RESUME),
                        process)))
        .orElse(Map.of());
  }

  /** The check that no class in another file has changed behind the simulator's back. */
  private CodeBlock checkStamps() {
    if (scheme.stamps().isEmpty()) {
      return CodeBlock.of("");
    }
    List<CodeBlock> expected =
        scheme.stamps().stream()
            .map(s -> CodeBlock.of("\n.expect(getClass(), $S, $S)", s.getKey(), s.getValue()))
            .toList();
    type.addField(
        FieldSpec.builder(Stamps.class, "stamps", Modifier.PRIVATE, Modifier.FINAL)
            .initializer("new $T()$>$>$L$<$<", Stamps.class, Code.all(expected))
            .build());
    return Code.statement("stamps.requireFresh(name())");
  }

  private <T> void table(
      String name, String purpose, Class<T> of, List<T> values, Function<T, CodeBlock> print) {
    List<CodeBlock> rows = values.stream().map(print).toList();
    TypeName list = ParameterizedTypeName.get(List.class, of);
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
    return Code.statement("return $T.of($Z$L)", List.class, CodeBlock.join(rows, ",$W"));
  }
}
