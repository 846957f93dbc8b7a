package dev.sojourn.internal.spark;

import com.sun.management.OperatingSystemMXBean;
import dev.sojourn.Experiment;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.spark.Cluster;
import dev.sojourn.spark.LinkSimulator;
import dev.sojourn.spark.LocalCluster;
import java.io.Serializable;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Measures what Spark adds to a task and to a replication, and works out what that would leave of
 * 1,000 cores. Run it with {@code mvn -q -pl runtime/spark -am -P-checks,overhead
 * process-test-classes}.
 */
public final class Overhead {
  private static final int CORES = 2;
  private static final int MANY_CORES = 1000;
  private static final long DRIVER_HEAP = 4L << 30;
  private static final int OUTCOME_BYTES = 1000;

  private Overhead() {}

  private record Empty(Scenario scenario) implements Task {
    @Override
    public Serializable run(Monitor monitor) {
      return 0;
    }
  }

  /** Seconds for each item: of a core, of the driver's process, and of its folding thread. */
  private record Cost(double core, double driver, double folder) {}

  private interface Trial {
    void run() throws InterruptedException;
  }

  public static void main(String[] args) throws InterruptedException {
    try (JavaSparkContext context = LocalCluster.start(Map.of())) {
      Cost task = measure(2000, () -> emptyTasks(context, 2000));
      Cost replication = measure(400_000, Cluster.on(context, link(1, 400_000))::run);
      print("Measured on local-cluster, with the driver and %d executors on one machine", CORES);
      print(
          "  an empty Spark task: %.2f ms of a core, %.2f ms of driver CPU",
          1e3 * task.core, 1e3 * task.driver);
      print(
          "  a near-empty replication: %.1f us of a core, %.1f us of the folding thread",
          1e6 * replication.core, 1e6 * replication.folder);
      Cost threads = measure(2000, link(100_000, 2000).threads(CORES)::run);
      Cost spark = measure(2000, Cluster.on(context, link(100_000, 2000))::run);
      print(
          "  a short replication: %.2f ms on threads, %.2f ms on Spark",
          1e3 * threads.core, 1e3 * spark.core);
      estimate(task, replication);
    }
  }

  /** The slower of the executors and the driver sets the rate. The driver counts as one core. */
  private static void estimate(Cost task, Cost replication) {
    print("ESTIMATE, not a measurement: %d cores, a long study, no network delay", MANY_CORES);
    print("  replication   batch   speed-up   limit");
    for (double seconds : new double[] {1e-4, 1e-3, 1e-2, 1e-1, 1, 10}) {
      BatchSizer sizer = new BatchSizer(DRIVER_HEAP / 4);
      sizer.spreadOver(MANY_CORES);
      sizer.learn(new Reply(1, new byte[OUTCOME_BYTES], 1e9 * seconds, 0, null, false));
      int batch = sizer.largest();
      double executors = (seconds + replication.core + task.core / batch) / MANY_CORES;
      double driver = replication.folder + task.driver / batch;
      print(
          "  %8.1f ms   %5d   %8.0f   %s",
          1e3 * seconds,
          batch,
          seconds / Math.max(executors, driver),
          driver > executors ? "driver" : "executors");
    }
  }

  private static Experiment link(double until, int replications) {
    return LinkSimulator.experiment().until(until).replications(replications);
  }

  /** One to a batch, in jobs as large as those that many cores would get. */
  private static void emptyTasks(JavaSparkContext context, int count) throws InterruptedException {
    Scenario scenario = ((Experiments) LinkSimulator.experiment()).plan().scenario(0);
    try (SparkJobs jobs = new SparkJobs(context)) {
      List<Batch> batches = new ArrayList<>();
      for (int i = 1; i <= count; i++) {
        Batch batch = new Batch(Batch.State.RUNNING);
        batch.tasks.add(new Empty(scenario));
        batches.add(batch);
        if (batches.size() == MANY_CORES / 2 || i == count) {
          jobs.submit(batches, Map.of(), new BatchSizer(DRIVER_HEAP).quota());
          batches = new ArrayList<>();
        }
      }
      int come = 0;
      while (come < count) {
        come += jobs.await(1000).size();
      }
    }
  }

  /** Times the second of two runs. */
  private static Cost measure(int items, Trial trial) throws InterruptedException {
    trial.run();
    Cost before = clocks();
    trial.run();
    Cost after = clocks();
    return new Cost(
        (after.core - before.core) / items,
        (after.driver - before.driver) / items,
        (after.folder - before.folder) / items);
  }

  private static Cost clocks() {
    return new Cost(
        CORES * (System.nanoTime() / 1e9),
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getProcessCpuTime() / 1e9,
        ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() / 1e9);
  }

  private static void print(String format, Object... values) {
    System.out.println(String.format(Locale.ROOT, format, values));
  }
}
