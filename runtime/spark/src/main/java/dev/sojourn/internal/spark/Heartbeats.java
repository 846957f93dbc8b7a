package dev.sojourn.internal.spark;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.spark.scheduler.AccumulableInfo;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerExecutorMetricsUpdate;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Hears how far running batches have got. An executor's heartbeat carries the accumulators of its
 * tasks but not their partitions, so one number holds both the partition and its progress.
 */
final class Heartbeats extends SparkListener {
  private static final int STRIDE = 2 * BatchSizer.MOST_TASKS;

  private final Map<Long, List<Batch>> byGauge = new ConcurrentHashMap<>();

  static double reading(int partition, double progress) {
    return (double) partition * STRIDE + progress;
  }

  void follow(long gauge, List<Batch> batches) {
    byGauge.put(gauge, batches);
  }

  void forget(long gauge) {
    byGauge.remove(gauge);
  }

  @Override
  public void onExecutorMetricsUpdate(SparkListenerExecutorMetricsUpdate heartbeat) {
    for (var task : CollectionConverters.asJava(heartbeat.accumUpdates())) {
      for (AccumulableInfo info : CollectionConverters.asJava(task._4())) {
        List<Batch> batches = byGauge.get(info.id());
        if (batches != null
            && info.update().isDefined()
            && info.update().get() instanceof Double reading) {
          batches.get((int) (reading / STRIDE)).progress = reading % STRIDE;
        }
      }
    }
  }
}
