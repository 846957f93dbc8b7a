package dev.sojourn.internal.kernel;

/** A clock with one residual, which runs down at a speed that may change. Speed 0 freezes it. */
public abstract class ResidualClock extends Clock {
  private double speed = 1;
  private double frozen;

  protected ResidualClock(ComponentPath path, Phase phase) {
    super(path, phase);
  }

  /** The speed at which the residual is running down. */
  public final double currentSpeed() {
    return speed;
  }

  /** What is left of it. */
  public final double residual() {
    return speed == 0 ? frozen : (due() - kernel.now()) * speed;
  }

  /** Starts a residual now. */
  protected final void run(double residual, double at) {
    speed = at;
    frozen = residual;
    setDue(at == 0 ? NEVER : kernel.dueIn(residual / at));
  }

  /** Starts the one that follows the clock's own firing, which keeps the overshoot of step mode. */
  protected final void runAgain(double residual, double at) {
    if (kernel.fellDue() < kernel.now()) {
      // The rest of the step has already passed, at the speed that held during it.
      setDue(kernel.dueAgainIn(residual / speed));
      changeSpeed(at);
    } else {
      run(residual, at);
    }
  }

  protected final void changeSpeed(double wanted) {
    if (wouldChange(wanted)) {
      run(residual(), wanted);
    }
  }

  /** A residual that reached zero earlier in this step fires whatever the speed is now. */
  final boolean wouldChange(double wanted) {
    return wanted != speed && due() >= kernel.now();
  }
}
