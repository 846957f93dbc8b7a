package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Observer;
import org.jspecify.annotations.Nullable;

/** An observer that works out what each event is called, and which entity it is about. */
abstract class EventObserver implements Observer {
  protected final Kernel kernel;
  private String event = "";
  private @Nullable AbstractEntity subject;
  private long events;
  private long made;

  EventObserver(Kernel kernel) {
    this.kernel = kernel;
    events = kernel.events();
  }

  /** The state is as the event finds it, with levels brought up to date. */
  void prepare() {}

  /** An event of the model has run. */
  abstract void saw(String event, @Nullable AbstractEntity entity);

  /** The kernel has taken a step of its own, such as starting a process or integrating. */
  abstract void sawBookkeeping();

  @Override
  public final void before(Clock clock) {
    event = clock.event();
    subject = clock.subject();
    made = kernel.population().made();
    prepare();
  }

  @Override
  public final void after(Clock clock) {
    if (kernel.events() == events) {
      sawBookkeeping();
      return;
    }
    events = kernel.events();
    saw(event, subject == null ? kernel.population().newestSince(made) : subject);
  }
}
