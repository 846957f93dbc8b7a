package dev.sojourn.processor.scheme;

/** A signal, a store or a container, or an array of them: a place at which processes wait. */
public record PlaceSpec(Holder holder, Kind kind, double capacity, double initial) {
  /** Which of the three it is. */
  public enum Kind {
    SIGNAL("Signal"),
    STORE("Store"),
    CONTAINER("Container");

    /** The simple name of its type. */
    public final String type;

    Kind(String type) {
      this.type = type;
    }
  }
}
