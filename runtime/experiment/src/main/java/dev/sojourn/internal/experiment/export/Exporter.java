package dev.sojourn.internal.experiment.export;

import dev.sojourn.internal.bind.RowTable;
import dev.sojourn.internal.experiment.plan.Exports;
import dev.sojourn.internal.experiment.store.Csv;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.meter.Metered;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes down the raw results of one task's runs, wherever it runs. */
public final class Exporter {
  private static final int FRAME_CHARS = 1 << 15;

  private final Exports exports;
  private final long replication;
  private final Spool spool = new Spool();
  private final List<TableWriter> tables = new ArrayList<>();
  private List<String> leading = List.of();

  /** A task's value, with the raw results that go with it. */
  public static final class Parcel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Serializable value;
    final Spool spool;

    private Parcel(Serializable value, Spool spool) {
      this.value = value;
      this.spool = spool;
    }

    public Serializable value() {
      return value;
    }
  }

  /** The replication is counted from 0. */
  public Exporter(Exports exports, long replication) {
    this.exports = exports;
    this.replication = replication;
  }

  /** Takes the rows of a run that has not started. */
  public void listen(Replication run, boolean mirrored) {
    if (!exports.any()) {
      return;
    }
    flush();
    leading = new ArrayList<>(exports.cells());
    leading.add(Long.toString(replication + 1));
    if (exports.paired()) {
      leading.add(Boolean.toString(mirrored));
    }
    Map<String, TableWriter> byName = new HashMap<>();
    for (Metered piece : run.kernel().metered()) {
      if (exports.rows() && piece instanceof RowTable<?> table) {
        // The copies of a part share a table, in which their rows keep the order of time.
        String name = table.path().declared();
        String copy = table.path().name();
        if (!byName.containsKey(name)) {
          tables.add(new TableWriter(name, table.type(), !copy.equals(name)));
          byName.put(name, tables.get(tables.size() - 1));
        }
        TableWriter writer = Objects.requireNonNull(byName.get(name));
        table.onRow(row -> writer.add(copy, row));
      }
    }
  }

  public boolean wantsValues() {
    return exports.values();
  }

  /** Takes the value of each metric in the latest run. */
  public void add(Map<String, Double> values) {
    StringWriter text = new StringWriter();
    Csv csv = new Csv(text);
    csv.writeRecord(leading);
    write(
        Frame.VALUES,
        List.copyOf(values.keySet()),
        csv,
        text,
        values.values().stream().map(Exporter::cell).collect(Collectors.joining(",")));
  }

  /** What the task returns. */
  public Serializable with(Serializable value) {
    flush();
    return exports.any() ? new Parcel(value, spool) : value;
  }

  private void flush() {
    for (TableWriter table : tables) {
      table.flush();
    }
    tables.clear();
  }

  private void write(String table, List<String> columns, Csv csv, StringWriter text, String more) {
    try {
      csv.flush();
      new Frame(table, columns, text + more).writeTo(spool);
      text.getBuffer().setLength(0);
    } catch (IOException e) {
      throw RawResults.noRoom(e);
    }
  }

  /** In the forms that pandas and R read with no options. */
  private static String cell(@Nullable Object value) {
    if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      if (!Double.isFinite(number)) {
        return Double.isNaN(number) ? "" : number > 0 ? "Inf" : "-Inf";
      }
      return number == Math.rint(number) && Math.abs(number) < 1e15
          ? Long.toString((long) number)
          : value.toString();
    } else if (value instanceof ZonedDateTime date) {
      return date.format(DateTimeFormatter.ISO_OFFSET_DATE_TIME);
    } else if (value instanceof Optional<?> maybe) {
      return cell(maybe.orElse(null));
    } else if (value != null && value.getClass().isArray()) {
      String nested = Arrays.deepToString(new Object[] {value});
      return nested.substring(1, nested.length() - 1);
    }
    return value == null
        ? ""
        : value instanceof Enum<?> constant ? constant.name() : value.toString();
  }

  private final class TableWriter {
    private final String name;
    private final boolean hasCopies;
    private final List<String> columns = new ArrayList<>();
    private final List<Method> accessors = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    private final StringWriter text = new StringWriter();
    private final Csv csv = new Csv(text);

    TableWriter(String name, Class<?> type, boolean hasCopies) {
      this.name = name;
      this.hasCopies = hasCopies;
      if (hasCopies) {
        columns.add("copy");
      }
      for (RecordComponent component : type.getRecordComponents()) {
        columns.add(component.getName());
        accessors.add(component.getAccessor());
        // In a closed module this fails, and the first row then says what to do.
        component.getAccessor().trySetAccessible();
      }
    }

    void add(String copy, Record row) {
      cells.clear();
      cells.addAll(leading);
      if (hasCopies) {
        cells.add(copy);
      }
      for (Method accessor : accessors) {
        cells.add(cell(read(accessor, row)));
      }
      csv.writeRecord(cells);
      if (text.getBuffer().length() >= FRAME_CHARS) {
        flush();
      }
    }

    private @Nullable Object read(Method accessor, Record row) {
      try {
        return accessor.invoke(row);
      } catch (InvocationTargetException e) {
        throw new ModelFault(
            name
                + " could not read "
                + accessor.getName()
                + "() of a row, which threw "
                + e.getCause());
      } catch (IllegalAccessException e) {
        throw new ModelFault(
            name
                + " cannot read its rows; add \"opens "
                + row.getClass().getPackageName()
                + ";\" to their module-info.java");
      }
    }

    void flush() {
      write(name, columns, csv, text, "");
    }
  }
}
