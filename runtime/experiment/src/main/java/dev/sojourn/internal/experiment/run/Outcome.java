package dev.sojourn.internal.experiment.run;

import java.io.Serializable;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How a task ended: with a value, or with what it threw.
 *
 * @param began in microseconds of the wall clock, which machines roughly share
 */
public record Outcome(
    @Nullable Serializable value, @Nullable Throwable failure, long began, long ended)
    implements Serializable {

  public static Outcome of(Task task, Monitor monitor) {
    long began = micros();
    try {
      return new Outcome(task.run(monitor), null, began, micros());
    } catch (RuntimeException | Error e) {
      return new Outcome(null, e, began, micros());
    }
  }

  private static long micros() {
    Instant now = Instant.now();
    return now.getEpochSecond() * 1_000_000 + now.getNano() / 1_000;
  }
}
