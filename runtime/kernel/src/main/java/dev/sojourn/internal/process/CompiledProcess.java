package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.station.Handle;
import dev.sojourn.internal.station.Handles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A process as a state machine. The generated subclass has one routine for each place at which the
 * method can go on, and each routine returns the number of the next. It calls the same operations
 * as the user's method; here they return at once, and the routine returns through {@link #await}.
 */
public abstract class CompiledProcess extends SimProcess {
  /** In place of a routine: the method is over, or nothing catches. */
  protected static final int END = -1;

  private static final int PARKED = -2;

  private int place;
  private boolean parked;

  protected CompiledProcess(ProcessType<?> processType, AbstractEntity entity) {
    super(processType.scheduler, entity);
  }

  /** Runs one routine. */
  protected abstract int step(int routine) throws Throwable;

  /** The routine that deals with an exception in another. */
  protected int handlerOf(int routine) {
    return END;
  }

  /** The entity's own hold. This and the next three save the way to the entity and back. */
  protected final void hold(double time) {
    holdFor(time);
  }

  protected final void acquire(Handle resource) {
    acquire(resource, 1);
  }

  protected final void acquire(Handle resource, int units) {
    ResourceNode<?> node = Actors.node(resource);
    beginWait("acquire");
    node.request(this, units, Wait.FOR_EVER, true);
  }

  protected final void release(Handle resource) {
    Actors.release(entity, this, Handles.node(resource));
  }

  /** Goes on with a routine once the operation just called is over, which it may be already. */
  protected final int await(int routine) {
    if (isRunning()) {
      return routine;
    }
    place = routine;
    parked = true;
    return PARKED;
  }

  /** Opens the routine that follows a wait, and throws if the wait was broken into. */
  protected final void resumed() {
    if (parked) {
      parked = false;
      deliver();
    }
  }

  /** The result of a wait that can time out. */
  protected final boolean succeeded() {
    return succeeded;
  }

  /** The result of a wait for an item. */
  protected final @Nullable Object item() {
    return item;
  }

  /** The exception that a handler routine is to deal with. */
  protected final Throwable caught() {
    return (Throwable) Objects.requireNonNull(item);
  }

  /** Lets an assignment stand in a condition. */
  protected static boolean kept(@Nullable Object assigned) {
    return true;
  }

  /** An element of an Iterable that is wanted as a primitive number. */
  protected static Number number(Object element) {
    return element instanceof Character letter ? Integer.valueOf(letter) : (Number) element;
  }

  @Override
  final boolean proceed() throws Throwable {
    int routine = place;
    do {
      try {
        routine = step(routine);
      } catch (Throwable thrown) {
        routine = handlerOf(routine);
        if (routine == END || !isRunning()) {
          throw thrown;
        }
        item = thrown;
      }
    } while (routine >= 0);
    return routine == END;
  }

  @Override
  final void park() {}
}
