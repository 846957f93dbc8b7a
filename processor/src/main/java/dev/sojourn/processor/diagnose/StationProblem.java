package dev.sojourn.processor.diagnose;

import javax.tools.Diagnostic.Kind;

/** The messages about stations and the routes between them. */
public enum StationProblem implements Message {
  STATION_ONLY(Kind.ERROR, "%s works only at a Station, and %s is a Resource; remove it"),
  TWO_LAWS(
      Kind.ERROR,
      "%s has two @Service annotations for %s; keep one, or give each its own entity class"),
  NO_SERVICE_LAW(
      Kind.ERROR,
      "%s can come to %s, which has no law for it; add a @Service with entity = %s.class, or one"
          + " without entity for all other classes"),
  CANNOT_BLOCK(
      Kind.ERROR,
      "%s makes copies, which cannot wait on a server for room at %s; put a station without a"
          + " capacity between them, or remove whenFull"),
  NOTHING_TO_UNDO(
      Kind.WARNING, "%s has %s = true, but nothing in the model has %s; add that, or remove it"),
  NO_EFFECT(Kind.WARNING, "%s has no effect on %s, because %s"),
  ROUTE_BEFORE_HANDLER(
      Kind.WARNING,
      "%s can be blocked, so %s() is asked when a service ends, and before the handler %s() runs as"
          + " the entity leaves; if the route depends on that handler, do its work in %s()"),
  OVERLOADED(
      Kind.WARNING,
      "the declared means put %s at a load of %s, and it has no capacity, so its queue can grow"
          + " without bound; lower the load, add servers or give it a capacity, or, if that is"
          + " meant, add @SuppressWarnings(\"Overloaded\")");

  private final Kind kind;
  private final String text;

  StationProblem(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String text() {
    return text;
  }
}
