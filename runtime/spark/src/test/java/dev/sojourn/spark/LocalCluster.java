package dev.sojourn.spark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.io.file.PathUtils;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;

/** Two executor processes of one core each, on the loopback address. */
public final class LocalCluster {
  static final String MASTER = "local-cluster[2,1,512]";
  static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";
  static final Map<String, String> SETTINGS =
      Map.of(
          "spark.driver.host", "127.0.0.1",
          "spark.driver.bindAddress", "127.0.0.1",
          "spark.ui.enabled", "false",
          "spark.executor.memory", "512m");

  /** What a Spark distribution does not have. */
  private static final Pattern OURS =
      Pattern.compile("(sojourn|picocli|fastcsv|jspecify|commons-(rng|statistics|numbers)).*");

  private LocalCluster() {}

  /** Starts a cluster whose executors have this JVM's classes. */
  public static JavaSparkContext start(Map<String, String> more) {
    layOut();
    SparkConf conf = new SparkConf().setMaster(MASTER).setAppName("test");
    SETTINGS.forEach(conf::set);
    more.forEach(conf::set);
    conf.set(
        "spark.executor.extraClassPath",
        classPath().stream()
            .filter(entry -> !isSparks(entry))
            .map(Path::toString)
            .collect(Collectors.joining(File.pathSeparator)));
    return new JavaSparkContext(conf);
  }

  /** A worker reads it from the environment, so the build sets it there. */
  static Path home() {
    return Path.of(Objects.requireNonNull(System.getenv("SPARK_HOME"), "run these tests by Maven"));
  }

  /** Makes as much of a Spark distribution as executors need, from the jars on the class path. */
  static void layOut() {
    Path home = home();
    try {
      Path mark = home.resolve("laid-out-by-tests");
      if (Files.exists(mark)) {
        PathUtils.deleteDirectory(home);
      } else if (Files.exists(home)) {
        throw new IllegalStateException(home + " was not made by these tests; name a new folder");
      }
      Path jars = Files.createDirectories(home.resolve("jars"));
      Files.createFile(mark);
      for (Path jar : classPath()) {
        if (isSparks(jar)) {
          link(jars.resolve(jar.getFileName()), jar);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void link(Path link, Path jar) throws IOException {
    try {
      Files.createSymbolicLink(link, jar);
    } catch (IOException | UnsupportedOperationException e) {
      Files.copy(jar, link);
    }
  }

  private static List<Path> classPath() {
    return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
        .map(entry -> Path.of(entry).toAbsolutePath())
        .distinct()
        .toList();
  }

  private static boolean isSparks(Path entry) {
    return Files.isRegularFile(entry) && !OURS.matcher(entry.getFileName().toString()).matches();
  }
}
