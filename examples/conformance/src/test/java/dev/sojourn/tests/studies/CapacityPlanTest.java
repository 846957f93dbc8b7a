package dev.sojourn.tests.studies;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.Results;
import dev.sojourn.examples.basics.InferenceSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CapacityPlanTest {
  private static final int REQUESTS = 3000;

  private final double[] arrivals = new double[REQUESTS];
  private final double[] work = new double[REQUESTS];

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 5, 10_000})
  void agreesWithTheKieferWolfowitzRecursion(double target, @TempDir Path folder)
      throws IOException {
    Path trace = Files.writeString(folder.resolve("requests.csv"), burstyTrace());
    int expected = 1;
    while (p99(expected) > target) {
      expected++;
    }
    Results results =
        InferenceSimulator.experiment()
            .set("Request.trace", trace)
            .minimize("gpu.servers")
            .over("gpu.servers", "1:1000")
            .subjectTo("gpu.wait.p99<=" + target)
            .optimize();
    assertThat(results.best().orElseThrow().params()).containsEntry("gpu.servers", "" + expected);
  }

  private String burstyTrace() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder("TIMESTAMP,ContextTokens,GeneratedTokens\n");
    double time = 0;
    for (int i = 0; i < REQUESTS; i++) {
      time -= Math.log(1 - random.nextDouble()) * (i / 100 % 3 == 0 ? 0.05 : 1);
      int context = random.nextInt(4000);
      int generated = random.nextInt(100);
      arrivals[i] = time;
      work[i] = 0.05 + context / 10_000.0 + generated / 100.0;
      text.append(time + "," + context + "," + generated + "\n");
    }
    return text.toString();
  }

  private double p99(int servers) {
    double[] free = new double[servers];
    double[] waits = new double[REQUESTS];
    for (int i = 0; i < REQUESTS; i++) {
      waits[i] = Math.max(0, free[0] - arrivals[i]);
      free[0] = arrivals[i] + waits[i] + work[i];
      Arrays.sort(free);
    }
    Arrays.sort(waits);
    return waits[REQUESTS * 99 / 100 - 1];
  }
}
