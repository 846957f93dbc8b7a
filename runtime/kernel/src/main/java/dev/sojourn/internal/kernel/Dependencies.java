package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What sources declare that they read and write. After a source that declares its writes, only the
 * readers of those elements are asked again. A false declaration would give a wrong answer in
 * silence, so the declarations are audited, at a cost that is constant on average.
 */
public final class Dependencies {
  /** In place of an offset or an index: every element. */
  public static final int ALL = Integer.MIN_VALUE;

  private static final int AUDITED_AT_FIRST = 64;
  private static final int EVENTS_PER_AUDITED_ITEM = 8;

  private final Kernel kernel;
  private final List<SourceClock> declared = new ArrayList<>();
  private boolean local;
  private long localEvents;
  private long nextAudit;

  /** Copy i of a family reads element i + offset, wrapping round, or every element. */
  record Reader(List<SourceClock> family, int offset) {}

  Dependencies(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Declares that the guards and speeds of a family depend only on what {@link #reads} says. */
  public void declare(SourceClock... family) {
    declared.addAll(List.of(family));
  }

  public void reads(StateVariable state, int offset, SourceClock... family) {
    state.readers.add(new Reader(List.of(family), offset));
  }

  /** Says that the firing source may have changed one element, wrapping round, or {@link #ALL}. */
  public void wrote(StateVariable state, int index) {
    int length = state.length();
    if (index == ALL || length < 1) {
      state.recordAll();
      for (Reader reader : state.readers) {
        refresh(reader.family(), 0, 1);
      }
      return;
    }
    int element = Math.floorMod(index, length);
    double value = state.get(element);
    if (value == state.recorded(element)) {
      return;
    }
    state.record(element, value);
    for (int i = 0; i < state.readers.size(); i++) {
      Reader reader = state.readers.get(i);
      if (reader.offset() == ALL) {
        refresh(reader.family(), 0, 1);
      } else {
        refresh(reader.family(), Math.floorMod(element - reader.offset(), length), length);
      }
    }
  }

  /** Ends the routine of a source that has told all its writes. */
  public void wroteNothingElse() {
    local = true;
    if (++localEvents >= nextAudit) {
      int items = audit(kernel.firing());
      nextAudit =
          localEvents
              + (localEvents < AUDITED_AT_FIRST ? 1 : (long) EVENTS_PER_AUDITED_ITEM * items);
    }
  }

  /** Whether the last event may have changed anything at all. Asking resets the answer. */
  public boolean anythingMayHaveChanged() {
    boolean anything = !local;
    local = false;
    return anything;
  }

  void audit() {
    if (localEvents > 0) {
      audit(null);
    }
  }

  private int audit(@Nullable Clock firing) {
    int items = declared.size();
    String suspect = firing == null ? "a source" : firing.name() + " or an earlier source";
    for (StateVariable state : kernel.states) {
      items += state.length();
      for (int i = 0; i < state.length(); i++) {
        if (state.get(i) != state.recorded(i)) {
          throw new ModelFault(
              suspect
                  + " changed "
                  + state.name(i)
                  + " without declaring it; add it to that"
                  + " source's writes, or remove the attribute");
        }
      }
    }
    for (SourceClock source : declared) {
      if (source.isStale()) {
        throw new ModelFault(
            "the guard or speed of "
                + source.name()
                + " changed though nothing in its reads did;"
                + " list every @State variable that it depends on, or remove the attribute");
      }
    }
    return items;
  }

  private static void refresh(List<SourceClock> family, int first, int stride) {
    for (int i = first; i < family.size(); i += stride) {
      family.get(i).refresh();
    }
  }
}
