package dev.sojourn.processor.compilers;

import java.util.Locale;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * A message of any compiler.
 *
 * @param file its name without a folder; empty for a message about no file
 * @param kind "error", "warning" or "note"
 */
public record Finding(String file, long line, long column, String kind, String text) {
  public static Finding of(Diagnostic<? extends JavaFileObject> found) {
    return new Finding(
        found.getSource() == null ? "" : found.getSource().getName().replaceAll(".*[/\\\\]", ""),
        found.getLineNumber(),
        found.getColumnNumber(),
        switch (found.getKind()) {
          case ERROR -> "error";
          case WARNING, MANDATORY_WARNING -> "warning";
          default -> "note";
        },
        found.getMessage(Locale.ROOT));
  }

  public boolean isError() {
    return kind.equals("error");
  }

  /** Whether it is Sojourn's, and not the compiler's own. */
  public boolean isOurs() {
    return text.matches("(?s)\\[[A-Z]\\w+] .*");
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column + ": " + kind + ": " + text;
  }
}
