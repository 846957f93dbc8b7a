package dev.sojourn.processor.diagnose;

import dev.sojourn.internal.resume.ProcessImage.Form;
import javax.tools.Diagnostic.Kind;

/**
 * The catalogue of messages. Each gives the bad value, the rule and the fix. A name such as
 * UNKNOWN_STATION is shown as the tag [UnknownStation].
 */
public enum Problem {
  // Models, their members and the names they use.
  MODEL_CLASS(
      Kind.ERROR,
      "@Model class %s %s; a model is a plain class that the simulator can make with new"),
  NO_CONSTRUCTOR(Kind.ERROR, "%s has no constructor that Sojourn can call; %s"),
  NOT_ACCESSIBLE(
      Kind.ERROR,
      "%s is in another module and not public, so the generated simulator cannot reach it; make it public"),
  NEEDS_ENTITY(
      Kind.ERROR, "%s needs an Entity, and %s is a plain class; write: class %s extends Entity"),
  NO_SERVICE(
      Kind.ERROR,
      "station %s needs a service time; add this line above it (dist = \"const\", mean = 0 takes no time)%s:\n  @Service(dist = \"exp\", mean = 1)"),
  NO_QUEUE(
      Kind.ERROR,
      "the entities of %s have no station to go to; add these lines above the class, or name the class of a station in to = \"...\":\n  @Queue\n  @Service(dist = \"exp\", mean = 1)"),
  SEPARATE_MODELS(
      Kind.WARNING,
      "%s and %s both send to %s, but each is a model by itself; to have them share it, make both static classes inside one class with @Model"),
  SIMULATOR_EXISTS(
      Kind.ERROR,
      "%s cannot be generated, because a class of that name already exists; rename one of them, or, if an earlier build generated it, delete it (javac -d out keeps it apart from your sources)"),
  UNRESOLVED(
      Kind.ERROR,
      "no simulator was generated for %s, because %s cannot be resolved; mend that first"),
  BAD_VALUE(Kind.ERROR, "%s is %s, but must be %s"),
  CONFLICT(Kind.ERROR, "%s cannot be given together with %s; %s"),
  MISSING_ATTRIBUTE(Kind.ERROR, "%s needs %s"),
  MISPLACED(Kind.ERROR, "%s cannot be put on %s; it belongs on %s"),
  BAD_MODIFIER(Kind.ERROR, "%s must not be %s; %s"),
  BAD_TYPE(Kind.ERROR, "%s has type %s, but must be %s"),
  DUPLICATE_NAME(Kind.ERROR, "the name \"%s\" is taken by %s; rename one of them"),
  PART_CYCLE(
      Kind.ERROR,
      "%s contains itself through %s; mark a field that only refers to another part as"
          + " transient, without @Part"),
  UNKNOWN_METHOD(Kind.ERROR, "no method is named \"%s\"; %s"),
  AMBIGUOUS_METHOD(Kind.ERROR, "%s methods are named \"%s\"; rename all but the one that is meant"),
  BAD_RETURN(Kind.ERROR, "%s returns %s, but as %s it must return %s"),
  BAD_PARAMETER(Kind.ERROR, "%s cannot take the parameter \"%s\"; as %s it may take %s"),
  CHECKED_EXCEPTION(
      Kind.ERROR,
      "%s declares the checked exception %s, which the simulator cannot handle; catch"
          + " it, or throw an unchecked one"),
  UNKNOWN_STATION(Kind.ERROR, "no station is named \"%s\"; %s"),
  UNKNOWN_STATE(Kind.ERROR, "no @State variable is named \"%s\"; %s"),
  BAD_INDEX(Kind.ERROR, "\"%s\" %s"),
  WRONG_ENTITY(
      Kind.ERROR,
      "%s would go to %s, which takes only %s; widen that station's type or route elsewhere"),
  NOT_A_STATION(
      Kind.ERROR, "\"%s\" is a Resource, which only a process can acquire; route to a Station"),
  UNLISTED_ENTITY(
      Kind.ERROR,
      "%s has a @Source but is not a member of the model, so it would never fire; add"
          + " entities = %s.class to @Model"),
  NOT_A_PART(
      Kind.ERROR,
      "%s is a plain field, so the annotations of its class %s would be ignored; annotate it with @Part, or mark it transient"),
  ENTITY_FIELD(
      Kind.ERROR,
      "%s stays empty, because a %s is filled in only in a model, a part or a station, and no code sets this field of an entity; %s"),
  LEFT_EMPTY(Kind.ERROR, "%s is used while it is empty, because %s; %s"),
  SIZED_TOO_LATE(
      Kind.ERROR,
      "%s is replaced in %s(), when its copies have already been wired in; give its length with copies, or name a method that returns it in copiesFrom"),
  NEVER_RUNS(
      Kind.ERROR,
      "%s() makes a Resource with new, and such a one never runs; declare a field of the model, or %s"),
  HIDDEN_FIELD(Kind.ERROR, "%s hides the field of that name in %s; rename one of them"),
  BAD_LAW(Kind.ERROR, "%s"),
  BAD_TIME(Kind.ERROR, "%s"),
  UNKNOWN_LAW(Kind.ERROR, "no law or method is named \"%s\"; %s"),
  TOO_MANY_SERVERS(
      Kind.ERROR,
      "%s servers do not fit in a capacity of %s, which counts those in service too;"
          + " raise capacity to at least %s"),
  CANNOT_WRITE(
      Kind.ERROR,
      "the output for %s cannot be written (%s); check the folder for classes and generated sources"),
  INTERNAL_ERROR(Kind.ERROR, "Sojourn failed on %s with %s; please report this, with the class"),
  NEGATIVE_DELAY(
      Kind.WARNING,
      "%s is negative %s of the time, and a negative delay stops the run; write"
          + " \"truncated(%s, min=0)\""),
  UNREACHED_STATION(
      Kind.WARNING,
      "nothing routes to station \"%s\"; name it in a \"to\" or a @Route, or, if code"
          + " sends to it, add @SuppressWarnings(\"UnreachedStation\")"),
  NO_DESTINATION(
      Kind.WARNING,
      "the entities of %s exit as soon as they are made; give the source a \"to\", or"
          + " the class a @Lifecycle"),
  NOT_FILLED_IN(
      Kind.WARNING,
      "%s is not filled in, as only %s would be; change its type, or, if your code fills it, mark it transient"),
  UNUSED_CLASS(Kind.WARNING, "the model does not use %s, so its annotations have no effect; %s"),
  NOT_IN_A_MODEL(
      Kind.NOTE, "%s has Sojourn annotations but no model in this compilation uses it; %s"),

  // Stations, and the routes between them.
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
          + " the entity leaves (a method may choose any station, and one of them blocks); if the route depends on that handler, do its work in %s()"),
  OVERLOADED(
      Kind.WARNING,
      "the declared means put %s at a load of %s, and it has no capacity, so its queue can grow"
          + " without bound; lower the load, add servers or give it a capacity, or, if that is"
          + " meant, add @SuppressWarnings(\"Overloaded\")"),

  // Processes.
  TWO_LIFECYCLES(
      Kind.ERROR,
      "%s has two @Lifecycle methods, %s() and %s(), but an entity has one life; call one from the other, or start a second entity with sim.start"),
  ROUTED_PROCESS(
      Kind.ERROR,
      "%s has a @Lifecycle, so it goes where its process takes it; remove the route, and call sim.visit(station, this) in %s()"),
  // Notes, since code that draws them is valid and -Werror must not refuse it. The run warns.
  THREADED_PROCESS(Kind.NOTE, Form.THREADED),
  WAIT_IN_LOCK(Kind.NOTE, Form.LOCKED),

  // Levels and thresholds.
  UNKNOWN_LEVEL(Kind.ERROR, "no @Level or method is named \"%s\"; %s"),
  NO_LEVEL(
      Kind.ERROR,
      "%s() waits for a crossing, but the model has no @Level; make the quantity a level, or test"
          + " it in the event that changes it");

  private final Kind kind;
  private final String text;

  Problem(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  Kind kind() {
    return kind;
  }

  /** A format with one {@code %s} for each argument. */
  String text() {
    return text;
  }
}
