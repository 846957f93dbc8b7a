package dev.sojourn.processor.diagnose;

import javax.tools.Diagnostic.Kind;

/** The messages about processes. */
public enum ProcessProblem implements Message {
  TWO_LIFECYCLES(
      Kind.ERROR,
      "%s has two @Lifecycle methods, %s() and %s(), but an entity has one life; call one from the other, or start a second entity with sim.start"),
  ROUTED_PROCESS(
      Kind.ERROR,
      "%s has a @Lifecycle, so it goes where its process takes it; remove the route, and call sim.visit(station, this) in %s()"),
  THREADED_PROCESS(
      Kind.NOTE, "%s runs on a thread, which gives the same results more slowly, because %s; %s");

  private final Kind kind;
  private final String text;

  ProcessProblem(Kind kind, String text) {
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
