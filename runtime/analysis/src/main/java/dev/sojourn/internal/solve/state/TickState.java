package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.solve.audit.Refusal;
import java.util.List;
import java.util.Map;

/** A tick handler: a source that is always active, with the step as its constant law. */
final class TickState implements StateComponent {
  private final Clock tick;
  private final Delay delay;

  TickState(Clock tick, boolean markov) {
    if (markov) {
      throw new Refusal(
          tick.name()
              + " is an @OnTick method, but a Markov model has no constant delays; write it as a"
              + " @Source with the law exp");
    }
    this.tick = tick;
    delay = Delay.constant(tick.path().kernel().setup().step());
  }

  @Override
  public void save(StateCode out, Markers markers) {}

  @Override
  public void restore(StateCode in, Timing timing) {
    // Every activity takes its turn in the count of residuals, though this one is never put back.
    timing.residual(delay, 0);
  }

  @Override
  public void activities(List<Activity> active) {
    active.add(new Activity(tick, tick.name(), delay, 0, 1, 1));
  }

  @Override
  public void label(Map<String, String> parts) {}
}
