package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;

/**
 * Ends a source's firings. It follows the source in a tie, so one due exactly then still happens.
 */
final class ClosingClock extends Clock {
  private final SourceClock source;

  ClosingClock(SourceClock source, double until) {
    super(source.path.detail("until"), Phase.TICK);
    if (until < 0) {
      throw new BadInput(name() + " is " + Words.number(until) + ", but must be 0 or more");
    }
    this.source = source;
    order = source.order;
    setDue(kernel.dueAt(until + 0.0));
  }

  @Override
  public void fire() {
    kernel.uncount();
    source.close();
    setDue(NEVER);
  }

  @Override
  protected boolean isBackground() {
    return true;
  }
}
