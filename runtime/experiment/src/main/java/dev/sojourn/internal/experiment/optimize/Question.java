package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.InputException;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.fault.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** What an optimization is asked, as the user wrote it. */
public final class Question {
  private static final double USUAL_TOLERANCE = 0.01;

  @Nullable String objective;
  boolean maximize;
  final Map<String, String> ranges = new LinkedHashMap<>();
  final Map<String, List<String>> lists = new LinkedHashMap<>();
  final List<String> constraints = new ArrayList<>();
  Tolerance tolerance = new Tolerance(USUAL_TOLERANCE, true);

  /** Told the best design so far and the share of the work that is done, a few times a second. */
  public @Nullable ObjDoubleConsumer<String> progress;

  /** The varied parameters, in the order given. */
  final List<String> varied = new ArrayList<>();

  void objective(String text, boolean greatest) {
    if (objective != null && !(objective.equals(text) && maximize == greatest)) {
      throw new InputException(
          "there are two objectives, "
              + objective
              + " and "
              + text
              + "; keep one, and make the other a constraint with --subject-to");
    }
    objective = text;
    maximize = greatest;
  }

  /** Varies a parameter over {@code a,b,c}, {@code from:to:step} or {@code from:to}. */
  void over(String name, String values) {
    vary(name);
    ranges.put(name, values);
  }

  void over(String name, List<String> values) {
    vary(name);
    lists.put(name, values);
  }

  void tolerance(double size, boolean relative) {
    if (!(size > 0 && size < (relative ? 1 : Double.POSITIVE_INFINITY))) {
      throw new InputException(
          "the tolerance is "
              + (relative ? Digits.percent(size, 6) : Words.number(size))
              + ", but must be above 0 and "
              + (relative ? "below 100%" : "finite")
              + "; give the least difference that matters, such as 0.5 or 1%");
    }
    tolerance = new Tolerance(size, relative);
  }

  /** Whether any part of a question has been given. */
  public boolean isAsked() {
    return objective != null || !varied.isEmpty() || !constraints.isEmpty();
  }

  private void vary(String name) {
    if (varied.contains(name)) {
      throw new InputException(name + " is given to --over twice; give all of its values at once");
    }
    varied.add(name);
  }
}
