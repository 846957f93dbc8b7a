package dev.sojourn.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The Standard Workload Format of the Parallel Workloads Archive: 18 numbers for each job. */
final class WorkloadFormat {
  private static final List<String> NAMES =
      List.of(
          ("job submit wait run procs cpu memory requestedProcs requestedTime requestedMemory"
                  + " status user group executable queue partition precedingJob thinkTime")
              .split(" ", -1));
  private static final Set<String> TIMES =
      Set.of("submit", "wait", "run", "cpu", "requestedTime", "thinkTime");

  private WorkloadFormat() {}

  /** Whether a file of this name that starts with this line is such a log. */
  static boolean starts(String name, String line) {
    return name.matches("(?i).*\\.swf(\\.gz)?")
        || line.matches("\\s*;\\s*(Version|Computer)\\s*:[^;]*");
  }

  /** Whether the column is in seconds, by the standard. */
  static boolean isTime(int column) {
    return column >= 0 && TIMES.contains(NAMES.get(column));
  }

  static TableShape shape(DataFile file, Lines lines) {
    Splitter splitter = new Splitter(file, lines, Separator.SPACE);
    List<List<String>> sample = new ArrayList<>();
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (!line.isBlank() && !lines.isComment(line)) {
        sample.add(splitter.split(line));
      }
    }
    return TableShape.of(Separator.SPACE, sample.isEmpty() ? List.of() : NAMES, sample);
  }
}
