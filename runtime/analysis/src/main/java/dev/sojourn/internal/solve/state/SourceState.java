package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.SourceClock;
import java.util.List;
import java.util.Map;

/** A declared source: whether it is active, in which phase, and how much of its limit is used. */
final class SourceState implements StateComponent {
  private final SourceClock source;
  private final Delay delay;
  private final boolean limited;
  private int phase;

  SourceState(SourceClock source, Delay delay) {
    this.source = source;
    this.delay = delay;
    limited = source.limit() < Long.MAX_VALUE;
  }

  @Override
  public void save(StateCode out, Markers markers) {
    out.put(source.isActive() ? 1 + markers.phase(delay, source.residual()) : 0);
    if (limited) {
      out.put(source.firings());
    }
  }

  @Override
  public void restore(StateCode in, Timing timing) {
    phase = in.takeInt() - 1;
    source.restore(limited ? in.take() : 0, phase < 0 ? Double.NaN : timing.residual(delay, phase));
  }

  @Override
  public boolean isImmediate(Clock clock) {
    return clock == source && delay.isImmediate();
  }

  @Override
  public void resume() {
    source.refresh();
  }

  @Override
  public void activities(List<Activity> active) {
    if (phase >= 0) {
      active.add(new Activity(source, source.name(), delay, phase, source.currentSpeed(), 1));
    }
  }

  @Override
  public void label(Map<String, String> parts) {
    if (limited && (!delay.isImmediate() || source.firings() < source.limit())) {
      parts.put(source.path().nameOf("count"), Long.toString(source.firings()));
    }
    if (delay.hasPhases()) {
      parts.put(source.path().nameOf("phase"), Integer.toString(phase + 1));
    }
  }
}
