package dev.sojourn.internal.copy;

import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One copy of all that can be reached from an object. Ordinary objects are copied depth first, by
 * their routines. The others, and those that lie too deep for the stack, go through a backlog.
 */
public final class DeepCopy {
  private static final int DEPTH = 24;

  private final Constants constants;
  private final List<Object> shared = new ArrayList<>(2);
  private KnownClasses classes;
  private ObjectIndex index;
  private Twins twins;
  private Backlog backlog;

  // For a copier that asks for twins: the object that it serves, and what is left of its links.
  private int current;
  private int link;
  private int endOfLinks;
  private int depth;

  /** Starts a copy. A run and all its copies pass the same constants. */
  public DeepCopy(Constants constants) {
    this(constants, null);
  }

  /** The same, with the {@link #index} of the last copy, which nobody else may be using. */
  public DeepCopy(Constants constants, @Nullable ObjectIndex last) {
    this.constants = constants;
    begin(last);
  }

  private void begin(@Nullable ObjectIndex last) {
    classes = constants.known();
    index =
        last != null && last.constants == classes.constants.size()
            ? last.open()
            : new ObjectIndex(constants.usualSize, classes);
    twins = new Twins(index, new Detour());
    backlog = new Backlog(twins, this::fill);
    endOfLinks = 0;
    depth = DEPTH;
  }

  /** Has the copy refer to this very object. */
  public void share(Object original) {
    shared.add(original);
  }

  /**
   * Copies the root, which is no record or lambda, and all that it reaches.
   *
   * @throws BadInput naming the field, if something cannot be copied
   */
  public <T> T whole(T root) {
    for (Object original : shared) {
      twins.put(numberOf(original), original, 0);
    }
    try {
      T twin = twinOf(root);
      current = backlog.work();
      if (current != 0) {
        throw new Uncopyable(
            index.object(current),
            "cannot be rebuilt in the same order, since its keys changed while it held them",
            "take an element out before changing what it is ordered or hashed by");
      }
      constants.usualSize = twins.count();
      if (classes.constants.size() == index.constants) {
        return twin;
      }
    } catch (Uncopyable refusal) {
      throw refusal.explain(index, current);
    }
    // An object may have been copied before its class was met, and was found to be a constant.
    begin(null);
    return whole(root);
  }

  /** What speeds up the next copy of the same root; null if too much of it has left the run. */
  public @Nullable ObjectIndex index() {
    return isIndexFresh() ? index : null;
  }

  /** The same for a copy of the twin. */
  public @Nullable ObjectIndex indexOfTwin() {
    return isIndexFresh() ? twins.asIndex() : null;
  }

  private boolean isIndexFresh() {
    return 2L * twins.count() > index.last();
  }

  /** The twin of an object, perhaps still empty; null if the object is null or is postponed. */
  @SuppressWarnings("unchecked") // A twin stands in wherever its original did.
  public <T> @Nullable T of(@Nullable T original) {
    int at = link < endOfLinks ? link++ : ObjectIndex.SPARE_LINK;
    return original == null ? null : (T) twins.of(original, current, at, depth);
  }

  /** The twin of an ordinary object, which is never postponed. */
  public <T> T twinOf(T original) {
    return Objects.requireNonNull(of(original));
  }

  /** Goes through the twins of this type that were filled. */
  public <T> void forEach(Class<T> type, Consumer<T> action) {
    for (int number = 1; number <= index.last(); number++) {
      Object twin = twins.get(number);
      if (type.isInstance(twin) && twin != index.objects[number] && index.classOf(number).fills) {
        action.accept(type.cast(twin));
      }
    }
  }

  /** The twin of each part: the array itself if all are shared, and null if one is postponed. */
  @Nullable Object @Nullable [] parts(@Nullable Object[] parts) {
    @Nullable Object[] copied = parts;
    boolean complete = true;
    for (int i = 0; i < parts.length; i++) {
      Object twin = of(parts[i]);
      if (twin != parts[i]) {
        copied = copied == parts ? Arrays.copyOf(parts, parts.length, Object[].class) : copied;
        copied[i] = twin;
        complete &= twin != null;
      }
    }
    return complete ? copied : null;
  }

  /** See {@link Backlog#areReady}. */
  boolean areReady(@Nullable Object... parts) {
    return backlog.areReady(parts);
  }

  /** See {@link Backlog#isLastResort}. */
  boolean isLastResort() {
    return backlog.isLastResort();
  }

  /** Whether the object that is being filled is the kernel's, and not the user's or the JDK's. */
  boolean isInKernel() {
    return current != 0
        && index.classOf(current).copier instanceof FieldCopier fields
        && fields.isKernels;
  }

  /** Has the object that is being filled come up again later. */
  void postpone() {
    backlog.postpone(current);
  }

  /** Each original met so far, with its twin. */
  Twins twins() {
    return twins;
  }

  /** It is 0 for what all copies share. */
  private int numberOf(Object original) {
    KnownClass known = classes.find(original.getClass());
    if (known == null) {
      classes = constants.meet(original.getClass());
      return numberOf(original);
    }
    if (known.isShared) {
      return 0;
    }
    int number = index.find(original, known);
    if (number == 0 && !known.isConstant(original)) {
      number = index.add(original, known);
      twins.admit(number);
    }
    return number;
  }

  /** Makes a twin and leaves the filling for later, since a part may lead back to the original. */
  private @Nullable Object create(int number, int holder) {
    int wasCurrent = current;
    int wasEnd = endOfLinks;
    int wasDepth = depth;
    current = holder;
    endOfLinks = 0;
    depth = 0;
    KnownClass known = index.classOf(number);
    Object twin = known.copier.create(index.object(number), this);
    if (twin == null) {
      postpone();
    } else {
      twins.put(number, twin, holder);
      if (known.fills) {
        backlog.add(number);
      }
    }
    current = wasCurrent;
    endOfLinks = wasEnd;
    depth = wasDepth;
    return twin;
  }

  private void fill(int number) {
    KnownClass known = index.classOf(number);
    Object twin = Objects.requireNonNull(twins.get(number));
    current = number;
    link = twins.firstLink(number);
    endOfLinks = index.endOfLinks(number);
    // A retry may run the user's code, which must find nothing half filled on the stack.
    depth = backlog.isRetrying() ? 0 : DEPTH;
    if (known.routine != null) {
      index.links[ObjectIndex.SPARE_LINK] = number;
      known.routine.copy(index.object(number), twin, twins, 0, ObjectIndex.SPARE_LINK, depth);
    } else {
      known.copier.fill(index.object(number), twin, this);
    }
  }

  /** Finds the number of any object, mends the link, and gives the twin. */
  private final class Detour extends CopyRoutine {
    @Override
    @Nullable Object copy(
        Object from, @Nullable Object to, Twins made, int holder, int at, int left) {
      int number = index.links[at];
      if (index.objects[number] != from) {
        number = numberOf(from);
        if (number == 0) {
          return from;
        }
        index.links[at] = number;
      }
      Object twin = made.get(number);
      if (twin != null) {
        return twin;
      }
      CopyRoutine own = index.classOf(number).routine;
      return own != null && left > 0
          ? own.copy(from, null, made, holder, at, left)
          : create(number, holder);
    }
  }
}
