package dev.sojourn.internal.level;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Phase;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.table.SourceGuard;
import dev.sojourn.internal.table.SourceRow;
import java.util.Arrays;
import java.util.List;

/** The source that falls due when a condition turns true, for each element of an array. */
public abstract class Threshold extends Clock implements Metered {
  private final Fluid fluid;
  private final double above;
  private final double below;
  private boolean[] held = new boolean[0];
  private double[] crossedAt = new double[0];
  private int next;
  private long firings;

  /** Of {@code above} and {@code below}, what is not given is NaN. */
  @SuppressWarnings("this-escape") // The reference is only stored until the model is built.
  protected Threshold(Fluid fluid, ComponentPath path, SourceRow row) {
    super(path, Phase.SOURCE);
    this.fluid = fluid;
    SourceGuard.Reaching bound = (SourceGuard.Reaching) row.guard();
    above =
        Double.isNaN(bound.above()) ? Double.NaN : path.settings().number("above", bound.above());
    below =
        Double.isNaN(bound.below()) ? Double.NaN : path.settings().number("below", bound.below());
    setOrder(row.order());
    fluid.add(this);
    kernel.measure(this);
  }

  protected abstract boolean holds(int index);

  /** The event routine. */
  protected abstract void crossed(int index);

  /** How many conditions there are. */
  protected int length() {
    return 1;
  }

  protected final boolean reached(double value) {
    return value >= above || value <= below;
  }

  /** Takes note of the starting state, in which nothing has been crossed. */
  final void arm() {
    held = new boolean[length()];
    crossedAt = new double[held.length];
    Arrays.fill(held, true);
    Arrays.fill(crossedAt, NEVER);
  }

  /** Whether a condition has turned true in the state on show. */
  final boolean hasTurned() {
    for (int i = 0; i < held.length; i++) {
      if (!held[i] && holds(i)) {
        return true;
      }
    }
    return false;
  }

  /** Takes the state on show as that of {@code time}. */
  final void notice(double time) {
    for (int i = 0; i < held.length; i++) {
      boolean holds = holds(i);
      if (holds && !held[i] && crossedAt[i] == NEVER) {
        crossedAt[i] = time;
        schedule();
      }
      held[i] = holds;
    }
  }

  @Override
  public final void fire() {
    int index = next;
    firings++;
    crossedAt[index] = NEVER;
    schedule();
    crossed(index);
    fluid.shortenStep();
  }

  private void schedule() {
    next = 0;
    for (int i = 1; i < crossedAt.length; i++) {
      next = crossedAt[i] < crossedAt[next] ? i : next;
    }
    setDue(crossedAt[next]);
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
