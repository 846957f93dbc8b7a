package dev.sojourn.internal.data;

import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Sorts a table's rows by time in bounded memory: sorted runs go to disk, and are merged as read.
 */
final class RowSorter {
  private static final int RUN_BYTES = 16 << 20;
  private static final int KEPT = 4;

  /** Every replication replays a trace, so the last few files that went to disk stay sorted. */
  private static final Map<String, RunFile> SORTED = new LinkedHashMap<>();

  private RowSorter() {}

  /** Reads the table to its end. One thread sorts at a time, which also bounds the memory. */
  static synchronized RowSource sorted(Table table, ColumnRef column) {
    try {
      String key = table.file().isPipe() ? "" : table.file().identity() + " " + column;
      RunFile runs = SORTED.get(key);
      if (runs != null) {
        return new Merge(table.file(), runs.open());
      }
      TimeColumn times = new TimeColumn(table, column);
      List<TimedRow> run = new ArrayList<>();
      int bytes = 0;
      while (table.next()) {
        TimedRow row = timed(table, column, times);
        run.add(row);
        bytes += row.footprint();
        if (bytes > RUN_BYTES) {
          runs = spill(run, runs);
          bytes = 0;
        }
      }
      if (runs == null) {
        run.sort(TimedRow.ORDER);
        Iterator<TimedRow> rows = run.iterator();
        return new Merge(table.file(), List.of(() -> rows.hasNext() ? rows.next() : null));
      }
      spill(run, runs);
      if (!key.isEmpty()) {
        SORTED.put(key, runs);
        SORTED
            .keySet()
            .removeAll(SORTED.keySet().stream().limit(Math.max(0, SORTED.size() - KEPT)).toList());
      }
      return new Merge(table.file(), runs.open());
    } catch (IOException e) {
      throw failed(table.file(), e);
    }
  }

  /** A row without a time goes first, where it is refused or skipped as in any file. */
  @SuppressWarnings("JavaInstantGetSecondsGetNano") // The seconds are read too.
  private static TimedRow timed(Table table, ColumnRef column, TimeColumn times) {
    if (column.all().anyMatch(table::lacks)) {
      return TimedRow.of(Double.NEGATIVE_INFINITY, 0, table.line(), table.cells());
    } else if (!times.isDated()) {
      return TimedRow.of(times.number(), 0, table.line(), table.cells());
    }
    Instant instant = times.instant();
    return TimedRow.of(
        (double) instant.getEpochSecond(), instant.getNano(), table.line(), table.cells());
  }

  private static RunFile spill(List<TimedRow> run, @Nullable RunFile runs) throws IOException {
    RunFile file = runs == null ? new RunFile() : runs;
    run.sort(TimedRow.ORDER);
    file.add(run);
    run.clear();
    return file;
  }

  private static BadInput failed(DataFile file, IOException e) {
    return file.error(
        "sort=yes needs room for a copy of the rows in %s (%s); name another folder with java -Djava.io.tmpdir=FOLDER"
            .formatted(System.getProperty("java.io.tmpdir"), e.getMessage()));
  }

  private static final class Merge implements RowSource {
    private record Head(TimedRow row, RunFile.Cursor rest) {}

    private final PriorityQueue<Head> heads =
        new PriorityQueue<>(Comparator.comparing(Head::row, TimedRow.ORDER));
    private final DataFile file;
    private long line;

    Merge(DataFile file, List<RunFile.Cursor> runs) {
      this.file = file;
      runs.forEach(this::advance);
    }

    private void advance(RunFile.Cursor run) {
      try {
        TimedRow row = run.next();
        if (row != null) {
          heads.add(new Head(row, run));
        }
      } catch (IOException e) {
        throw failed(file, e);
      }
    }

    @Override
    public @Nullable List<String> next() {
      Head head = heads.poll();
      if (head == null) {
        return null;
      }
      advance(head.rest);
      line = head.row.line();
      return head.row.cells();
    }

    @Override
    public long line() {
      return line;
    }
  }
}
