package dev.sojourn.internal.cli.page;

import java.util.List;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;

/** A command as a POSIX shell would take it. */
public final class CommandText {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  private CommandText() {}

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
