package dev.sojourn.processor.compilers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sojourn.processor.SojournProcessor;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import org.eclipse.jdt.internal.compiler.tool.EclipseCompiler;

/** Eclipse's compiler, which is also that of VS Code, run in this process. */
public final class Ecj {
  /** Making one walks the whole JDK, which takes longer than most compilations. */
  private static final StandardJavaFileManager FILES =
      new EclipseCompiler().getStandardFileManager(null, Locale.ROOT, UTF_8);

  private Ecj() {}

  /** Compiles files, and puts classes and generated sources in {@code out}. */
  public static List<Finding> compile(List<Path> sources, Path out, String... options) {
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try {
      // Its option -cp adds to what an earlier compilation has left.
      FILES.setLocation(StandardLocation.CLASS_PATH, List.of());
      String folder = Files.createDirectories(out).toString();
      List<String> all = new ArrayList<>(List.of("-source", "17", "-target", "17", "-g"));
      all.addAll(
          List.of("-encoding", "UTF-8", "-maxProblems", "10000", "-d", folder, "-s", folder));
      all.addAll(List.of(options));
      all.addAll(List.of("-cp", Folders.runtimePath(out)));
      var units = FILES.getJavaFileObjectsFromFiles(sources.stream().map(Path::toFile).toList());
      var task = new EclipseCompiler().getTask(new StringWriter(), FILES, found, all, null, units);
      task.setProcessors(List.of(new SojournProcessor()));
      task.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found.getDiagnostics().stream().map(Finding::of).distinct().toList();
  }

  /** What the processor says about one file. */
  public static List<Finding> diagnose(String name, String source) {
    try {
      Path folder = Files.createTempDirectory("sojourn");
      try {
        Path file = Folders.write(folder, name + ".java", source);
        return compile(List.of(file), folder.resolve("out"), "-proc:only").stream()
            .filter(Finding::isOurs)
            .toList();
      } finally {
        Folders.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
