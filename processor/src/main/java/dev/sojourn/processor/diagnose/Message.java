package dev.sojourn.processor.diagnose;

import javax.tools.Diagnostic;

/** An entry of the catalogue. Its text gives the bad value, the rule and the fix. */
public interface Message {
  /** The constant's name, such as UNKNOWN_STATION, which is shown as the tag [UnknownStation]. */
  String name();

  Diagnostic.Kind kind();

  /** A format with one {@code %s} for each argument. */
  String text();
}
