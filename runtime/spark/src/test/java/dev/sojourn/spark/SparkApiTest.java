package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SparkApiTest {
  @Test
  void clusterKeepsItsSignatures() {
    assertThat(
            Stream.of(Cluster.class.getMethods())
                .filter(method -> method.getDeclaringClass() == Cluster.class)
                .map(method -> method.toString().replaceAll("[a-z.]+\\.(?=[A-Z])", ""))
                .toList())
        .containsExactly(
            "public static Experiment Cluster.on(JavaSparkContext,Experiment)",
            "public static void Cluster.main(String[])");
  }
}
