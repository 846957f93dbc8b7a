package dev.sojourn.internal.input;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.time.TimeScale;
import java.util.List;
import java.util.function.Consumer;

/** The data that a model names. A name may end in reading options after a "?". */
public interface Input extends Shared {
  /** For a run on the kernel alone. */
  Input NONE = new Input() {};

  /** A reader of the same files for a model: it gives their dates and durations on that scale. */
  default Input in(TimeScale scale) {
    return new Input() {
      @Override
      public TimeScale scale() {
        return scale;
      }
    };
  }

  /** The scale on which times are read, in files and in the texts of laws. */
  default TimeScale scale() {
    return TimeScale.NONE;
  }

  /** The numbers in a column, named or counted from 1; an empty name means the only one. */
  default double[] numbers(String file, String column) {
    throw noReader(file);
  }

  /** Opens a trace before its first row. */
  default TraceRows trace(TraceColumns columns, Consumer<String> warnings) {
    throw noReader(columns.file());
  }

  /** A record for each row, in a list that is the caller's to change. */
  default <R extends Record> List<R> records(String file, Class<R> type) {
    throw noReader(file);
  }

  /** What the user should hear about the columns and records that have been read. */
  default List<String> notices() {
    return List.of();
  }

  private static BadInput noReader(String file) {
    return new BadInput(
        file
            + " cannot be read, since sojourn-kernel reads no files; depend on"
            + " dev.sojourn:sojourn-runtime and compile the model again");
  }

  /**
   * What a source takes from a trace.
   *
   * @param time the name or 1-based number of a column of instants, or empty
   * @param gap likewise for intervals; exactly one of the two is given
   * @param fields the entity's fields that a column may fill
   * @param sealedFields its other fields, which no column may match
   */
  record TraceColumns(
      String file, String time, String gap, List<String> fields, List<String> sealedFields) {}
}
