package dev.sojourn.internal.spark;

import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.experiment.run.Task;
import java.io.Serializable;
import java.util.HashMap;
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
final class BatchExecution implements Function1<Iterator<byte[]>, byte[]>, Serializable {
  private static final long serialVersionUID = 1L;

  private final HashMap<String, Shipper.Entry> manifest;
  private final BatchSizer.Quota quota;
  private final DoubleAccumulator gauge;

  BatchExecution(
      Map<String, Shipper.Entry> manifest, BatchSizer.Quota quota, DoubleAccumulator gauge) {
    this.manifest = new HashMap<>(manifest);
    this.quota = quota;
    this.gauge = gauge;
  }

  @Override
  public byte[] apply(Iterator<byte[]> partition) {
    TaskContext context = TaskContext.get();
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Shipped files = new Shipped(manifest);
    Task[] tasks = new Unpacker(partition.next(), loader, files).next(Task[].class);
    Packer outcomes = new Packer();
    Stopwatch watch = new Stopwatch(System::nanoTime);
    for (Task task : tasks) {
      Outcome outcome = Outcome.of(task, fraction -> pulse(context, watch, fraction));
      if (context.isInterrupted()) {
        throw new TaskKilledException("cancelled");
      }
      if (files.fellShort()) {
        break;
      }
      outcomes.add(Failures.portable(outcome, loader));
      watch.lap();
      if (outcome.failure() != null
          || watch.isOver(quota.nanos())
          || outcomes.size() > quota.bytes()) {
        break;
      }
    }
    Reply reply =
        new Reply(
            watch.count(),
            outcomes.bytes(),
            watch.taskNanos(),
            watch.setupNanos(),
            files.wanted(),
            files.isHomebound());
    return new Packer().add(reply).bytes();
  }

  private void pulse(TaskContext context, Stopwatch watch, double fraction) {
    if (context.isInterrupted()) {
      throw new CancellationException();
    }
    watch.pulse();
    double progress = watch.count() + (fraction > 0 ? Math.min(1, fraction) : 0);
    gauge.add(Heartbeats.reading(context.partitionId(), progress) - gauge.sum());
  }
}
