package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Law;
import org.jspecify.annotations.Nullable;

/**
 * One source of Matthes' scheme. Its residual is kept lazily, as the time at which it falls due if
 * its speed holds. Making one enters it in the kernel; all are made before the first event.
 */
public abstract class Clock {
  public static final double NEVER = Double.POSITIVE_INFINITY;

  protected final Kernel kernel;
  protected final ComponentPath path;

  /** That of its path, kept here to spare a large model a cache miss. */
  protected final int ownIndex;

  final Phase phase;
  final int id;
  int order;
  int rank;
  int slot;
  boolean comparedInLoop;
  @Nullable Agenda agenda;
  private double due = NEVER;

  protected Clock(ComponentPath path, Phase phase) {
    this(path, phase, true);
  }

  /** One that is not {@code enrolled} may be made at run time, and never fires. */
  // The kernel only stores the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected Clock(ComponentPath path, Phase phase, boolean enrolled) {
    this.kernel = path.kernel();
    this.path = path;
    ownIndex = path.index();
    this.phase = phase;
    id = enrolled ? kernel.enrol(this) : -1;
  }

  /** The event routine. It must end by giving the clock its next due time, or {@link #NEVER}. */
  public abstract void fire();

  public final double due() {
    return due;
  }

  public final String name() {
    return path.name();
  }

  public final ComponentPath path() {
    return path;
  }

  public final Phase phase() {
    return phase;
  }

  /** The name of the event that is due next, or is firing. */
  public String event() {
    return name();
  }

  /** The entity that the next event is about, if it is known beforehand. */
  public @Nullable AbstractEntity subject() {
    return null;
  }

  /** The law of its residuals; null when a method, a file or other clocks decide. */
  public @Nullable Law law() {
    return null;
  }

  /** Whether a run with no horizon must go on for its sake. */
  protected boolean keepsRunAlive() {
    return due < NEVER && !isBackground();
  }

  /** Whether it goes on for ever by itself, as ticks and shifts do, and so never prolongs a run. */
  protected boolean isBackground() {
    return false;
  }

  /** Whether it has guards and speeds asked again as time passes, as ticks and levels do. */
  protected boolean followsTime() {
    return false;
  }

  /** Called once, after the model's start handlers. */
  protected void begin() {}

  /**
   * Draws again each residual whose law is memoryless. That changes no probability, and lets the
   * branches of a run part at once.
   */
  protected void redraw() {}

  /** How many objects it holds, to name the culprit when memory runs short. */
  protected long backlog() {
    return 0;
  }

  /** Lets go of what it holds, so that there is memory to report that memory ran out. */
  protected void abandon() {}

  /** Breaks ties within a phase, least first. Call {@link #setDue} after it changes. */
  protected double since() {
    return 0;
  }

  /** Tells apart firings at one instant, so that each gets a fresh lot under random ties. */
  protected long turn() {
    return 0;
  }

  /** Declares the {@code order} attribute. */
  protected final void setOrder(int declared) {
    order = path.settings().count("order", declared, Integer.MIN_VALUE);
  }

  protected final void setDue(double time) {
    due = time;
    if (agenda != null) {
      agenda.set(slot, time);
    }
  }

  /** Passes a delay through, unless it is negative or NaN. */
  protected final double checkedDelay(double delay) {
    if (delay >= 0) {
      return delay;
    }
    throw badDelay(name(), law(), delay);
  }

  /** The fault of a negative or NaN delay; {@code law} is null if a method gave it. */
  public static ModelFault badDelay(String name, @Nullable Law law, double delay) {
    return new ModelFault(
        name
            + " drew the delay "
            + Words.number(delay)
            + ", but a delay must be 0 or more; "
            + (law == null
                ? "mend the method that gives it"
                : "use a law that cannot go below 0, such as truncated("
                    + law.text()
                    + ", min=0)"));
  }

  /** Passes a speed through, unless it is negative, infinite or NaN. */
  protected final double checkedSpeed(double speed) {
    if (speed >= 0 && speed < NEVER) {
      return speed;
    }
    throw new ModelFault(
        "the speed of "
            + name()
            + " is "
            + Words.number(speed)
            + ", but a speed must be finite and 0 or more; return 0 to freeze it");
  }
}
