package dev.sojourn.internal.cli;

import dev.sojourn.InputException;
import dev.sojourn.ModelException;
import dev.sojourn.internal.bind.PublicErrors;
import dev.sojourn.internal.fault.Words;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs a command, and turns whatever goes wrong into a message and an exit code. */
public final class Shell {
  public static final int MODEL_FAILED = 1;
  public static final int BAD_INPUT = 2;
  public static final int INTERRUPTED = 130;

  private Shell() {}

  /** A standard stream of the process. It is UTF-8 everywhere, as JSON must be. */
  public static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8)),
        true);
  }

  /** Parses the arguments and calls the last command that they name. */
  static int execute(CommandLine line, String[] args, PrintWriter out, PrintWriter err) {
    GroupedHelp.apply(lenient(line).setOut(out).setErr(err));
    try {
      ParseResult parsed = line.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      List<CommandLine> commands = parsed.asCommandLineList();
      return call(commands.get(commands.size() - 1).getCommand(), out, err);
    } catch (ParameterException e) {
      return explain(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** An argument may start with {@code @}, and the last of an option's values wins. */
  static CommandLine lenient(CommandLine line) {
    return line.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
  }

  /** Calls a command whose arguments are already read. */
  public static int call(Object command, PrintWriter out, PrintWriter err) {
    try {
      Object code = 0;
      if (command instanceof Callable<?> callable) {
        code = callable.call();
      } else {
        ((Runnable) command).run();
      }
      if (out.checkError()) {
        err.println("error: the results could not be written to standard output");
        return BAD_INPUT;
      }
      return code instanceof Integer number ? number : 0;
    } catch (Exception | Error e) {
      return explain(e, err);
    } finally {
      err.flush();
    }
  }

  private static int explain(Throwable thrown, PrintWriter err) {
    Throwable fault = thrown instanceof RuntimeException e ? PublicErrors.published(e) : thrown;
    if (fault instanceof ParameterException usage) {
      err.println("error: " + usageError(usage));
      err.println("Run with --help to see the options.");
      return BAD_INPUT;
    } else if (fault instanceof InputException || fault instanceof ModelException) {
      err.println("error: " + fault.getMessage());
      return fault instanceof InputException ? BAD_INPUT : MODEL_FAILED;
    } else if (fault instanceof IOException || fault instanceof UncheckedIOException) {
      err.println("error: a file could not be read or written: " + fault.getMessage());
      return BAD_INPUT;
    } else if (fault instanceof OutOfMemoryError) {
      err.println(
          "error: memory ran out; ask for fewer metrics, points or threads, or give java more with -Xmx");
    } else {
      StackTraceElement[] frames = fault.getStackTrace();
      err.println("error: unexpected " + fault + (frames.length == 0 ? "" : ", in " + frames[0]));
    }
    return MODEL_FAILED;
  }

  private static String usageError(ParameterException usage) {
    if (!(usage instanceof UnmatchedArgumentException unmatched)
        || unmatched.getUnmatched().isEmpty()) {
      return String.valueOf(usage.getMessage());
    }
    String word = unmatched.getUnmatched().get(0).split("=", 2)[0];
    CommandSpec spec = usage.getCommandLine().getCommandSpec();
    Set<String> known = new TreeSet<>(spec.optionsMap().keySet());
    known.addAll(spec.subcommands().keySet());
    known.addAll(spec.userObject() instanceof SimulateCommand ? Main.COMMANDS : List.of());
    if (spec.userObject() instanceof SimulateCommand && Main.COMMANDS.contains(word)) {
      return "\"" + word + "\" is a command, so it must come before the options";
    }
    Optional<String> nearest = Words.nearest(word, known);
    return (word.startsWith("-")
            ? "no option is named \"" + word
            : "unexpected argument \"" + unmatched.getUnmatched().get(0))
        + "\""
        + (nearest.isPresent() ? "; did you mean \"" + nearest.get() + "\"?" : "");
  }
}
