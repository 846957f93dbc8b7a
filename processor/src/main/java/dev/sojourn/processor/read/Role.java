package dev.sojourn.processor.read;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What a user's method is called as: what it may take, and what it must return.
 *
 * @param label such as "a guard"
 * @param entity the type of the entity on offer, if there is one
 * @param mayNarrow whether it may take a subclass of that, and be called only for those
 * @param station the type of the station on offer, if there is one
 * @param mayThrow whether it may declare checked exceptions
 */
record Role(
    String label,
    Returns returns,
    boolean hasIndex,
    boolean hasRng,
    @Nullable TypeMirror entity,
    boolean mayNarrow,
    @Nullable TypeMirror station,
    boolean mayThrow) {

  /** The kinds of result, each with its words for a message. */
  enum Returns {
    ANYTHING("anything"),
    BOOLEAN("boolean"),
    NUMBER("double"),
    INT("int"),
    TEXT("a String"),
    ENTITY_OR_NOTHING("void or an entity"),
    STATION("a Station");

    final String words;

    Returns(String words) {
      this.words = words;
    }
  }

  static Role of(String label, Returns returns, boolean hasIndex) {
    return new Role(label, returns, hasIndex, true, null, false, null, false);
  }

  /** One that is asked any number of times, and so must not draw. */
  static Role pure(String label, Returns returns, boolean hasIndex) {
    return new Role(label, returns, hasIndex, false, null, false, null, false);
  }

  Role withEntity(@Nullable TypeMirror type) {
    return new Role(label, returns, hasIndex, hasRng, type, mayNarrow, station, mayThrow);
  }

  Role withStation(@Nullable TypeMirror type) {
    return new Role(label, returns, hasIndex, hasRng, entity, mayNarrow, type, mayThrow);
  }

  Role narrowing() {
    return new Role(label, returns, hasIndex, hasRng, entity, true, station, mayThrow);
  }

  Role throwing() {
    return new Role(label, returns, hasIndex, hasRng, entity, mayNarrow, station, true);
  }

  /** What it may take, in words. */
  String offer() {
    List<String> offer = new ArrayList<>();
    if (entity != null) {
      offer.add("the " + ReadContext.simpleName(entity));
    }
    if (station != null) {
      offer.add("the " + ReadContext.simpleName(station));
    }
    offer.add("Sim");
    if (hasRng) {
      offer.add("Rng");
    }
    if (hasIndex) {
      offer.add("the int index");
    }
    return String.join(", ", offer)
        + (offer.size() > 1 ? ", each once" : "")
        + (hasRng ? "" : " (no Rng, since it must be pure)")
        + (hasIndex ? "" : " (an int index needs copies)");
  }
}
