package dev.sojourn.internal.kernel;

import org.jspecify.annotations.Nullable;

/**
 * What the kernel keeps in an entity. The fields are package-private so that a user's subclass does
 * not inherit them, where they would hide the fields of the model around it.
 */
public abstract class Token implements Cloneable {
  /** Null until it enters the model. */
  @Nullable Lifetime lifetime;

  long id;
  double createdAt;

  protected Token() {}

  final Token copy() {
    try {
      return (Token) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
