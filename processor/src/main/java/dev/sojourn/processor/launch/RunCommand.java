package dev.sojourn.processor.launch;

import dev.sojourn.internal.cli.option.HelpOption;
import dev.sojourn.internal.cli.page.CommandText;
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
    int count = 1;
    while (count < words.size() && words.get(count).endsWith(".java")) {
      count++;
    }
    List<String> files = words.subList(0, count);
    BuiltModel model = build(files);
    err.print(model.messages());
    err.flush();
    if (!model.refusal().isEmpty()) {
      throw new BadInput(model.refusal());
    }
    Class<?> simulator = model.loader().loadClass(model.simulator());
    Object options = words.subList(files.size(), words.size()).toArray(new String[0]);
    System.setProperty(CommandText.RUN_FILES, String.join("\n", files));
    Thread.currentThread().setContextClassLoader(simulator.getClassLoader());
    try {
      simulator.getMethod("main", String[].class).invoke(null, options);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause());
    }
    return 0;
  }

  private static BuiltModel build(List<String> files) throws IOException {
    for (String file : files) {
      SourceFile.read(file);
    }
    BuildCache cache = BuildCache.open();
    BuiltModel model = cache == null ? null : cache.find(files);
    if (model != null) {
      return model;
    }
    model = CompilerJvm.compile(files, cache);
    if (model == null) {
      model = Build.of(files);
    }
    if (cache != null && model.refusal().isEmpty()) {
      cache.keep(files, model);
    }
    return model;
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
