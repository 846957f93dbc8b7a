package dev.sojourn.internal.kernel;

import dev.sojourn.internal.copy.DeepCopy;
import dev.sojourn.internal.copy.SelfCopying;
import dev.sojourn.internal.input.Input.TraceColumns;
import dev.sojourn.internal.input.TraceRows;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A place in a trace. A copy opens the file for itself when it first needs a row, and reads up to
 * there.
 */
final class OpenTrace implements SelfCopying {
  private final Kernel kernel;
  private final TraceColumns columns;
  private long read;
  private @Nullable TraceRows rows;

  OpenTrace(Kernel kernel, TraceColumns columns) {
    this.kernel = kernel;
    this.columns = columns;
  }

  TraceRows row() {
    if (rows == null) {
      rows = kernel.root().input().trace(columns, kernel::warn);
      for (long i = 0; i < read; i++) {
        rows.next();
      }
    }
    return rows;
  }

  boolean next() {
    boolean found = row().next();
    read++;
    return found;
  }

  void close() {
    if (rows != null) {
      rows.close();
    }
  }

  @Override
  public Object copy(DeepCopy copy) {
    OpenTrace twin = new OpenTrace(Objects.requireNonNull(copy.of(kernel)), columns);
    twin.read = read;
    return twin;
  }
}
