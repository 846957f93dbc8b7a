package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.solve.audit.Refusal;

/**
 * The timing of exploration. The clock stays at 0, and a restored residual is a number far beyond
 * any draw that spells its phase. After an event, the kernel's own rules have kept, dropped or
 * redrawn each residual, and the number shows which.
 *
 * <p>Restored entities date from time -1, so a sum of waits grows by one for each that ends a wait.
 */
public final class Markers implements Timing {
  /** In place of a phase: the residual is spent. */
  public static final int SPENT = -1;

  static final double PAST = -1;

  private static final double UNIT = 1e120;

  private final Stream choices;
  private int asked;
  private int chosen = -1;
  private int chosenPhase;

  /** Takes the stream that decides the first phase of a new residual. */
  public Markers(Stream choices) {
    this.choices = choices;
  }

  /** Has the next restoring put one residual, counted from 0, in another phase. */
  public void move(int residual, int phase) {
    asked = 0;
    chosen = residual;
    chosenPhase = phase;
  }

  @Override
  public double residual(Delay delay, int phase) {
    int wanted = asked++ == chosen ? chosenPhase : phase;
    return delay.isImmediate() ? 0 : UNIT * (wanted + 1);
  }

  @Override
  public double past() {
    return PAST;
  }

  /** The phase of a residual that is being saved. */
  int phase(Delay delay, double residual) {
    if (!delay.hasPhases()) {
      return 0;
    } else if (residual < UNIT / 2) {
      return choices.choose(delay.initial);
    } else if (residual < UNIT * (delay.initial.length + 1)) {
      return (int) Math.round(residual / UNIT) - 1;
    }
    throw new Refusal("a source with the law " + delay.text() + " is too slow; raise its speed");
  }
}
