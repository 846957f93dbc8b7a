package dev.sojourn.internal.spark;

import dev.sojourn.InputException;
import dev.sojourn.internal.experiment.run.Runner;
import dev.sojourn.internal.experiment.run.Work;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;

/**
 * Runs tasks on Spark. Small jobs overlap, so that no core waits for the slowest task of a stage,
 * and the driver folds their outcomes as they come.
 */
public final class SparkRunner implements Runner {
  private static final long TICK_MILLIS = 100;

  private final Supplier<JavaSparkContext> source;
  private final BatchSizer sizer = new BatchSizer(Runtime.getRuntime().maxMemory() / 4);
  private final Shipper shipper = new Shipper();

  /** Takes what gives the context, which is not asked until there is work. */
  public SparkRunner(Supplier<JavaSparkContext> source) {
    this.source = source;
  }

  @Override
  public void run(Work work) {
    try (SparkJobs jobs = new SparkJobs(context())) {
      shipper.forgetChanged();
      shipper.manifest().keySet().forEach(work::shipped);
      drive(work, jobs);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException e) {
      // Ctrl-C also stops the context, which must not cost the user the results so far.
      if (!Thread.currentThread().isInterrupted()) {
        throw e;
      }
    }
  }

  private void drive(Work work, SparkJobs jobs) throws InterruptedException {
    Window window = new Window(work, sizer);
    long ticked = System.nanoTime();
    while (window.fold()) {
      // Asked each time, since executors come and go.
      List<Batch> batches = window.issue(context().defaultParallelism());
      if (!batches.isEmpty()) {
        jobs.submit(batches, shipper.manifest(), sizer.quota());
      }
      for (SparkJobs.Arrival arrival : jobs.await(window.isIdle() ? 0 : TICK_MILLIS)) {
        String wanted = arrival.reply().wanted();
        if (wanted != null) {
          shipper.ship(wanted, context());
          work.shipped(wanted);
        }
        window.receive(arrival.batch(), arrival.reply());
      }
      if (System.nanoTime() - ticked >= TICK_MILLIS * 1_000_000) {
        ticked = System.nanoTime();
        work.tick(window.underway());
      }
    }
  }

  @Override
  public int breadth() {
    return Math.max(16, 4 * context().defaultParallelism());
  }

  private JavaSparkContext context() {
    JavaSparkContext context = source.get();
    if (context.sc().isStopped()) {
      throw new InputException(
          "the Spark context has stopped; if you did not stop it, Spark's log says why");
    }
    return context;
  }
}
