package dev.sojourn.internal.solve.explore;

import java.util.Map;
import java.util.stream.Collectors;

/** States in words. */
public final class Labels {
  private static final int LONGEST = 200;

  private Labels() {}

  /** Such as "link=3 up=1". */
  public static String text(Map<String, String> parts) {
    return parts.isEmpty()
        ? "-"
        : parts.entrySet().stream()
            .map(part -> part.getKey() + "=" + part.getValue())
            .collect(Collectors.joining(" "));
  }

  /** The same in braces, and cut short for a message. */
  public static String brief(Map<String, String> parts) {
    String text = text(parts);
    return "{" + (text.length() > LONGEST ? text.substring(0, LONGEST) + " ..." : text) + "}";
  }
}
