package dev.sojourn.internal.kernel;

import dev.sojourn.internal.copy.Shared;
import dev.sojourn.internal.table.Defaults;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import java.io.Serializable;
import java.util.List;

/** What the processor generates for a model: its tables, and a way to build one run. */
public interface Blueprint extends Serializable, Shared {
  String name();

  Defaults defaults();

  List<SourceRow> sources();

  List<StateRow> states();

  List<Flow> flows();

  /** The fields that could hold state and are not in the state table, by declared name. */
  List<String> unlistedFields();

  /** Whether an {@code @OnEnd} handler may change what the metrics read. */
  default boolean hasEndHandlers() {
    return false;
  }

  /** A fresh model on a fresh kernel. Use {@link Replication#build}, which explains failures. */
  Kernel build(Setup setup);
}
