package dev.sojourn.spark;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged jars under Spark's own launcher class, as the manual has it. */
class SubmitIT {
  private static final String SOJOURN = System.getProperty("sojourn.jar");
  private static final String MODEL =
      """
      import dev.sojourn.*;

      @Model
      class Desk {
        @Param double limit = 1e9;

        @Source(trace = "calls.csv", time = "at", to = "desk")
        static class Call extends Entity {}

        @Queue @Service(dist = "empirical(file='work.csv')")
        Station<Call> desk;

        @OnDeparture("desk")
        void check(Call call) {
          if (call.now() > limit) {
            throw new IllegalStateException("too late");
          }
        }
      }
      """;

  @TempDir static Path folder;

  private record Ending(int code, String out, String err) {
    String digits() {
      assertWithMessage(err).that(code).isEqualTo(0);
      return Both.withoutSeconds(out);
    }
  }

  @BeforeAll
  static void packageTheModel() throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    SourceCompiler.compile(Files.writeString(classes.resolve("Desk.java"), MODEL), SOJOURN);
    String[] args = {"cf", folder.resolve("model.jar").toString(), "-C", classes.toString(), "."};
    assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, args))
        .isEqualTo(0);
    Files.writeString(folder.resolve("calls.csv"), "at\n1\n2\n2.5\n6\n7\n");
    Files.writeString(folder.resolve("work.csv"), "work\n0.3\n1\n4\n");
    LocalCluster.layOut();
  }

  @Test
  void printsWhatOneThreadPrints() throws Exception {
    String options = "--sweep desk.servers=1:3:1 --replications 200 --seed 5 --format json";
    String digits = submit(LocalCluster.MASTER, options).digits();
    assertThat(digits).contains("desk.wait");
    assertThat(digits).isEqualTo(alone(options).digits());
  }

  @Test
  void failsAsOneThreadFails() throws Exception {
    String options = "--set limit=17 --replications 200";
    Ending alone = alone(options);
    Ending submitted = submit("local[2]", options);
    assertThat(alone.err).contains("too late");
    assertThat(submitted.err).contains(alone.err);
    assertThat(submitted.err).doesNotContain("at org.apache.spark");
    assertThat(submitted.out).isEmpty();
    assertThat(submitted.code).isEqualTo(1);
  }

  private static Ending alone(String options) throws Exception {
    return java(
        List.of("-cp", SOJOURN + File.pathSeparator + "model.jar"), options + " --threads 1");
  }

  private static Ending submit(String master, String options) throws Exception {
    List<String> args = new ArrayList<>(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    args.addAll(
        List.of(
            "-cp",
            LocalCluster.home().resolve("jars") + File.separator + "*",
            "org.apache.spark.deploy.SparkSubmit"));
    args.addAll(List.of("--master", master, "--jars", SOJOURN + ",model.jar"));
    LocalCluster.SETTINGS.forEach(
        (key, value) -> args.addAll(List.of("--conf", key + "=" + value)));
    args.addAll(List.of("--conf", "spark.executor.extraJavaOptions=" + LocalCluster.QUICK_JVM));
    args.add(System.getProperty("sojourn.spark.jar"));
    return java(args, options);
  }

  private static Ending java(List<String> launcher, String options) throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(LocalCluster.QUICK_JVM.split(" ")));
    command.addAll(launcher);
    command.addAll(List.of(("DeskSimulator " + options).split(" ")));
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertWithMessage("%s ends", command).that(process.waitFor(3, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    return new Ending(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
