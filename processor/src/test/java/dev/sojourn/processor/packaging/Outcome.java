package dev.sojourn.processor.packaging;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** What a process printed, and how it ended. */
record Outcome(int exit, String out, String err) {
  /** Runs a command in a folder. A list among its words stands for its items. */
  static Outcome of(Path folder, List<?> command) {
    return of(folder, command, "off");
  }

  /** The same, with a folder in which the launcher may keep what it compiles. */
  static Outcome of(Path folder, List<?> command, String cache) {
    List<String> words =
        command.stream()
            .<Object>flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
            .map(Object::toString)
            .toList();
    try {
      Path out = Files.createTempFile("sojourn", ".out");
      Path err = Files.createTempFile("sojourn", ".err");
      ProcessBuilder builder = new ProcessBuilder(words).directory(folder.toFile());
      // A JVM announces these options on standard error.
      builder
          .environment()
          .keySet()
          .removeAll(List.of("CLASSPATH", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
      builder.environment().put("SOJOURN_CACHE", cache);
      builder.environment().put("GRADLE_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        assertWithMessage("%s ends", words).that(process.waitFor(8, TimeUnit.MINUTES)).isTrue();
        return new Outcome(process.exitValue(), text(out), text(err));
      } finally {
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  Outcome succeeded() {
    assertWithMessage(err + out).that(exit).isEqualTo(0);
    return this;
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), UTF_8).replace("\r\n", "\n");
  }
}
