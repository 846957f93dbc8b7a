package dev.sojourn.internal.copy;

import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One copy of all that can be reached from an object.
 *
 * <p>Most objects are filled in one pass. A hash table, a sorted collection or a record runs the
 * user's code on its parts as it is built, so it is postponed until those are whole.
 */
public final class DeepCopy {
  private final Constants constants;
  private final IdentityHashMap<Object, Object> twins;
  private final List<Slot> slots;
  private final List<Object> replaced = new ArrayList<>(2);
  private final IdentityHashMap<Object, Slot> unfinished = new IdentityHashMap<>(1);
  private List<Slot> postponed = new ArrayList<>();
  private @Nullable Slot current;
  private int filled;
  private boolean incomplete;
  private boolean retrying;
  private boolean lastResort;

  /** An object to be filled, and the one through which it was found. */
  record Slot(Object original, Object twin, Copier copier, int place, @Nullable Slot holder) {}

  /** Starts a copy. A run and all its copies pass the same constants. */
  public DeepCopy(Constants constants) {
    this.constants = constants;
    twins = new IdentityHashMap<>(constants.usualSize);
    slots = new ArrayList<>(constants.usualSize);
  }

  /** Has every reference to {@code original} lead to {@code twin}, which may be itself. */
  public <T> void replace(T original, T twin) {
    replaced.add(original);
    twins.put(original, twin);
  }

  /**
   * Copies the root, which is no record or lambda, and all that it reaches.
   *
   * @throws BadInput naming the field, if something cannot be copied
   */
  public <T> T whole(T root) {
    int constantsBefore = constants.size();
    try {
      T twin = Objects.requireNonNull(of(root));
      fillNew();
      while (!postponed.isEmpty()) {
        retry();
      }
      constants.usualSize = twins.size();
      // An object may have been copied before its class was met, and was found to be a constant.
      return constants.size() == constantsBefore ? twin : again(root);
    } catch (Uncopyable refusal) {
      throw refusal.explain(current);
    }
  }

  /** The twin of an object, perhaps still empty; null if the object is null or is postponed. */
  @SuppressWarnings("unchecked") // A twin stands in wherever its original did.
  public <T> @Nullable T of(@Nullable T original) {
    if (original == null) {
      return null;
    }
    Object twin = twins.get(original);
    return (T) (twin != null ? twin : create(original));
  }

  /** The twin of an object that the finished copy reached. */
  public <T> T twinOf(T original) {
    return Objects.requireNonNull(of(original));
  }

  /** Goes through the twins of this type that were filled. */
  public <T> void forEach(Class<T> type, Consumer<T> action) {
    for (int i = 0; i < slots.size(); i++) {
      if (type.isInstance(slots.get(i).twin)) {
        action.accept(type.cast(slots.get(i).twin));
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

  /** Whether these twins are whole, so that the user's code may look at them. */
  boolean areReady(@Nullable Object... parts) {
    if (!retrying || filled < slots.size()) {
      return false;
    }
    return lastResort || Arrays.stream(parts).noneMatch(unfinished::containsKey);
  }

  /** Whether waiting has stopped helping, as it does where postponed objects hold each other. */
  boolean isLastResort() {
    return lastResort && filled == slots.size();
  }

  /** Whether the object that is being filled is the kernel's, and not the user's or the JDK's. */
  boolean isInKernel() {
    return current != null && current.copier instanceof FieldCopier fields && fields.isKernels;
  }

  /** Has the object that is being filled come up again later. */
  void postpone() {
    incomplete = true;
  }

  /** Each original met so far, with its twin. */
  IdentityHashMap<Object, Object> twins() {
    return twins;
  }

  private <T> T again(T root) {
    twins.keySet().removeIf(original -> replaced.stream().noneMatch(kept -> kept == original));
    slots.clear();
    filled = 0;
    current = null;
    lastResort = false;
    return whole(root);
  }

  private @Nullable Object create(Object original) {
    Copier copier = constants.copierOf(original);
    if (copier == Copier.SHARE) {
      return original;
    }
    // Nearly every object is an ordinary one, and is spared the dispatch.
    if (copier instanceof FieldCopier fields) {
      Object twin = fields.create(original, this);
      twins.put(original, twin);
      slots.add(new Slot(original, twin, fields, slots.size(), current));
      return twin;
    }
    Object twin = copier.create(original, this);
    if (twin == null) {
      postpone();
      return null;
    }
    twins.put(original, twin);
    if (copier.fills()) {
      slots.add(new Slot(original, twin, copier, slots.size(), current));
    }
    return twin;
  }

  private void fillNew() {
    retrying = false;
    while (filled < slots.size()) {
      fill(slots.get(filled++));
    }
  }

  private boolean fill(Slot slot) {
    current = slot;
    incomplete = false;
    if (slot.copier instanceof FieldCopier fields) {
      fields.fill(slot.original, slot.twin, this);
    } else {
      slot.copier.fill(slot.original, slot.twin, this);
    }
    if (incomplete) {
      postponed.add(slot);
      unfinished.put(slot.twin, slot);
    }
    return !incomplete;
  }

  /** The last found go first, since they tend to be the parts of the others. */
  private void retry() {
    List<Slot> round = postponed;
    round.sort(Comparator.comparingInt(Slot::place));
    postponed = new ArrayList<>();
    int known = twins.size();
    boolean progress = false;
    for (int i = round.size() - 1; i >= 0; i--) {
      retrying = true;
      if (fill(round.get(i))) {
        unfinished.remove(round.get(i).twin);
        progress = true;
      }
      fillNew();
    }
    progress |= twins.size() > known;
    if (!progress && lastResort) {
      current = round.get(0);
      throw new Uncopyable(
          current.original,
          "cannot be rebuilt in the same order, since its keys changed while it held them",
          "take an element out before changing what it is ordered or hashed by");
    }
    lastResort = !progress;
  }
}
