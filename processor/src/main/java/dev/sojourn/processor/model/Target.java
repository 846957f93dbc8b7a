package dev.sojourn.processor.model;

import dev.sojourn.processor.diagnose.Spot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A station's name, resolved.
 *
 * @param steps the fields that lead to it, from the scope that has the first
 * @param station null for the exit
 */
public record Target(String text, Spot spot, List<Step> steps, @Nullable StationDecl station) {
  /** Leaves the model, past the exits of all the parts around the sender. */
  public static final String END = "end";

  /**
   * One field on the way: a part, or else the station itself.
   *
   * @param value the index, or what is added to the sender's own
   */
  public record Step(@Nullable Scope part, Holder holder, Index index, int value) {}

  /** Which elements of the field are meant. */
  public enum Index {
    /** It is no array. */
    NONE,
    ALL,
    FIXED,
    RELATIVE
  }

  /** The scope whose exit an entity takes, if this leads to no station. */
  public Scope leaving(Scope from) {
    Scope parent = from.parent();
    return station == null && text.equals(END) && parent != null ? leaving(parent) : from;
  }

  public boolean has(Index index) {
    return steps.stream().anyMatch(step -> step.index() == index);
  }
}
