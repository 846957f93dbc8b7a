package dev.sojourn.processor.compilers;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import dev.sojourn.processor.SojournProcessor;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The javac of this process. */
public final class Javac {
  /** javac looks for each package in every module, and no model here needs another. */
  private static final List<String> LEAN = List.of("--limit-modules", "java.base");

  private Javac() {}

  /** A compiler with our processor, and with no more on its class path than a user's has. */
  public static Compiler inMemory(String... options) {
    return Compiler.javac()
        .withProcessors(new SojournProcessor())
        .withClasspath(Folders.runtime())
        .withOptions(Stream.concat(LEAN.stream(), Stream.of(options)).toList());
  }

  /** What a processor says about many cases. */
  public static List<Finding> diagnose(List<Case> cases, Processor processor) {
    return findings(
        inMemory("-proc:only", "-Xmaxerrs", "10000", "-Xmaxwarns", "10000")
            .withProcessors(processor)
            .compile(Case.inMemory(cases)));
  }

  public static List<Finding> findings(Compilation compilation) {
    return compilation.diagnostics().stream().map(Finding::of).toList();
  }

  /** Compiles files, and puts classes and generated sources in {@code out}. */
  public static List<Finding> compile(List<Path> sources, Path out, String... options) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(found, null, StandardCharsets.UTF_8)) {
      List<String> all = new ArrayList<>(List.of("-d", Files.createDirectories(out).toString()));
      all.addAll(List.of("-cp", Folders.runtimePath(out)));
      all.addAll(LEAN);
      all.addAll(List.of(options));
      var task =
          javac.getTask(null, files, found, all, null, files.getJavaFileObjectsFromPaths(sources));
      task.setProcessors(List.of(new SojournProcessor()));
      task.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found.getDiagnostics().stream().map(Finding::of).toList();
  }
}
