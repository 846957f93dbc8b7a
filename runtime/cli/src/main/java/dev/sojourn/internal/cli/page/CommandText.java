package dev.sojourn.internal.cli.page;

import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** A command as a POSIX shell would take it. */
public final class CommandText {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  /** The system property in which {@code sojourn.jar run} leaves its files, one on each line. */
  public static final String RUN_FILES = "sojourn.run.files";

  private CommandText() {}

  /** The command that is running a simulator, the way that its user started it. */
  public static String ofSimulator(Class<?> simulator, List<String> arguments) {
    List<String> files = System.getProperty(RUN_FILES, "").lines().toList();
    return of(
        files.isEmpty()
            ? "java -cp sojourn.jar:. " + simulator.getName()
            : of("java -jar sojourn.jar run", files),
        arguments);
  }

  /** The command that is running one of the jar's own tools. */
  public static String ofTool(CommandSpec spec) {
    List<String> arguments = spec.root().commandLine().getParseResult().originalArgs();
    return of("java -jar sojourn.jar", arguments);
  }

  public static String of(String start, List<String> arguments) {
    StringBuilder text = new StringBuilder(start);
    for (String word : arguments) {
      text.append(' ')
          .append(PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'");
    }
    return text.toString();
  }
}
