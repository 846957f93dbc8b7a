package dev.sojourn.processor.scheme;

import org.jspecify.annotations.Nullable;

/**
 * One field on the way to a station: a part, or else the station itself.
 *
 * @param value the index, or what is added to the sender's own
 */
public record PathStep(@Nullable Owner part, Holder holder, Index index, int value) {
  /** Which elements of the field are meant. */
  public enum Index {
    /** It is no array. */
    NONE,
    ALL,
    FIXED,
    RELATIVE
  }
}
