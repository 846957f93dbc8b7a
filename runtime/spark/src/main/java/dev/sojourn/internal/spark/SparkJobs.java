package dev.sojourn.internal.spark;

import dev.sojourn.internal.experiment.run.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.apache.spark.FutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.DoubleAccumulator;
import org.jspecify.annotations.Nullable;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/**
 * The Spark jobs under way, with a partition for each batch. Spark runs a batch again if its
 * executor dies, and hands over each partition's result once.
 */
final class SparkJobs implements AutoCloseable {
  record Arrival(Batch batch, Reply reply) {}

  private final JavaSparkContext context;
  private final Heartbeats heartbeats = new Heartbeats();
  private final Map<Long, FutureAction<?>> live = new ConcurrentHashMap<>();
  private final BlockingQueue<Arrival> arrivals = new LinkedBlockingQueue<>();
  private volatile @Nullable Throwable failure;

  SparkJobs(JavaSparkContext context) {
    this.context = context;
    context.sc().addSparkListener(heartbeats);
  }

  void submit(List<Batch> batches, Map<String, Shipper.Entry> manifest, BatchSizer.Quota quota) {
    List<byte[]> orders = new ArrayList<>();
    List<Object> partitions = new ArrayList<>();
    for (Batch batch : batches) {
      partitions.add(orders.size());
      orders.add(new Packer().add(batch.tasks.toArray(new Task[0])).bytes());
    }
    DoubleAccumulator gauge = context.sc().doubleAccumulator();
    long id = gauge.id();
    heartbeats.follow(id, batches);
    FutureAction<BoxedUnit> job =
        context
            .sc()
            .<byte[], byte[], BoxedUnit>submitJob(
                context.parallelize(orders, orders.size()).rdd(),
                new BatchExecution(manifest, quota, gauge),
                CollectionConverters.asScala(partitions).toSeq(),
                (partition, bytes) -> arrive(batches.get((Integer) partition), bytes),
                () -> BoxedUnit.UNIT);
    live.put(id, job);
    job.onComplete(
        end -> {
          live.remove(id);
          heartbeats.forget(id);
          if (end.isFailure() && failure == null) {
            failure = end.failed().get();
          }
          return BoxedUnit.UNIT;
        },
        ExecutionContext.fromExecutor(Runnable::run));
  }

  private BoxedUnit arrive(Batch batch, byte[] bytes) {
    arrivals.add(
        new Arrival(batch, new Unpacker(bytes, Reply.class.getClassLoader()).next(Reply.class)));
    return BoxedUnit.UNIT;
  }

  /** The replies that have come, after waiting up to {@code millis} for the first. */
  List<Arrival> await(long millis) throws InterruptedException {
    List<Arrival> come = new ArrayList<>();
    Arrival first = arrivals.poll(millis, TimeUnit.MILLISECONDS);
    Throwable failed = failure;
    if (failed != null) {
      throw Failures.explain(failed);
    }
    if (first != null) {
      come.add(first);
      arrivals.drainTo(come);
    }
    return come;
  }

  /** Cancels what still runs. */
  @Override
  public void close() {
    if (!context.sc().isStopped()) {
      live.values().forEach(FutureAction::cancel);
      context.sc().removeSparkListener(heartbeats);
    }
  }
}
