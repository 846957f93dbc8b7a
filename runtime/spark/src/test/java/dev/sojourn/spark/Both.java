package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Experiment;
import dev.sojourn.Results;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaSparkContext;

/** Runs an experiment on one thread and on the cluster, and requires the same of both. */
final class Both {
  private Both() {}

  static Results agree(JavaSparkContext context, Supplier<Experiment> experiment) {
    Results remote = Cluster.on(context, experiment.get()).run();
    assertThat(digits(remote)).isEqualTo(digits(experiment.get().threads(1).run()));
    return remote;
  }

  static <T extends Throwable> T failAlike(
      JavaSparkContext context, Class<T> type, Supplier<Experiment> experiment) {
    T remote = assertThrows(type, Cluster.on(context, experiment.get())::run);
    T local = assertThrows(type, experiment.get().threads(1)::run);
    assertThat(remote).hasMessageThat().isEqualTo(local.getMessage());
    return remote;
  }

  static String withoutSeconds(String json) {
    return json.replaceAll("\"seconds\": *[-0-9.eE]+", "");
  }

  /** All of the results but the time they took. */
  static List<Object> digits(Results results) {
    List<Object> all = new ArrayList<>(List.of(results.warnings(), results.partial()));
    for (Results.Point point : results.points()) {
      all.add(List.of(point.params(), point.events(), point.replications(), point.warmup()));
      all.add(point.until());
      all.addAll(point.metrics().entrySet());
    }
    return all;
  }
}
