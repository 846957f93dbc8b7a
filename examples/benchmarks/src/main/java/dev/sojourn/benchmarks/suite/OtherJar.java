package dev.sojourn.benchmarks.suite;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Builds the suite's models with some other sojourn.jar, such as a release's. */
final class OtherJar {
  private static final Path MODULE = Path.of("examples", "benchmarks");
  private static final Path SUITE = MODULE.resolve("src/main/java/dev/sojourn/benchmarks/suite");

  private OtherJar() {}

  /** The class path that runs them. They are compiled again only if they or the jar changed. */
  static String classPath(Path jar) throws IOException {
    if (!Files.isDirectory(SUITE)) {
      throw new IOException("there is no " + SUITE + "; run this from the top of the checkout");
    }
    List<Path> sources = new ArrayList<>(List.of(SUITE.resolve("Workload.java")));
    try (Stream<Path> models = Files.list(SUITE.resolve("models"))) {
      models.filter(file -> !file.endsWith("package-info.java")).sorted().forEach(sources::add);
    }
    StringBuilder inputs =
        new StringBuilder(jar.toRealPath() + " " + Files.getLastModifiedTime(jar));
    for (Path source : sources) {
      inputs.append(Files.readString(source));
    }
    Path classes =
        MODULE.resolve("target/jar-" + Integer.toHexString(inputs.toString().hashCode()));
    Path finished = classes.resolve("finished");
    if (!Files.exists(finished)) {
      Files.createDirectories(classes);
      compile(jar, sources, classes);
      Files.createFile(finished);
    }
    return classes + File.pathSeparator + jar;
  }

  /** In a process of its own, where this build's classes cannot stand in for the jar's. */
  private static void compile(Path jar, List<Path> sources, Path classes) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    command.addAll(List.of("-cp", jar.toString(), "-processorpath", jar.toString()));
    command.addAll(List.of("-d", classes.toString()));
    sources.forEach(source -> command.add(source.toString()));
    if (new ProcessBuilder(command).inheritIO().start().onExit().join().exitValue() != 0) {
      throw new IOException("the models do not compile with " + jar);
    }
  }
}
