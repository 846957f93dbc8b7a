package dev.sojourn.processor.launch;

import dev.sojourn.internal.cli.option.HelpOption;
import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Compiles a model and hands the rest of the command line to its simulator. */
@Command(
    name = "run",
    customSynopsis =
        "java -jar sojourn.jar run MODEL.java [MORE.java...] [describe | solve] [options]",
    description = "Compile a model and run it. For its options, put --help after the file.")
final class RunCommand implements Callable<Integer> {
  @Mixin final HelpOption help = new HelpOption();

  @Parameters(hidden = true)
  List<String> words = new ArrayList<>();

  private final PrintWriter err;

  RunCommand(PrintWriter err) {
    this.err = err;
  }

  @Override
  public Integer call() throws IOException, ReflectiveOperationException {
    if (words.isEmpty()) {
      throw new BadInput("run needs the file of a model, as in: run Multiplexer.java");
    }
    requireCompiler();
    List<SourceFile> files = new ArrayList<>(List.of(SourceFile.read(words.get(0))));
    while (files.size() < words.size() && words.get(files.size()).endsWith(".java")) {
      files.add(SourceFile.read(words.get(files.size())));
    }
    Class<?> simulator = new Build(files, err).simulator();
    Object options = words.subList(files.size(), words.size()).toArray(new String[0]);
    Thread.currentThread().setContextClassLoader(simulator.getClassLoader());
    try {
      simulator.getMethod("main", String[].class).invoke(null, options);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    }
    return 0;
  }

  /** A trimmed runtime lacks even javax.tools, so this class must not mention it. */
  private static void requireCompiler() {
    boolean isJdk = ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    if (!isJdk) {
      throw new BadInput(
          "run needs a Java compiler, and the Java in "
              + System.getProperty("java.home")
              + " has none; install a JDK, version 17 or later");
    }
  }
}
