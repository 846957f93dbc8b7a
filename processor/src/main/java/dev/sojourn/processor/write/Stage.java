package dev.sojourn.processor.write;

/** The moments at which a runner has work. Each becomes a method, if it has any statements. */
enum Stage {
  START("onStart", "Runs the start handlers, those of parts first."),
  STARTED("afterStart", "Takes up what the start handlers made."),
  END("onEnd", "Runs the end handlers, those of parts first."),
  ELAPSE("elapse", "Brings continuous quantities up to the clock."),
  REFRESH_DECLARED("refreshDeclared", "After an event that may have changed anything."),
  REFRESH("refresh", "After each event: notes the state, and asks guards and speeds again."),
  REFRESHED("afterRefresh", "After each event, once every clock is up to date.");

  final String method;
  final String purpose;

  Stage(String method, String purpose) {
    this.method = method;
    this.purpose = purpose;
  }
}
