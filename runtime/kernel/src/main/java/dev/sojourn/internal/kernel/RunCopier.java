package dev.sojourn.internal.kernel;

import dev.sojourn.internal.copy.Constants;
import dev.sojourn.internal.copy.DeepCopy;
import dev.sojourn.internal.copy.ObjectIndex;
import dev.sojourn.internal.copy.SelfCopying;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.BranchedStreams;
import dev.sojourn.internal.random.Stream;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Copies and branches one replication, between events. */
public final class RunCopier implements SelfCopying {
  private final Kernel kernel;

  /**
   * A copy takes it out while it works, so that several threads may copy a run that is at rest. It
   * is weak, since it holds objects that have left the run, and all that they have come to lead to.
   */
  private final AtomicReference<@Nullable WeakReference<@Nullable ObjectIndex>> index =
      new AtomicReference<>();

  /** Null until the run is copied, or is a copy. */
  private @Nullable Constants constants;

  RunCopier(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Copies the replication, or an object that holds it. */
  public <T> T copyOf(T holder) {
    DeepCopy copy = begin();
    T twin = copy.whole(holder);
    keepIndexes(copy);
    return twin;
  }

  /** The same, with fresh streams that follow from the number. */
  public <T> T branchOf(T holder, long number) {
    DeepCopy copy = begin();
    T twin = copy.whole(holder);
    copy.forEach(Stream.class, stream -> stream.reseed(number));
    Setup setup = kernel.setup();
    copy.twinOf(kernel)
        .replaceSetup(setup.with(setup.parameters(), BranchedStreams.of(setup.streams(), number)));
    keepIndexes(copy);
    return twin;
  }

  /** Draws the memoryless residuals again, so that a branch parts from the others sooner. */
  public void redraw() {
    for (int i = 0; i < kernel.clocks.size(); i++) {
      kernel.clocks.get(i).redraw();
    }
  }

  @Override
  public Object copy(DeepCopy copy) {
    RunCopier twin = new RunCopier(copy.twinOf(kernel));
    twin.constants = constants;
    return twin;
  }

  void warnOfStatics() {
    List<String> statics = constants == null ? List.of() : constants.mutableFields();
    if (!statics.isEmpty()) {
      kernel.warn(
          "a run and its copies share the static "
              + Words.list(statics)
              + ", so that what happens in one shows in the others; remove static, or make it final and unmodifiable");
    }
  }

  private void keepIndexes(DeepCopy copy) {
    copy.twinOf(this).index.setRelease(new WeakReference<>(copy.indexOfTwin()));
    index.setRelease(new WeakReference<>(copy.index()));
  }

  private DeepCopy begin() {
    if (constants == null) {
      constants = Constants.of(kernel.getClass());
    }
    WeakReference<@Nullable ObjectIndex> last = index.getAndSet(null);
    DeepCopy copy = new DeepCopy(constants, last == null ? null : last.get());
    copy.share(kernel.numbers);
    Runnable pulse = kernel.watchdog.pulse;
    if (pulse != null) {
      copy.share(pulse);
    }
    return copy;
  }
}
