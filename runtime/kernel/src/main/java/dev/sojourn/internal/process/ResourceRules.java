package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Schedule;
import dev.sojourn.internal.kernel.ScheduleClock;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import dev.sojourn.internal.station.Rule;
import org.jspecify.annotations.Nullable;

/** The attributes of a resource beyond its size, as they stand in this run. */
public final class ResourceRules {
  final Rule rule;
  final boolean preemptOnShrink;
  private final ComponentPath path;
  private final String shifts;
  private final @Nullable Sampler patience;

  public ResourceRules(
      ComponentPath path, Rule declared, String patience, String shifts, boolean preemptOnShrink) {
    this.path = path;
    Rule chosen = path.settings().choice("discipline", declared, Rule.values());
    rule = chosen == null ? declared : chosen;
    if (!suitsResource(rule)) {
      throw new BadInput(
          path.nameOf("discipline")
              + " is "
              + rule
              + ", but a resource never knows how long it will be held; choose from FIFO, LIFO,"
              + " RANDOM, PRIORITY, PREEMPTIVE");
    }
    Law law = path.settings().law("patience", patience, "");
    this.patience = law == null ? null : law.sampler(path.stream("patience"));
    this.shifts = path.settings().text("shifts", shifts);
    this.preemptOnShrink = path.settings().flag("preemptOnShrink", preemptOnShrink);
  }

  public static boolean suitsResource(Rule rule) {
    return !rule.ranksByWork() && rule != Rule.PS && rule != Rule.ROUND_ROBIN;
  }

  /** Whether all are served in order of arrival, and wait for as long as it takes. */
  boolean isPlain() {
    return rule == Rule.FIFO && !preemptOnShrink && patience == null;
  }

  boolean takesBack() {
    return preemptOnShrink || rule.preempts();
  }

  /** The shorter of the caller's time-out and the resource's own patience. */
  double patience(double timeout) {
    return patience == null
        ? timeout
        : Math.min(timeout, Wait.checked(path.nameOf("patience"), patience.next()));
  }

  /** Puts the resource on its shifts, if it has any, and returns the most units that they give. */
  int startShifts(ResourceNode<?> node) {
    if (shifts.isEmpty()) {
      return 0;
    }
    Schedule schedule = Schedule.of(path, "shifts", shifts, true);
    node.setServers((int) schedule.value(0));
    new ScheduleClock(path.detail("shifts"), schedule, value -> node.setServers((int) value));
    return (int) schedule.max();
  }
}
