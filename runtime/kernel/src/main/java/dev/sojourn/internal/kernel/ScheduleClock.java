package dev.sojourn.internal.kernel;

import dev.sojourn.internal.schedule.Schedule;
import java.util.function.DoubleConsumer;

/** The source that fires where one span of a schedule meets the next. */
public final class ScheduleClock extends Clock {
  private final Schedule schedule;
  private final DoubleConsumer onChange;
  private Schedule.Span span;
  private long spans = 1;
  private boolean late;

  /** The owner starts at the first value by itself, and is told each later value. */
  public ScheduleClock(ComponentPath path, Schedule schedule, DoubleConsumer onChange) {
    super(path, Phase.SCHEDULE);
    this.schedule = schedule;
    this.onChange = onChange;
    span = schedule.first();
    setDue(kernel.dueAt(span.end()));
  }

  @Override
  public void fire() {
    span = schedule.after(span);
    spans++;
    late |= kernel.fellDue() < kernel.now();
    setDue(kernel.dueAt(span.end()));
    onChange.accept(span.value());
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
    return span.end() / (double) spans;
  }

  @Override
  protected boolean isBackground() {
    return true;
  }
}
