package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Site;
import dev.sojourn.internal.station.Jobs;
import org.jspecify.annotations.Nullable;

/** The lifecycle of one entity class. The processor writes a subclass that has its two forms. */
public abstract class Script<E extends Actor> {
  final Scheduler scheduler;
  final Class<E> type;
  final String name;
  private final boolean threaded;
  private final String lines;

  /**
   * Enrols the lifecycle.
   *
   * @param lines the {@link LineTable} of the compiled form; empty if there is none
   */
  // The scheduler only stores the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected Script(Scheduler scheduler, Site site, Class<E> type, String lines) {
    this.scheduler = scheduler;
    this.type = type;
    this.lines = lines;
    name = site.name();
    threaded = site.kernel().setup().threadedProcesses() || Debugger.ATTACHED;
    scheduler.enrol(this);
  }

  /** Calls the user's own method. */
  protected abstract void perform(E entity) throws Throwable;

  /** The state machine, if the processor could write one. */
  protected @Nullable CompiledLife compiled(E entity) {
    return null;
  }

  /** Runs the process of an entity that a source has just made, up to its first wait. */
  public final void begin(E entity) {
    lifeOf(entity).run(false);
  }

  final Life lifeOfAny(Actor actor) {
    if (actor.life != null) {
      throw new ModelFault(
          actor.life + " was started twice; an entity has one life, so make a new one");
    }
    Jobs.take(actor, "started");
    return lifeOf(type.cast(actor));
  }

  final void performAny(Actor actor) throws Throwable {
    perform(type.cast(actor));
  }

  final void retrace(Throwable thrown) {
    if (!lines.isEmpty()) {
      new LineTable(lines).retrace(thrown);
    }
  }

  private Life lifeOf(E entity) {
    // A subclass that the processor never saw may override what the state machine has inlined.
    Life life = threaded || entity.getClass() != type ? null : compiled(entity);
    if (life == null) {
      life = new ThreadedLife(this, entity);
    }
    entity.life = life;
    Jobs.escort(entity, life);
    return life;
  }
}
