package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Sampler;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.table.Condition;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.SpeedFactor;
import dev.sojourn.internal.table.Timetable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A declared source. Its routine starts with {@link #spend}. One with no guard and no speed then
 * ends with {@link #rearm}; any other is brought up to date by {@link #refresh}.
 */
public abstract class SourceClock extends ResidualClock implements Metered, Adjustable {
  /** Null when a method of the model, or a file, gives the delays. */
  protected @Nullable Sampler sampler;

  private final @Nullable Stream stream;
  private @Nullable Law law;
  private long limit;
  private final double until;
  private final boolean hasGuard;
  private boolean lawEnds;
  private long firings;
  private boolean active;
  private boolean spent;
  private double rateFactor = 1;
  private boolean gateOpen = true;

  // The kernel only stores the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected SourceClock(ComponentPath path, SourceRow row) {
    super(path, Phase.SOURCE);
    law = row.law() instanceof LawText text ? path.settings().dist(text) : null;
    limit = path.settings().whole("limit", row.limit(), 0, Long.MAX_VALUE);
    hasGuard = row.guard() != Condition.ALWAYS;
    stream = law == null ? null : path.stream();
    sampler = law == null || stream == null ? null : law.sampler(stream);
    lawEnds = law != null && law.ends();
    setOrder(row.order());
    kernel.measure(this);
    boolean closes = row.until() < NEVER || path.settings().isSet("until");
    until = closes ? path.settings().time("until", row.until()) : NEVER;
    if (until < NEVER) {
      new ClosingClock(this, until);
    }
    for (SpeedFactor factor : row.speed()) {
      if (factor instanceof Timetable rates) {
        Modulation.rates(this, rates.text());
      } else if (factor instanceof SpeedFactor.Periods periods) {
        Modulation.onOff(this, periods.on(), periods.off());
      }
    }
  }

  /** A new residual. */
  protected abstract double draw();

  /** Whether the source belongs to Active(x). */
  public boolean when() {
    return true;
  }

  /** C(α, x), as the model gives it. */
  public double speed() {
    return 1;
  }

  /** Whether there is another value to draw. */
  protected boolean hasNext() {
    return !lawEnds || sampler == null || !sampler.ended();
  }

  /** Whether nothing but the end of the run can stop it. */
  public boolean isEndless() {
    return !hasGuard && until == NEVER && limit() == Long.MAX_VALUE && !lawEnds;
  }

  @Override
  public final @Nullable Law law() {
    return law;
  }

  public long limit() {
    return limit;
  }

  public final long firings() {
    return firings;
  }

  public final boolean isActive() {
    return active;
  }

  /** Puts back a saved residual, or NaN for none. It stays frozen until {@link #refresh}. */
  public final void restore(long savedFirings, double residual) {
    firings = savedFirings;
    deactivate();
    if (!Double.isNaN(residual)) {
      active = true;
      run(residual, 0);
    }
  }

  protected final void spend() {
    firings++;
    spent = true;
  }

  /** Draws again at speed 1. */
  protected final void rearm() {
    spent = false;
    if (firings < limit() && hasNext()) {
      setDue(kernel.dueAgainIn(checkedDelay(draw())));
    } else {
      deactivate();
    }
  }

  /** Applies the scheme's rule for residuals to the present state. */
  public final void refresh() {
    if (!when()) {
      if (active) {
        deactivate();
      }
    } else if (active && !spent) {
      changeSpeed(wantedSpeed());
    } else if (firings < limit() && hasNext()) {
      arm();
    } else if (active) {
      deactivate();
    }
  }

  @Override
  protected void begin() {
    refresh();
  }

  @Override
  public final void offer(ParameterChange.Claims changes) {
    if (stream != null) {
      changes.law(path.nameOf("dist"), next -> follow(next, Objects.requireNonNull(stream)));
    }
  }

  /** A residual is kept, unless both laws are exponential: then it is as if drawn from the new. */
  private void follow(Law next, Stream same) {
    if (law != null && hasFreshResidual() && next.isMemoryless()) {
      run(residual() * next.mean() / law.mean(), currentSpeed());
    }
    law = next;
    lawEnds = next.ends();
    sampler = next.sampler(same);
    refresh();
  }

  @Override
  protected final void redraw() {
    if (hasFreshResidual()) {
      run(draw(), currentSpeed());
    }
  }

  private boolean hasFreshResidual() {
    return active && law != null && law.isMemoryless() && due() > kernel.now();
  }

  /** Whether {@link #refresh} would change anything. */
  final boolean isStale() {
    if (!active) {
      return when() && firings < limit() && hasNext();
    }
    return !when() || wouldChange(wantedSpeed());
  }

  final void setRateFactor(double factor) {
    rateFactor = factor;
  }

  final void setGate(boolean open) {
    gateOpen = open;
  }

  private double wantedSpeed() {
    return gateOpen ? checkedSpeed(speed()) * rateFactor : 0;
  }

  private void arm() {
    double wanted = wantedSpeed();
    double residual = checkedDelay(draw());
    if (spent) {
      runAgain(residual, wanted);
    } else {
      run(residual, wanted);
    }
    active = true;
    spent = false;
  }

  /** Lets it fire no more. */
  final void close() {
    limit = firings;
    deactivate();
  }

  final void deactivate() {
    active = false;
    spent = false;
    setDue(NEVER);
  }

  final void activateAt(double time) {
    active = true;
    spent = false;
    setDue(kernel.dueAt(time));
  }

  @Override
  protected final boolean keepsRunAlive() {
    return active;
  }

  @Override
  protected final long turn() {
    return firings;
  }

  @Override
  public final void addMeters(List<Meter> meters) {
    meters.add(Meter.count(path.nameOf("count"), () -> (double) firings));
  }
}
