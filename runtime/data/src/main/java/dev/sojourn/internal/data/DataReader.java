package dev.sojourn.internal.data;

import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.input.Input.TraceColumns;
import dev.sojourn.internal.input.TraceRows;
import dev.sojourn.internal.time.TimeScale;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;

/**
 * The one reader of data files. The replications of a scenario share it. The name of a file may end
 * in reading options, as in {@code calls.csv?decimal=comma}.
 */
public final class DataReader implements Input {
  private final Storage storage;
  private final TimeScale scale;
  private final Set<String> notices = new ConcurrentSkipListSet<>();
  private final Map<List<Object>, List<? extends Record>> records = new HashMap<>();

  public DataReader(Storage storage) {
    this(storage, TimeScale.NONE);
  }

  private DataReader(Storage storage, TimeScale scale) {
    this.storage = storage;
    this.scale = scale;
  }

  @Override
  public DataReader in(TimeScale scale) {
    return new DataReader(storage, scale);
  }

  @Override
  public TimeScale scale() {
    return scale;
  }

  @Override
  public double[] numbers(String file, String column) {
    return Columns.numbers(open(file), column);
  }

  /** A column's numbers, or its gaps if they are asked for or the column holds dates. */
  public ColumnValues series(String file, String column, boolean gaps) {
    return Columns.series(open(file), column, gaps);
  }

  /**
   * Each row's cells as text, by the names of the header and in its order. A number is respelled as
   * Java writes it, and an empty cell is an empty string.
   */
  public List<Map<String, String>> table(String file) {
    return Columns.texts(open(file));
  }

  @Override
  public TraceRows trace(TraceColumns wanted, Consumer<String> warnings) {
    return Trace.open(new DataFile(wanted.file(), storage, scale, warnings), wanted);
  }

  /** The file is read once, which is safe since every type of component is immutable. */
  @Override
  public synchronized <R extends Record> List<R> records(String file, Class<R> type) {
    List<R> copy = new ArrayList<>();
    records
        .computeIfAbsent(List.of(file, type), key -> RecordReader.read(open(file), type))
        .forEach(record -> copy.add(type.cast(record)));
    return copy;
  }

  @Override
  public List<String> notices() {
    return List.copyOf(notices);
  }

  private DataFile open(String file) {
    return new DataFile(file, storage, scale, notices::add);
  }
}
