package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Makes a record of each row, from the columns that are named as its components. */
final class RecordReader {
  private static final Map<Class<?>, BiFunction<FieldCells, Integer, Object>> PARSERS =
      Map.of(
          Double.class, FieldCells::number,
          Float.class, (row, i) -> (float) row.number(i),
          Long.class, (row, i) -> row.integer(i, Long.MIN_VALUE, Long.MAX_VALUE),
          Integer.class, (row, i) -> (int) row.integer(i, Integer.MIN_VALUE, Integer.MAX_VALUE),
          Short.class, (row, i) -> (short) row.integer(i, Short.MIN_VALUE, Short.MAX_VALUE),
          Byte.class, (row, i) -> (byte) row.integer(i, Byte.MIN_VALUE, Byte.MAX_VALUE),
          Boolean.class, FieldCells::flag,
          String.class, FieldCells::text);

  private RecordReader() {}

  static <R extends Record> List<R> read(DataFile file, Class<R> type) {
    RecordComponent[] parts = type.getRecordComponents();
    if (parts == null || parts.length == 0) {
      throw new ModelFault(
          "sim.read was given "
              + type.getSimpleName()
              + ", which has no components; declare one for each column that you want, as in"
              + " record Link(String from, String to, double rate) {}");
    }
    List<BiFunction<FieldCells, Integer, Object>> parsers =
        Arrays.stream(parts).map(RecordReader::parser).toList();
    Constructor<R> constructor = constructor(type, parts);
    try (Table table = Table.open(file, parts[0].getName())) {
      int[] columns = columns(table.header(), parts);
      FieldCells row = new FieldCells(table, columns);
      MissingCells rows = new MissingCells(table, Arrays.stream(columns));
      List<R> records = new ArrayList<>();
      while (rows.nextWhole()) {
        Object[] values = new Object[parts.length];
        for (int i = 0; i < values.length; i++) {
          Class<?> wanted = parts[i].getType();
          boolean isBox = PARSERS.containsKey(wanted) && wanted != String.class;
          if (!isBox || !table.lacks(columns[i])) {
            values[i] = parsers.get(i).apply(row, i);
          }
        }
        records.add(make(constructor, values, table));
      }
      rows.report();
      return records;
    }
  }

  private static BiFunction<FieldCells, Integer, Object> parser(RecordComponent part) {
    Class<?> type = MethodType.methodType(part.getType()).wrap().returnType();
    if (type.isEnum()) {
      Enum<?>[] constants = (Enum<?>[]) type.getEnumConstants();
      return (row, i) -> row.constant(i, constants);
    }
    BiFunction<FieldCells, Integer, Object> parser = PARSERS.get(type);
    if (parser == null) {
      throw new ModelFault(
          "sim.read cannot fill %s.%s, of type %s; make it a number, a boolean, a String or an enum"
              .formatted(
                  part.getDeclaringRecord().getSimpleName(),
                  part.getName(),
                  part.getType().getSimpleName()));
    }
    return parser;
  }

  private static int[] columns(Header header, RecordComponent[] parts) {
    List<String> names = Arrays.stream(parts).map(RecordComponent::getName).toList();
    header.requireNames(String.join(",", names));
    return names.stream().mapToInt(header::require).toArray();
  }

  private static <R> Constructor<R> constructor(Class<R> type, RecordComponent[] parts) {
    try {
      Constructor<R> constructor =
          type.getDeclaredConstructor(
              Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
      // In a closed module this fails, and the first use then says what to do.
      constructor.trySetAccessible();
      return constructor;
    } catch (NoSuchMethodException e) {
      throw new LinkageError(type + " has no canonical constructor", e);
    }
  }

  private static <R> R make(Constructor<R> constructor, Object[] values, Table table) {
    Class<R> type = constructor.getDeclaringClass();
    try {
      return constructor.newInstance(values);
    } catch (InvocationTargetException e) {
      throw new BadInput(
          table.file().at(table.line())
              + ": "
              + type.getSimpleName()
              + " refuses the row, with "
              + e.getCause());
    } catch (ReflectiveOperationException e) {
      throw new ModelFault(
          "sim.read cannot make a %s; add \"opens %s;\" to its module-info.java"
              .formatted(type.getSimpleName(), type.getPackageName()));
    }
  }
}
