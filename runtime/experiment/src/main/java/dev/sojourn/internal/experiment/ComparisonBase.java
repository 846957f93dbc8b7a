package dev.sojourn.internal.experiment;

import dev.sojourn.internal.experiment.plan.Lists;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Runner;
import dev.sojourn.internal.experiment.store.Journal;
import dev.sojourn.internal.fault.BadInput;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the point of a sweep that the others are compared with. */
final class ComparisonBase {
  private static final long TRIAL_SEED = 5_000_000;
  private static final Pattern BEST = Pattern.compile("(min|max):(.+)");
  private static final byte VERSION = 1;

  private ComparisonBase() {}

  /** The place in the sweep of the base that the plan names. */
  static int of(Plan plan, Runner runner, @Nullable Journal journal) {
    String text = plan.comparedWith;
    Matcher best = BEST.matcher(text);
    if (text.isEmpty()) {
      return 0;
    } else if (!best.matches()) {
      return named(plan.sweep, text);
    }
    for (byte[] kept : journal == null ? List.<byte[]>of() : journal.runs()) {
      if (kept[0] == VERSION) {
        return ByteBuffer.wrap(kept).getInt(1);
      }
    }
    int base = best(plan, runner, best.group(2), best.group(1).equals("max") ? -1 : 1);
    if (journal != null && !Thread.currentThread().isInterrupted()) {
      journal.addRuns(ByteBuffer.allocate(1 + Integer.BYTES).put(VERSION).putInt(base).array());
    }
    return base;
  }

  /**
   * A base that was picked for its luck would make the others look worse, so other seeds pick it.
   */
  private static int best(Plan plan, Runner runner, String metric, int sign) {
    Plan trial = plan.measuringOnly(List.of(metric));
    trial.sweep = plan.sweep;
    trial.seed += TRIAL_SEED;
    trial.progress = plan.progress;
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (PointResult point : new Engine(trial, runner).run().details()) {
      double value = sign * point.mean(metric);
      if (value < least) {
        best = point.index;
        least = value;
      }
    }
    return best;
  }

  private static int named(Sweep sweep, String text) {
    Map<String, String> wanted = text.contains("=") ? Lists.settings("--compare", text) : Map.of();
    List<Integer> found = new ArrayList<>();
    for (int point = 0; point < sweep.size(); point++) {
      Map<String, String> values = sweep.at(point);
      if (wanted.isEmpty()
          ? text.equals(sweep.name(point)) || (text.equals("default") && values.isEmpty())
          : wanted.entrySet().stream()
              .allMatch(each -> isSame(each.getValue(), values.get(each.getKey())))) {
        found.add(point);
      }
    }
    if (found.size() == 1) {
      return found.get(0);
    } else if (found.isEmpty()
        && text.matches("[1-9]\\d{0,6}")
        && Integer.parseInt(text) <= sweep.size()) {
      return Integer.parseInt(text) - 1;
    }
    throw new BadInput(
        "the base of the comparison is \""
            + text
            + (found.isEmpty()
                ? "\", which is no point"
                : "\", which fits " + found.size() + " points")
            + "; give a number from 1 to "
            + sweep.size()
            + ", a scenario's name, one point's values, as in '"
            + Sweep.label(sweep.at(sweep.size() - 1))
            + "', or the best as min:METRIC or max:METRIC");
  }

  /** A sweep writes 0.50 as 0.5. */
  private static boolean isSame(String one, @Nullable String other) {
    try {
      return other != null
          && (one.equals(other) || new BigDecimal(one).compareTo(new BigDecimal(other)) == 0);
    } catch (NumberFormatException text) {
      return false;
    }
  }
}
