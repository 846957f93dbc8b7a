package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Alternation;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.solve.audit.Refusal;
import java.util.List;
import java.util.Map;

/** The periods of an on-off source, or the up and down times of a station. */
final class OnOffState implements StateComponent {
  private final Clock clock;
  private final Alternation periods;
  private final Delay on;
  private final Delay off;
  private int phase;

  OnOffState(Clock clock, Alternation periods, boolean markov) {
    this.clock = clock;
    this.periods = periods;
    on = Delay.of(clock.name(), periods.law(true), markov);
    off = Delay.of(clock.name(), periods.law(false), markov);
    if (on.isImmediate() || off.isImmediate()) {
      throw new Refusal(clock.name() + " has periods of no length; give both kinds a mean above 0");
    }
  }

  private Delay delay() {
    return periods.isOn() ? on : off;
  }

  @Override
  public void save(StateCode out, Markers markers) {
    out.put(periods.isOn() ? 1 : 0);
    out.put(clock.due() < Clock.NEVER ? markers.phase(delay(), clock.due()) : 0);
  }

  @Override
  public void restore(StateCode in, Timing timing) {
    boolean isOn = in.take() == 1;
    phase = in.takeInt();
    periods.restore(isOn, timing.residual(isOn ? on : off, phase));
  }

  @Override
  public void activities(List<Activity> active) {
    active.add(new Activity(clock, clock.event(), delay(), phase, 1, 1));
  }

  @Override
  public void label(Map<String, String> parts) {
    parts.put(clock.name(), periods.period(periods.isOn()));
    if (on.hasPhases() || off.hasPhases()) {
      parts.put(clock.path().nameOf("phase"), Integer.toString(phase + 1));
    }
  }
}
