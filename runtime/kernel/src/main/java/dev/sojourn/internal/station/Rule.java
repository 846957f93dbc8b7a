package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.ComponentPath;

/** What each discipline asks of a station. The constants are those of the public enum. */
public enum Rule {
  FIFO,
  LIFO,
  RANDOM,
  PRIORITY,
  PREEMPTIVE,
  SJF,
  SRPT,
  PS,
  ROUND_ROBIN;

  /** The disciplines for which {@link #allowsBatches} holds, in words. */
  public static final String FOR_BATCHES = "FIFO, LIFO, RANDOM or PRIORITY to serve batches";

  /** An empty line in this order. */
  public <W extends Waiter> Line<W> line(ComponentPath path) {
    if (this == RANDOM) {
      return new RandomLine<>(path.stream("discipline"));
    }
    return ranksByPriority() || ranksByWork() ? new OrderedLine<>() : new ListLine<>(this == LIFO);
  }

  public boolean ranksByPriority() {
    return this == PRIORITY || this == PREEMPTIVE;
  }

  /** Whether the service time must be known on arrival. */
  public boolean ranksByWork() {
    return this == SJF || this == SRPT;
  }

  public boolean preempts() {
    return this == PREEMPTIVE || this == SRPT;
  }

  /** Whether a server can take several entities as one. */
  public boolean allowsBatches() {
    return this == FIFO || this == LIFO || this == RANDOM || this == PRIORITY;
  }
}
