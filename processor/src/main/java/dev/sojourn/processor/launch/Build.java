package dev.sojourn.processor.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.processor.SojournProcessor;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles the given files, with the sources beside the first that they refer to. */
final class Build {
  private static final List<String> OPTIONS =
      List.of("-g", "-implicit:class", "-Xprefer:source", "-XDstringConcat=inline");

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final List<SourceFile> sources;
  private final SourceFile first;
  private final PrintWriter err;

  Build(List<SourceFile> sources, PrintWriter err) {
    this.sources = sources;
    this.err = err;
    first = sources.get(0);
  }

  /** The simulator of the model in the first file. The compiler's messages go to standard error. */
  Class<?> simulator() throws IOException, ClassNotFoundException {
    try (StandardJavaFileManager disk = compiler.getStandardFileManager(null, null, UTF_8)) {
      CompilationUnitTree unit = parse(disk);
      String home = Objects.toString(unit.getPackageName(), "");
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(first.root(home)));
      MemoryFiles memory = new MemoryFiles(disk);
      JavaCompiler.CompilationTask task =
          compiler.getTask(err, memory, null, OPTIONS, null, sources);
      task.setProcessors(List.of(new SojournProcessor()));
      if (!task.call()) {
        throw new BadInput(first.getName() + " does not compile, so nothing was run");
      }
      return memory
          .loader()
          .loadClass((home.isEmpty() ? "" : home + ".") + model(unit) + "Simulator");
    }
  }

  /** Syntax errors are left for the compilation to report. */
  private CompilationUnitTree parse(StandardJavaFileManager disk) throws IOException {
    JavacTask task =
        (JavacTask)
            compiler.getTask(null, disk, error -> {}, List.of("-proc:none"), null, List.of(first));
    return task.parse().iterator().next();
  }

  private String model(CompilationUnitTree unit) {
    Set<String> models = new TreeSet<>();
    addModels(unit.getTypeDecls(), models);
    if (models.contains(first.stem())) {
      return first.stem();
    }
    if (models.isEmpty()) {
      throw new BadInput(
          first.getName()
              + " holds no model; annotate its class with @Model, or name the model's file first");
    }
    if (models.size() > 1) {
      throw new BadInput(
          first.getName()
              + " holds several models ("
              + Words.list(models)
              + "); name the file after the one to run");
    }
    return models.iterator().next();
  }

  private static void addModels(List<? extends Tree> members, Set<String> models) {
    for (Tree member : members) {
      if (member instanceof ClassTree type) {
        if (type.getModifiers().getAnnotations().stream()
            .anyMatch(a -> a.getAnnotationType().toString().matches("(dev\\.sojourn\\.)?Model"))) {
          models.add(type.getSimpleName().toString());
        }
        addModels(type.getMembers(), models);
      }
    }
  }
}
