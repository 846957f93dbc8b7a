package dev.sojourn.internal.observe;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.result.Findings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the HTML report. The command line's module provides it, as a service. */
public interface Reporter {
  /**
   * The whole page.
   *
   * @param recording of the first replication; null if the run was interrupted before it
   * @param story null unless an entity was followed
   * @param arguments those of the command line; null for an experiment that was run from Java
   */
  String page(
      Plan plan,
      Findings findings,
      @Nullable Recording recording,
      @Nullable StoryLines story,
      @Nullable List<String> arguments);
}
