package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.table.SourceRow;

/** The source behind one tick handler. Its routine ends with {@link #rearm}. */
public abstract class TickClock extends Clock {
  private final Grid grid;
  private double ticks;

  @SuppressWarnings("this-escape") // Only final methods are called.
  protected TickClock(ComponentPath path, SourceRow row) {
    super(path, Phase.TICK);
    setOrder(row.order());
    grid = new Grid(kernel.setup().step());
  }

  protected final void rearm() {
    skip(1);
  }

  /** The time of a later tick; 0 gives the one that is due. */
  public final double timeIn(int slots) {
    return grid.time(ticks + slots);
  }

  final void skip(int slots) {
    ticks += slots;
    setDue(grid.time(ticks));
  }

  @Override
  protected final boolean followsTime() {
    return true;
  }

  @Override
  protected final void begin() {
    if (grid.step() == 0) {
      throw new BadInput(
          name()
              + " is an @OnTick method, but the run has no step; give @Model(step = ...) or"
              + " --step");
    }
    rearm();
  }

  @Override
  protected final boolean isBackground() {
    return true;
  }
}
