package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Token;
import org.jspecify.annotations.Nullable;

/** What stations keep in an entity. As in {@link Token}, users do not inherit the fields. */
public abstract class Job extends Token {
  /** It is at no station. */
  static final byte FREE = 0;

  /** A station has it, from its arrival handlers on. */
  static final byte INSIDE = 1;

  /** It is on its way out, served or not, and a handler may still send it elsewhere. */
  static final byte LEAVING = 2;

  /** It has left the model, and its lifetime is recorded. */
  static final byte EXITED = 3;

  byte place;
  double arrivedAt;
  @Nullable Escort escort;

  protected Job() {}

  /** Higher goes first. */
  public abstract int priority();
}
