package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The rows of a data file as arrivals, read one at a time. */
public final class Trace implements AutoCloseable {
  private final Table table;
  private final boolean gaps;
  private final int clock;
  private final int[] columns;
  private @Nullable LocalDateTime origin;
  private double instant;
  private double gap;

  private Trace(Table table, String time, String gap, List<String> fields) {
    this.table = table;
    gaps = time.isEmpty();
    clock = table.column(gaps ? gap : time);
    columns = fields.stream().mapToInt(table::find).toArray();
  }

  /** Opens a trace. Exactly one of {@code timeColumn} and {@code gapColumn} is not empty. */
  public static Trace open(
      String path,
      String timeColumn,
      String gapColumn,
      List<String> fields,
      List<String> sealedFields,
      Consumer<String> warnings) {
    Table table = new Table(Path.of(path));
    for (String field : sealedFields) {
      if (table.find(field) >= 0) {
        throw new BadInput(path + ": the field " + field + " cannot be filled");
      }
    }
    return new Trace(table, timeColumn, gapColumn, fields);
  }

  /** Moves to the next row; false at the end. */
  public boolean next() {
    if (!table.next()) {
      return false;
    }
    double now;
    if (table.text(clock).contains(":")) {
      LocalDateTime time = LocalDateTime.parse(table.text(clock).replace(' ', 'T'));
      origin = origin == null ? time : origin;
      now = Duration.between(origin, time).toNanos() / 1e9;
    } else {
      now = table.number(clock) + (gaps ? instant : 0);
    }
    gap = now - instant;
    instant = now;
    if (gap < 0) {
      throw table.error(clock, "goes back in time");
    }
    return true;
  }

  /** The row's simulated time. */
  public double instant() {
    return instant;
  }

  /** The interval since the previous row, or since 0. */
  public double gap() {
    return gap;
  }

  /** Whether the field has a column. */
  public boolean has(int field) {
    return columns[field] >= 0;
  }

  public double number(int field) {
    return table.number(columns[field]);
  }

  public long integer(int field, long min, long max) {
    double value = number(field);
    if (value != Math.rint(value) || value < (double) min || value > (double) max) {
      throw table.error(columns[field], "is not a whole number from " + min + " to " + max);
    }
    return (long) value;
  }

  public boolean flag(int field) {
    return Boolean.parseBoolean(text(field));
  }

  public String text(int field) {
    return table.text(columns[field]);
  }

  public <E extends Enum<E>> E choice(int field, E[] values) {
    for (E value : values) {
      if (Table.key(value.name()).equals(Table.key(text(field)))) {
        return value;
      }
    }
    throw table.error(columns[field], "is not one of " + List.of(values));
  }

  @Override
  public void close() {
    table.close();
  }
}
