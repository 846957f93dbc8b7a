package dev.sojourn.internal.table;

/** One factor of the speed at which a residual runs down. */
public sealed interface SpeedFactor
    permits MethodName, Timetable, SpeedFactor.Periods, SpeedFactor.Slowdown {
  /** 1 for a period drawn from one law, then 0 for a period drawn from the other. */
  record Periods(String on, String off) implements SpeedFactor {}

  /** The factors that the kernel keeps itself. */
  enum Slowdown implements SpeedFactor {
    SHARED,
    SHARED_BY_RANK,
    PREEMPTED,
    SUSPENDED
  }
}
