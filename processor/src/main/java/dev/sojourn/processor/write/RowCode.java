package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Prints a value of the tables as the expression that makes it. */
final class RowCode {
  private RowCode() {}

  static CodeBlock of(Object value) {
    if (value instanceof Record row) {
      return CodeBlock.of("new $T($L)", row.getClass(), all(cells(row)));
    }
    if (value instanceof Enum<?> constant) {
      return CodeBlock.of("$T.$L", constant.getDeclaringClass(), constant.name());
    }
    if (value instanceof List<?> items) {
      return CodeBlock.of("$T.of($L)", List.class, all(items));
    }
    if (value instanceof Number number) {
      return number instanceof Double real ? Code.number(real) : Code.whole(number.longValue());
    }
    return CodeBlock.of(value instanceof String ? "$S" : "$L", value);
  }

  static CodeBlock all(List<?> values) {
    return values.stream().map(RowCode::of).collect(CodeBlock.joining(",$W"));
  }

  /** A row with one cell to a line, each under the name of its column. */
  static CodeBlock labelled(Record row, Map<String, CodeBlock> replaced) {
    List<Object> cells = cells(row);
    RecordComponent[] columns = row.getClass().getRecordComponents();
    return CodeBlock.of(
        "new $T(\n$L)",
        row.getClass(),
        IntStream.range(0, cells.size())
            .mapToObj(
                i ->
                    CodeBlock.of(
                        "/* $L */ $L",
                        columns[i].getName(),
                        replaced.getOrDefault(columns[i].getName(), of(cells.get(i)))))
            .collect(CodeBlock.joining(",\n")));
  }

  /** The arguments of the shortest constructor that makes the row, which leaves defaults out. */
  private static List<Object> cells(Record row) {
    try {
      List<Object> cells = new ArrayList<>();
      for (RecordComponent column : row.getClass().getRecordComponents()) {
        cells.add(column.getAccessor().invoke(row));
      }
      int needed = cells.size();
      for (Constructor<?> maker : row.getClass().getConstructors()) {
        int count = maker.getParameterCount();
        if (count < needed && row.equals(maker.newInstance(cells.subList(0, count).toArray()))) {
          needed = count;
        }
      }
      return cells.subList(0, needed);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }
}
