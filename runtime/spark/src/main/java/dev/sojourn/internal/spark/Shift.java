package dev.sojourn.internal.spark;

import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.experiment.run.Task;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.util.DoubleAccumulator;
import scala.Function1;
import scala.collection.Iterator;

/**
 * What an executor does with a batch. A model's failure is an outcome like any other, so Spark
 * neither retries it nor wraps its message.
 */
final class Shift implements Function1<Iterator<byte[]>, byte[]>, Serializable {
  private static final long serialVersionUID = 1L;

  private final HashMap<String, Shipper.Entry> manifest;
  private final long limitNanos;
  private final DoubleAccumulator gauge;

  Shift(Map<String, Shipper.Entry> manifest, long limitNanos, DoubleAccumulator gauge) {
    this.manifest = new HashMap<>(manifest);
    this.limitNanos = limitNanos;
    this.gauge = gauge;
  }

  @Override
  public byte[] apply(Iterator<byte[]> partition) {
    TaskContext context = TaskContext.get();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Shipped files = new Shipped(manifest);
    Task[] tasks = Wire.read(partition.next(), Task[].class, loader, files);
    List<Outcome> outcomes = new ArrayList<>();
    long firstNanos = 0;
    long laterNanos = 0;
    for (Task task : tasks) {
      long began = System.nanoTime();
      Outcome outcome = Outcome.of(task, fraction -> pulse(context, outcomes.size(), fraction));
      if (context.isInterrupted()) {
        throw new TaskKilledException("cancelled");
      }
      if (files.fellShort()) {
        break;
      }
      outcomes.add(Failures.portable(outcome, loader));
      // The first task also loads classes and the files of laws, so it is timed apart.
      if (outcomes.size() == 1) {
        firstNanos = System.nanoTime() - began;
      } else {
        laterNanos += System.nanoTime() - began;
      }
      if (outcome.failure() != null || firstNanos > Pace.LONG_NANOS || laterNanos > limitNanos) {
        break;
      }
    }
    int count = outcomes.size();
    return Wire.write(
        new Reply(
            count,
            Wire.write(outcomes.toArray(new Outcome[0])),
            Math.max(1, count > 1 ? laterNanos / (count - 1.0) : firstNanos),
            files.wanted(),
            files.isHomebound()));
  }

  private void pulse(TaskContext context, int done, double fraction) {
    if (context.isInterrupted()) {
      throw new CancellationException();
    }
    double progress = done + (fraction > 0 ? Math.min(1, fraction) : 0);
    gauge.add(Heartbeats.reading(context.partitionId(), progress) - gauge.sum());
  }
}
