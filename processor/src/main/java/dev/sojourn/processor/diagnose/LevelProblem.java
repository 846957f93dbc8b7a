package dev.sojourn.processor.diagnose;

import javax.tools.Diagnostic.Kind;

/** The messages about levels and thresholds. */
public enum LevelProblem implements Message {
  UNKNOWN_LEVEL("no @Level or method is named \"%s\"; %s"),
  NO_LEVEL(
      "%s() waits for a crossing, but the model has no @Level; make the quantity a level, or test"
          + " it in the event that changes it");

  private final String text;

  LevelProblem(String text) {
    this.text = text;
  }

  @Override
  public Kind kind() {
    return Kind.ERROR;
  }

  @Override
  public String text() {
    return text;
  }
}
