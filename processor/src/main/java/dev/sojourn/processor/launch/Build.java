package dev.sojourn.processor.launch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.processor.SojournProcessor;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles the given files, with the sources beside the first that they refer to. */
final class Build implements TaskListener {
  private static final List<String> OPTIONS =
      List.of("-g", "-implicit:class", "-Xprefer:source", "-XDstringConcat=inline");

  private static final String BROKEN = " does not compile, so nothing was run";

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final StandardJavaFileManager disk = compiler.getStandardFileManager(null, null, UTF_8);
  private final Map<String, byte[]> inputs = new TreeMap<>();
  private final List<SourceFile> sources = new ArrayList<>();
  private final SourceFile first;

  /** The classes of the first file, and their package. */
  private final Set<String> declared = new TreeSet<>();

  private String home = "";

  private Build(List<String> files) throws IOException {
    for (String file : files) {
      note(new File(file));
      sources.add(SourceFile.read(file));
    }
    first = sources.get(0);
  }

  /**
   * The result has the simulator of the model in the first file. Most models need only java.base,
   * and javac starts sooner without the JDK's other modules, so those are for a second try.
   */
  static BuiltModel of(List<String> files) throws IOException {
    BuiltModel model = new Build(files).compile(List.of("--limit-modules", "java.base"));
    return model.refusal().endsWith(BROKEN) ? new Build(files).compile(List.of()) : model;
  }

  private BuiltModel compile(List<String> limits) throws IOException {
    try (disk;
        OwnJar jar = OwnJar.open()) {
      if (jar != null) {
        disk.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of());
      }
      lookBesideFirst();
      MemoryFiles memory = new MemoryFiles(disk, jar);
      List<String> options = new ArrayList<>(OPTIONS);
      options.addAll(limits);
      StringWriter messages = new StringWriter();
      JavacTask task = (JavacTask) compiler.getTask(messages, memory, null, options, null, sources);
      task.setProcessors(List.of(new SojournProcessor()));
      task.addTaskListener(this);
      boolean compiles = task.call();
      for (String searched : memory.searched) {
        note(first.root(home).resolve(searched.replace('.', '/')).toFile());
      }
      Map<String, byte[]> outputs = memory.outputs();
      String prefix = home.isEmpty() ? "" : home + ".";
      List<String> models = new ArrayList<>(declared);
      models.removeIf(
          name -> !outputs.containsKey((prefix + name).replace('.', '/') + "Simulator.class"));
      if (models.contains(first.stem())) {
        models = List.of(first.stem());
      }
      String refusal = compiles ? refusal(models) : BROKEN;
      return refusal.isEmpty()
          ? new BuiltModel("" + messages, "", prefix + models.get(0) + "Simulator", outputs, inputs)
          : new BuiltModel("" + messages, first.getName() + refusal, "", Map.of(), Map.of());
    }
  }

  @Override
  public void started(TaskEvent event) {
    URI source = event.getKind() == TaskEvent.Kind.PARSE ? event.getSourceFile().toUri() : null;
    if (source != null && "file".equals(source.getScheme())) {
      note(Path.of(source).toFile());
    }
  }

  /** The first file is parsed before javac looks for any other, and its package says where to. */
  @Override
  public void finished(TaskEvent event) {
    if (event.getKind() == TaskEvent.Kind.PARSE
        && event.getSourceFile().toUri().equals(first.toUri())) {
      CompilationUnitTree unit = event.getCompilationUnit();
      home = Objects.toString(unit.getPackageName(), "");
      addClasses(unit.getTypeDecls());
      lookBesideFirst();
    }
  }

  private void lookBesideFirst() {
    try {
      disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of(first.root(home)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void note(File input) {
    try {
      inputs.putIfAbsent(input.getAbsolutePath(), BuiltModel.snapshot(input));
    } catch (IOException e) {
      // The compiler cannot read it either, and says so better.
    }
  }

  private void addClasses(List<? extends Tree> members) {
    for (Tree member : members) {
      if (member instanceof ClassTree type) {
        declared.add(type.getSimpleName().toString());
        addClasses(type.getMembers());
      }
    }
  }

  private static String refusal(List<String> models) {
    if (models.isEmpty()) {
      return " holds no model; annotate its class with @Model, or name the model's file first";
    }
    return models.size() == 1
        ? ""
        : " holds several models (" + Words.list(models) + "); name the file after the one to run";
  }
}
