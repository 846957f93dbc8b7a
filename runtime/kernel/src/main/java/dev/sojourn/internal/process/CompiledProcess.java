package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.AbstractEntity;
import org.jspecify.annotations.Nullable;

/**
 * A process with no thread. The transformer's subclass is the frame of the lifecycle, and holds
 * those of the methods that it is in. They call the same operations as the user's methods; here
 * these return at once, and so does every frame, to be called again when the wait is over.
 */
public abstract class CompiledProcess extends SimProcess {
  private boolean expectsWait;
  private boolean parked;

  /** Carries a fault past the handlers of code that would otherwise go on as if it had waited. */
  private static final class UnseenWait extends Error {
    private static final long serialVersionUID = 1L;

    final ModelFault fault;

    UnseenWait(ModelFault fault) {
      super(fault.getMessage(), null, false, false);
      this.fault = fault;
    }
  }

  protected CompiledProcess(ProcessType<?> processType, AbstractEntity entity) {
    super(processType.scheduler, entity);
  }

  /** Starts the lifecycle, or goes on with it. */
  protected abstract void runFrames() throws Throwable;

  /** Lets go of all locals, so that an entity which has ended keeps nothing alive. */
  protected abstract void dropFrames();

  protected final AbstractEntity ownEntity() {
    return entity;
  }

  /** Before an operation that may wait. */
  public final void expectWait() {
    expectsWait = true;
  }

  /** After such an operation: whether the frames have to return. */
  public final boolean suspends() {
    expectsWait = false;
    if (isRunning()) {
      return false;
    }
    parked = true;
    return true;
  }

  /** After a call of another frame: whether that has returned only to wait. */
  public final boolean isParked() {
    return parked;
  }

  /** Back at the operation: throws if the wait was broken into. */
  public final void resumed() {
    parked = false;
    deliver();
  }

  /** The result of a wait that can time out. */
  public final boolean hasSucceeded() {
    return succeeded;
  }

  /** The result of a wait for an object. */
  public final @Nullable Object awaitedItem() {
    return item;
  }

  @Override
  final boolean proceed() throws Throwable {
    try {
      runFrames();
    } catch (Throwable thrown) {
      dropFrames();
      throw thrown instanceof UnseenWait unseen ? unseen.fault : thrown;
    }
    return !parked;
  }

  @Override
  final void park() {
    if (!expectsWait) {
      throw new UnseenWait(unseenWait());
    }
    // The operation still returns, and must not find the result of an earlier one, of another type.
    if (item != null) {
      item = null;
    }
  }
}
