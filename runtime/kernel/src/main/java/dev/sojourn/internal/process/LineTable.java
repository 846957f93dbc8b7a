package dev.sojourn.internal.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Maps the lines of a state machine back to the user's. Its text is the generated class's name, the
 * user's methods as {@code class,method,file}, and rows such as {@code 57=1:20,0:12}: generated
 * line 57 is line 20 of method 1, inlined at line 12 of method 0. Semicolons separate the three
 * parts, and slashes their items.
 */
final class LineTable {
  private static final int MOST_CAUSES = 8;

  private final String generated;
  private final Map<Integer, List<StackTraceElement>> origins = new HashMap<>();

  LineTable(String text) {
    String[] parts = text.split(";", -1);
    generated = parts[0];
    String[] methods = parts[1].split("/", -1);
    for (String row : parts[2].isEmpty() ? new String[0] : parts[2].split("/", -1)) {
      String[] numbers = row.split("[=,:]", -1);
      List<StackTraceElement> frames = new ArrayList<>();
      for (int i = 1; i < numbers.length; i += 2) {
        String[] method = methods[Integer.parseInt(numbers[i])].split(",", 3);
        int line = Integer.parseInt(numbers[i + 1]);
        frames.add(new StackTraceElement(method[0], method[1], method[2], line));
      }
      origins.put(Integer.parseInt(numbers[0]), frames);
    }
  }

  /** Gives an exception, and its causes, the frames that the user's own method would have. */
  void retrace(Throwable thrown) {
    Throwable link = thrown;
    for (int depth = 0; link != null && depth < MOST_CAUSES; depth++, link = link.getCause()) {
      List<StackTraceElement> frames = new ArrayList<>();
      for (StackTraceElement frame : link.getStackTrace()) {
        List<StackTraceElement> origin = origins.get(frame.getLineNumber());
        if (!frame.getClassName().equals(generated)) {
          frames.add(frame);
        } else if (origin != null) {
          // A lambda's callers are whoever runs it, and not those of the method that made it.
          frames.addAll(
              frame.getMethodName().startsWith("lambda$") ? origin.subList(0, 1) : origin);
        }
      }
      link.setStackTrace(frames.toArray(new StackTraceElement[0]));
    }
  }
}
