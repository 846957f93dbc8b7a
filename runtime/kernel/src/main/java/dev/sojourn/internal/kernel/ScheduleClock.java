package dev.sojourn.internal.kernel;

import java.util.function.DoubleConsumer;

/** The source that fires where one span of a schedule meets the next. */
public final class ScheduleClock extends Clock {
  private final Schedule schedule;
  private final DoubleConsumer onChange;
  private long span;
  private boolean late;

  /** The owner starts at {@code schedule.value(0)} by itself, and is told each later value. */
  public ScheduleClock(ComponentPath path, Schedule schedule, DoubleConsumer onChange) {
    super(path, Phase.SCHEDULE);
    this.schedule = schedule;
    this.onChange = onChange;
    setDue(kernel.dueAt(schedule.end(0)));
  }

  @Override
  public void fire() {
    span++;
    late |= kernel.fellDue() < kernel.now();
    setDue(kernel.dueAt(schedule.end(span)));
    onChange.accept(schedule.value(span));
  }

  /** The greatest value from now on. */
  public double mostToCome() {
    return schedule.maxFrom(span);
  }

  /** Whether the end of a span so far has had to wait for the end of a step. */
  boolean isLate() {
    return late;
  }

  /** The mean length of the spans so far. */
  double meanSpan() {
    return schedule.end(span) / (double) (span + 1);
  }

  @Override
  protected boolean isBackground() {
    return true;
  }
}
