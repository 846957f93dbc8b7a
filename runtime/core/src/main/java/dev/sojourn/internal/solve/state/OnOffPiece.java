package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.Modulation.OnOff;
import dev.sojourn.internal.solve.audit.Refusal;
import java.util.List;
import java.util.Map;

/** The periods of an on-off source. */
final class OnOffPiece implements Piece {
  private final OnOff periods;
  private final Delay on;
  private final Delay off;
  private int phase;

  OnOffPiece(OnOff periods, boolean markov) {
    this.periods = periods;
    on = Delay.of(periods.name(), periods.law(true), markov);
    off = Delay.of(periods.name(), periods.law(false), markov);
    if (on.isImmediate() || off.isImmediate()) {
      throw new Refusal(periods.name() + " has periods of no length; remove on and off");
    }
  }

  private Delay delay() {
    return periods.isOn() ? on : off;
  }

  @Override
  public void save(Code out, Markers markers) {
    out.put(periods.isOn() ? 1 : 0);
    out.put(periods.due() < OnOff.NEVER ? markers.phase(delay(), periods.due()) : 0);
  }

  @Override
  public void restore(Code in, Timing timing) {
    boolean isOn = in.take() == 1;
    phase = in.takeInt();
    periods.restore(isOn, timing.residual(isOn ? on : off, phase));
  }

  @Override
  public void activities(List<Activity> active) {
    active.add(new Activity(periods, periods.name(), delay(), phase, 1, 1));
  }

  @Override
  public void label(Map<String, String> parts) {
    parts.put(periods.name(), periods.isOn() ? "on" : "off");
    if (on.hasPhases() || off.hasPhases()) {
      parts.put(periods.site().nameOf("phase"), Integer.toString(phase + 1));
    }
  }
}
