package dev.sojourn.processor.read;

import dev.sojourn.processor.scheme.PathStep.Index;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A name with perhaps an index: {@code x}, {@code x[2]}, {@code x[i]} or {@code x[i+1]}. */
record Indexed(String name, Index index, int value) {
  static final String FORMS = "is not of the form name, name[2], name[i] or name[i+1]";

  private static final Pattern FORM =
      Pattern.compile("([^\\[\\]]+)(?:\\[(?:(\\d{1,9})|(i)([+-]\\d{1,9})?)])?");

  static @Nullable Indexed parse(String text) {
    Matcher parts = FORM.matcher(text.replace(" ", ""));
    if (!parts.matches()) {
      return null;
    }
    Index index =
        parts.group(2) != null ? Index.FIXED : parts.group(3) != null ? Index.RELATIVE : Index.NONE;
    String number = parts.group(index == Index.FIXED ? 2 : 4);
    return new Indexed(parts.group(1), index, number == null ? 0 : Integer.parseInt(number));
  }
}
