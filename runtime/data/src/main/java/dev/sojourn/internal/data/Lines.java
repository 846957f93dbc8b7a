package dev.sojourn.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbered lines. The first few are kept, so that the layout is found without opening twice. */
final class Lines {
  static final int SAMPLE_ROWS = 100;
  private static final int SAMPLE_LINES = 20_000;

  /** A spreadsheet's failed formula starts like a comment, but stands for a row. */
  private static final Pattern FORMULA_ERROR =
      Pattern.compile("#(N/A|NV\\b|[A-Z/0]{3,8}[!?]|#{4,}[,;\t])");

  private final DataFile file;
  private final List<String> sample;
  private final @Nullable LineSource rest;
  private final boolean comments;
  private final long skipped;
  private long taken;

  Lines(DataFile file, LineSource decoder) {
    this.file = file;
    sample = new ArrayList<>();
    rest = decoder;
    comments = !file.option("comments").equals("no");
    skipped = file.option("skip").isEmpty() ? 0 : Long.parseLong(file.option("skip"));
    long toSkip = skipped;
    int rows = 0;
    int size = 0;
    while (rows < SAMPLE_ROWS && sample.size() < SAMPLE_LINES && size <= 2 * Decoder.LIMIT) {
      String line = decoder.line();
      if (line == null) {
        break;
      }
      if (toSkip-- <= 0) {
        sample.add(line);
        size += line.length();
        if (rows == 0 && !line.isBlank() && !isComment(line)) {
          file.startsWith(line);
        }
        rows += line.isBlank() || isComment(line) ? 0 : 1;
      }
    }
  }

  private Lines(Lines whole) {
    file = whole.file;
    sample = whole.sample;
    rest = null;
    comments = whole.comments;
    skipped = whole.skipped;
  }

  /** The first lines again, from the top. */
  Lines sample() {
    return new Lines(this);
  }

  @Nullable String next() {
    String line =
        taken < sample.size() ? sample.get((int) taken) : rest == null ? null : rest.line();
    taken += line == null ? 0 : 1;
    return line;
  }

  /** The number in the file of the line last returned. */
  long number() {
    return skipped + taken;
  }

  /** Whether any of the first lines holds the character. */
  boolean has(char c) {
    for (String line : sample) {
      if (line.indexOf(c) >= 0) {
        return true;
      }
    }
    return false;
  }

  boolean isComment(String line) {
    int start = 0;
    while (start < line.length() && line.charAt(start) == ' ') {
      start++;
    }
    if (!comments || start == line.length()) {
      return false;
    }
    return switch (line.charAt(start)) {
      case '#' -> !FORMULA_ERROR.matcher(line).region(start, line.length()).lookingAt();
      case ';' -> file.format() == DataFile.Format.SWF;
      case '/' -> line.startsWith("// ", start);
      case '`' -> line.startsWith("```", start);
      case 's' -> line.length() == 5 && line.startsWith("sep="); // A hint for Excel.
      default -> false;
    };
  }
}
