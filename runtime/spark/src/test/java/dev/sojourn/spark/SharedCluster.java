package dev.sojourn.spark;

import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.support.TypeBasedParameterResolver;

/** Gives tests the one cluster, which JUnit stops after the last of them. */
final class SharedCluster extends TypeBasedParameterResolver<JavaSparkContext> {
  private static final Map<String, String> SETTINGS =
      Map.of(
          "spark.executor.extraJavaOptions", LocalCluster.QUICK_JVM,
          "spark.executor.heartbeatInterval", "300ms",
          // The strictest that a caller's context may be.
          "spark.serializer", "org.apache.spark.serializer.KryoSerializer",
          "spark.kryo.registrationRequired", "true");

  @Override
  public JavaSparkContext resolveParameter(ParameterContext parameter, ExtensionContext test) {
    return test.getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(
            SharedCluster.class, key -> LocalCluster.start(SETTINGS), JavaSparkContext.class);
  }
}
