package dev.sojourn.internal.data;

import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.input.TraceRows;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;

/** The one reader of data files. The replications of a scenario share it. */
public final class DataReader implements Input {
  private final Storage storage;
  private final Set<String> notices = new ConcurrentSkipListSet<>();
  private final Map<List<Object>, List<? extends Record>> records = new HashMap<>();

  public DataReader(Storage storage) {
    this.storage = storage;
  }

  @Override
  public double[] numbers(String file, String column) {
    return Columns.numbers(storage, file, column);
  }

  @Override
  public TraceRows trace(TraceColumns wanted, Consumer<String> warnings) {
    return Trace.open(
        storage,
        wanted.file(),
        wanted.time(),
        wanted.gap(),
        wanted.fields(),
        wanted.sealedFields(),
        warnings);
  }

  /** The file is read once, which is safe since every type of component is immutable. */
  @Override
  public synchronized <R extends Record> List<R> records(String file, Class<R> type) {
    List<R> copy = new ArrayList<>();
    records
        .computeIfAbsent(
            List.of(file, type),
            key -> RecordReader.read(new DataFile(file, storage), type, notices::add))
        .forEach(record -> copy.add(type.cast(record)));
    return copy;
  }

  @Override
  public List<String> notices() {
    return List.copyOf(notices);
  }
}
