package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Follower;
import dev.sojourn.internal.kernel.Population;
import dev.sojourn.internal.random.Lineage;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.random.Streams;
import dev.sojourn.internal.random.Variates;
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

  /** The samplers behind the {@code Rng}s of all its entities. */
  protected final Variates variates;

  private @Nullable ComponentPath latestSource;
  private @Nullable Lineage latestLineage;

  /** That of the process that is being made. */
  private long streamName;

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
    variates = Variates.shared(path.input());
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
      ProcessCode.Launch launch = code().of(latestClass);
      ProcessFactory found = launch.factory();
      latestFactory = found == null ? THREADS : found;
      launch.warnings().forEach(scheduler.kernel::warn);
    }
    return latestFactory;
  }

  /** Whether its processes are workers' loops, which are never stuck or unfinished. */
  protected boolean isDaemon() {
    return false;
  }

  /** An entity's own stream, at its start. */
  protected final Stream streamOf(E entity) {
    SimProcess process = SimProcess.of(entity);
    Streams streams = scheduler.kernel.setup().streams();
    return streams.stream(process == null ? streamName : process.streamName);
  }

  /** Runs the process of an entity that a source has just made, up to its first wait. */
  public final void begin(E entity, ComponentPath source) {
    newProcess(entity, source, nextOf(source)).runNow();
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
    return source == null
        ? newProcess(type.cast(entity), path, nextOfCaller())
        : newProcess(type.cast(entity), source, nextOf(source));
  }

  /** A stream is named by where its entity comes from and not by when, so scenarios share it. */
  private long nextOfCaller() {
    SimProcess parent = scheduler.current();
    if (parent != null) {
      parent.streamName = Lineage.step(parent.streamName);
      return Lineage.child(parent.streamName);
    }
    Clock firing = scheduler.kernel.firing();
    return scheduler.lineage(firing == null ? name : firing.name().concat("/").concat(name)).next();
  }

  private long nextOf(ComponentPath source) {
    if (source != latestSource || latestLineage == null) {
      latestSource = source;
      latestLineage = scheduler.lineage(source.name());
    }
    return latestLineage.next();
  }

  final void performAny(AbstractEntity entity, ComponentPath source) throws Throwable {
    perform(type.cast(entity), source);
  }

  final void retrace(Throwable thrown) {
    FrameLinker.retrace(thrown);
  }

  private SimProcess newProcess(E entity, ComponentPath source, long ownStream) {
    streamName = ownStream;
    SimProcess process = threaded ? null : compiled(entity, source);
    if (process == null) {
      process = new ThreadedProcess(this, entity, source);
    }
    process.streamName = ownStream;
    Entities.setProcess(entity, process);
    Follower follower = scheduler.kernel.population().follower();
    if (follower != null) {
      ProcessStory.begin(follower, process);
    }
    if (isDaemon()) {
      Population.discard(entity);
    }
    return process;
  }
}
