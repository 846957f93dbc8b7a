package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import dev.sojourn.internal.schedule.Schedule;
import dev.sojourn.internal.schedule.ScheduleReader;
import java.util.Objects;

/** Time-of-day rates and on-off periods: further sources, which set the speed of the first. */
public final class Modulation {
  private Modulation() {}

  /** Runs a source's residual down at the scheduled rate, which is exact across boundaries. */
  static void rates(SourceClock source, String declared) {
    Schedule schedule =
        source.path.settings().schedule("rates", declared, ScheduleReader.Kind.RATES);
    if (schedule.max() == 0) {
      throw new BadInput(source.path.nameOf("rates") + " are all 0; give one span a rate above 0");
    }
    source.setRateFactor(schedule.first().value());
    new ScheduleClock(
        source.path.detail("rates"),
        schedule,
        rate -> {
          source.setRateFactor(rate);
          source.refresh();
        });
  }

  /** Freezes a source during off periods. It starts with an on period. */
  static void onOff(SourceClock source, String on, String off) {
    new OnOff(source, on, off);
  }

  /** The source that ends each period. */
  public static final class OnOff extends Clock implements Alternation {
    private final SourceClock source;
    private final Law onLaw;
    private final Law offLaw;
    private final Sampler on;
    private final Sampler off;
    private boolean isOn = true;

    OnOff(SourceClock source, String declaredOn, String declaredOff) {
      // It follows the source in a tie, so a firing at the very end of an on period belongs to it.
      super(source.path.detail("onOff"), Phase.TICK);
      this.source = source;
      order = source.order;
      onLaw = Objects.requireNonNull(source.path.settings().law("on", declaredOn, ""));
      offLaw = Objects.requireNonNull(source.path.settings().law("off", declaredOff, ""));
      on = onLaw.sampler(source.path.stream("on"));
      off = offLaw.sampler(source.path.stream("off"));
    }

    @Override
    protected void begin() {
      Sampler period = isOn ? on : off;
      setDue(period.ended() ? NEVER : kernel.dueAgainIn(checkedDelay(period.next())));
    }

    @Override
    public void fire() {
      isOn = !isOn;
      source.setGate(isOn);
      source.refresh();
      begin();
    }

    @Override
    public Law law() {
      return law(isOn);
    }

    @Override
    public Law law(boolean whileOn) {
      return whileOn ? onLaw : offLaw;
    }

    @Override
    public String period(boolean whileOn) {
      return whileOn ? "on" : "off";
    }

    @Override
    public boolean isOn() {
      return isOn;
    }

    /** The source sees it when it is next refreshed. */
    @Override
    public void restore(boolean wasOn, double residual) {
      isOn = wasOn;
      source.setGate(isOn);
      setDue(kernel.dueIn(residual));
    }

    @Override
    protected boolean isBackground() {
      return true;
    }
  }
}
