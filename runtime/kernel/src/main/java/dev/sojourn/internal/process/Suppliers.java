package dev.sojourn.internal.process;

import dev.sojourn.internal.kernel.Entities;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who could end a wait for an item, for room or for a signal. The model does not declare that, so
 * it is learnt from the run: those who have supplied it, and those who took some and may bring it
 * back.
 */
final class Suppliers {
  private static final int MOST_KEPT = 32;

  private final List<SimProcess> producers = new ArrayList<>(0);
  private final List<SimProcess> borrowers = new ArrayList<>(0);

  /** A handler or a source supplies it, or ever new processes do. */
  private boolean open;

  /** So much was taken and not brought back that it is not being borrowed. */
  private boolean consumed;

  void supplied(@Nullable SimProcess by) {
    if (open || borrowers.remove(by) || producers.contains(by)) {
      return;
    }
    if (by == null || producers.size() == MOST_KEPT) {
      open = true;
      producers.clear();
      borrowers.clear();
    } else {
      producers.add(by);
    }
  }

  void taken(@Nullable SimProcess by) {
    if (open || consumed || by == null) {
      return;
    }
    borrowers.add(by);
    if (borrowers.size() > MOST_KEPT) {
      consumed = true;
      borrowers.clear();
    }
  }

  /** Null if anything might supply it, and empty if nothing has yet. */
  @Nullable List<SimProcess> known() {
    if (open) {
      return null;
    }
    List<SimProcess> known = new ArrayList<>();
    for (SimProcess producer : producers) {
      if (!producer.hasEnded()) {
        known.add(producer);
      } else if (Entities.createdAt(producer.entity) > 0) {
        return null;
      }
    }
    borrowers.stream().filter(borrower -> !borrower.hasEnded()).forEach(known::add);
    return known;
  }
}
