package dev.sojourn.internal.bind;

import dev.sojourn.Rows;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What is behind a {@link Rows} field. It has no metric, and keeps nothing. */
public final class RowTable<R extends Record> implements Rows<R>, Metered {
  private final ComponentPath path;
  private final Class<?> type;
  private @Nullable Consumer<Record> reader;

  private RowTable(ComponentPath path, Class<?> type) {
    this.path = path;
    this.type = type;
  }

  /** Takes the binary name of the record, which generated code may have no right to name. */
  public static <R extends Record> Rows<R> of(ComponentPath path, String recordClass) {
    return path.kernel().measure(new RowTable<R>(path, Fields.load(path, recordClass)));
  }

  public ComponentPath path() {
    return path;
  }

  public Class<?> type() {
    return type;
  }

  /** Hands every later row to a reader. */
  public void onRow(Consumer<Record> to) {
    reader = to;
  }

  @Override
  public void add(@Nullable R row) {
    if (row == null) {
      throw new ModelFault(path.name() + ".add was given null; give it a " + type.getSimpleName());
    }
    if (reader != null) {
      reader.accept(row);
    }
  }

  @Override
  public void addMeters(List<Meter> meters) {}
}
