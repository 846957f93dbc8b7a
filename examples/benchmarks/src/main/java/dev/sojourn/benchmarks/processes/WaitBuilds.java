package dev.sojourn.benchmarks.processes;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Builds the models of {@link WaitSpeed} with each tool, in a folder of its own. */
final class WaitBuilds {
  static final String CLASSES = "build/classes/java/main";

  private static final String SOURCES = "src/main/java";
  private static final List<String> FILES = List.of("Plain", "Deep", "Desk", "StaffedDesk");

  private WaitBuilds() {}

  static String tool(String name) {
    return Path.of(System.getProperty("java.home"), "bin", name).toString();
  }

  /** The command is that of javac or ecj. */
  static void compile(Path folder, Path jar, List<String> compiler)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(compiler);
    command.addAll(List.of("-nowarn", "-cp", "" + jar, "-processorpath", "" + jar));
    command.addAll(List.of("-d", CLASSES, "-s", CLASSES));
    command.addAll(copySources(folder));
    Files.createDirectories(folder.resolve(CLASSES));
    run(folder, command);
  }

  /** Builds everything, and then once more after an edit to the class that waits. */
  static void incrementally(Path folder, Path jar, String gradle)
      throws IOException, InterruptedException {
    copySources(folder);
    Files.writeString(folder.resolve("settings.gradle"), "");
    Files.writeString(
        folder.resolve("build.gradle"),
        "plugins { id 'java' }\ndependencies { implementation files('%1$s'); annotationProcessor files('%1$s') }"
            .formatted(jar.toString().replace('\\', '/')));
    List<String> build = List.of(gradle, "--offline", "--no-daemon", "-q", "compileJava");
    run(folder, build);
    Path edited = folder.resolve(SOURCES).resolve("StaffedDesk.java");
    Files.writeString(edited, "\n" + Files.readString(edited), StandardOpenOption.WRITE);
    run(folder, build);
  }

  private static List<String> copySources(Path folder) throws IOException {
    Files.createDirectories(folder.resolve(SOURCES));
    List<String> copies = new ArrayList<>();
    for (String name : FILES) {
      String copy = SOURCES + "/" + name + ".java";
      try (InputStream in = WaitBuilds.class.getResourceAsStream("/waits/" + name + ".java")) {
        Files.copy(
            Objects.requireNonNull(in), folder.resolve(copy), StandardCopyOption.REPLACE_EXISTING);
      }
      copies.add(copy);
    }
    return copies;
  }

  private static void run(Path folder, List<String> command)
      throws IOException, InterruptedException {
    if (new ProcessBuilder(command).directory(folder.toFile()).inheritIO().start().waitFor() != 0) {
      throw new IllegalStateException("this failed: " + String.join(" ", command));
    }
  }
}
