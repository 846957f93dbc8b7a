package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.station.Jobs;
import org.jspecify.annotations.Nullable;

/** The lifecycle of one entity class. The processor writes a subclass that has its two forms. */
public abstract class Script<E extends AbstractEntity> {
  protected final ComponentPath path;
  final Scheduler scheduler;
  final Class<E> type;
  final String name;

  private final boolean takesIndex;
  private final boolean threaded;
  private final String lines;

  /**
   * Enrols the lifecycle.
   *
   * @param lines the {@link LineTable} of the compiled form; empty if there is none
   */
  // The scheduler only stores the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected Script(
      Scheduler scheduler, ComponentPath path, Class<E> type, boolean takesIndex, String lines) {
    this.takesIndex = takesIndex;
    this.path = path;
    this.scheduler = scheduler;
    this.type = type;
    this.lines = lines;
    name = path.name();
    threaded = path.kernel().setup().threadedProcesses() || Debugger.ATTACHED;
    scheduler.enrol(this);
  }

  /** Calls the user's own method. The path of the source has the index. */
  protected abstract void perform(E entity, ComponentPath source) throws Throwable;

  /** The state machine, if the processor could write one. */
  protected @Nullable CompiledLife compiled(E entity, ComponentPath source) {
    return null;
  }

  /** Runs the process of an entity that a source has just made, up to its first wait. */
  public final void begin(E entity, ComponentPath source) {
    lifeOf(entity, source).runNow();
  }

  /** The process of an entity, which {@code sim.start} was given if there is no source. */
  final Life lifeOfAny(AbstractEntity actor, @Nullable ComponentPath source) {
    if (source == null && takesIndex) {
      throw new ModelFault(
          "sim.start was given "
              + Entities.describe(actor)
              + ", but "
              + name
              + " takes an index, which only a source can give; pass it to the constructor instead");
    }
    if (Actors.life(actor) != null) {
      throw new ModelFault(
          Actors.life(actor) + " was started twice; an entity has one life, so make a new one");
    }
    Jobs.take(actor, "started");
    Jobs.requireAlone(actor);
    return lifeOf(type.cast(actor), source == null ? path : source);
  }

  final void performAny(AbstractEntity actor, ComponentPath source) throws Throwable {
    perform(type.cast(actor), source);
  }

  final void retrace(Throwable thrown) {
    if (!lines.isEmpty()) {
      new LineTable(lines).retrace(thrown);
    }
  }

  private Life lifeOf(E entity, ComponentPath source) {
    // A subclass that the processor never saw may override what the state machine has inlined.
    Life life = threaded || entity.getClass() != type ? null : compiled(entity, source);
    if (life == null) {
      life = new ThreadedLife(this, entity, source);
    }
    Entities.setProcess(entity, life);
    return life;
  }
}
