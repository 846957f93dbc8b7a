package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.resume.FrameLinker;
import dev.sojourn.internal.station.Jobs;
import org.jspecify.annotations.Nullable;

/** The lifecycle of one entity class. The processor writes a subclass that has its two forms. */
public abstract class ProcessType<E extends AbstractEntity> {
  protected final ComponentPath path;
  final Scheduler scheduler;
  final Class<E> type;
  final String name;

  /** Leaves every process to a thread. */
  private static final ProcessFactory THREADS = (type, entity, self, sim, rng, index) -> null;

  private final boolean takesIndex;
  private final boolean threaded;
  private Class<?> latestClass = void.class;
  private ProcessFactory latestFactory = THREADS;

  // The scheduler only stores the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected ProcessType(
      Scheduler scheduler, ComponentPath path, Class<E> type, boolean takesIndex) {
    this.takesIndex = takesIndex;
    this.path = path;
    this.scheduler = scheduler;
    this.type = type;
    name = path.name();
    threaded = path.kernel().setup().threadedProcesses() || Debugger.ATTACHED;
    scheduler.enrol(this);
  }

  /** Calls the user's own method. The path of the source has the index. */
  protected abstract void perform(E entity, ComponentPath source) throws Throwable;

  /** The same call as a process that needs no thread, made by {@link #factoryFor}. */
  protected abstract @Nullable CompiledProcess compiled(E entity, ComponentPath source);

  /** What all runs of the model share. */
  protected abstract ProcessCode code();

  /** The object is the one whose method the lifecycle is. A subclass may have overridden that. */
  protected final ProcessFactory factoryFor(Object self) {
    if (self.getClass() != latestClass) {
      latestClass = self.getClass();
      ProcessFactory found = code().factory(latestClass.getName());
      latestFactory = found == null ? THREADS : found;
      code().warnings(latestClass.getName()).forEach(scheduler.kernel::warn);
    }
    return latestFactory;
  }

  /** Runs the process of an entity that a source has just made, up to its first wait. */
  public final void begin(E entity, ComponentPath source) {
    newProcess(entity, source).runNow();
  }

  /** The process of an entity, which {@code sim.start} was given if there is no source. */
  final SimProcess startAny(AbstractEntity entity, @Nullable ComponentPath source) {
    if (source == null && takesIndex) {
      throw new ModelFault(
          "sim.start was given "
              + Entities.describe(entity)
              + ", but "
              + name
              + " takes an index, which only a source can give; pass it to the constructor instead");
    }
    if (SimProcess.of(entity) != null) {
      throw new ModelFault(
          SimProcess.of(entity) + " was started twice; an entity has one life, so make a new one");
    }
    Jobs.take(entity, "started");
    Jobs.requireAlone(entity);
    return newProcess(type.cast(entity), source == null ? path : source);
  }

  final void performAny(AbstractEntity entity, ComponentPath source) throws Throwable {
    perform(type.cast(entity), source);
  }

  final void retrace(Throwable thrown) {
    FrameLinker.retrace(thrown);
  }

  private SimProcess newProcess(E entity, ComponentPath source) {
    SimProcess process = threaded ? null : compiled(entity, source);
    if (process == null) {
      process = new ThreadedProcess(this, entity, source);
    }
    Entities.setProcess(entity, process);
    return process;
  }
}
