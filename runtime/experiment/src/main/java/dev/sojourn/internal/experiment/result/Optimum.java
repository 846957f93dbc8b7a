package dev.sojourn.internal.experiment.result;

import dev.sojourn.Results;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What an optimization found, and how.
 *
 * @param question such as "minimize cost subject to fill>=0.95"
 * @param objective the name of what was minimized or maximized
 * @param limits the constraints on metrics
 * @param best null if nothing met the constraints
 * @param guarantee one or two sentences on what can be relied on
 * @param finalists the best first, and then the runners-up, as the ranking saw them
 * @param progress the best so far, against the replications spent
 * @param failures why each design that failed or was unstable dropped out, by its label
 * @param designs how many were run
 * @param replications in all, those of the last estimate too
 */
public record Optimum(
    String question,
    String objective,
    List<StatedLimit> limits,
    Strategy strategy,
    Ending ending,
    @Nullable PointResult best,
    String guarantee,
    List<Results.Finalist> finalists,
    List<Milestone> progress,
    Map<String, String> failures,
    int designs,
    long replications,
    long events,
    double seconds) {

  /** A constraint on a metric; {@code text} is as the user wrote it. */
  public record StatedLimit(String text, String metric, double bound) {}

  /** How the finalists were found. */
  public enum Strategy {
    RANKING,
    BISECTION,
    R_SPLINE,
    ASTRO_DF;

    public boolean isSearch() {
      return this == R_SPLINE || this == ASTRO_DF;
    }

    /** As JSON spells it. */
    public String word() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** Why the work ended. Unless it is finished, the best is only the best so far. */
  public enum Ending {
    FINISHED,
    BUDGET,
    INTERRUPTED
  }

  /**
   * The design in the lead after so many replications.
   *
   * @param objective its estimate then, which is biased in its favour
   * @param feasible whether it seemed to meet the constraints
   */
  public record Milestone(
      long runs, Map<String, String> params, double objective, boolean feasible) {}
}
