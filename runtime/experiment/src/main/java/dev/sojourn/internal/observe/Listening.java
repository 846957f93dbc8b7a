package dev.sojourn.internal.observe;

import dev.sojourn.EventFilter;
import dev.sojourn.Listener;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Replication;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows a replication for a listener. */
final class Listening implements Watch {
  private final EventFilter filter;
  private final Listener listener;
  private @Nullable EventStream stream;

  Listening(EventFilter filter, Listener listener) {
    this.filter = filter;
    this.listener = listener;
  }

  EventStream stream() {
    return Objects.requireNonNull(stream);
  }

  @Override
  public long replication() {
    return filter.replication() - 1;
  }

  @Override
  public void begin(Blueprint blueprint, Replication replication) {
    stream = new EventStream(blueprint, replication, filter, listener);
    replication.observe(stream);
  }

  @Override
  public void end() {
    if (stream != null) {
      stream.flush();
    }
  }

  @Override
  public boolean isDone() {
    return stream != null && stream.isDone();
  }
}
