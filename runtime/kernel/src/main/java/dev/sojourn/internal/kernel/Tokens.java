package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;

/** Reads an entity's bookkeeping from other packages, without adding methods to it. */
public final class Tokens {
  private Tokens() {}

  public static long id(Token token) {
    kernel(token, "id()").peek();
    return token.id;
  }

  public static double createdAt(Token token) {
    kernel(token, "createdAt()").peek();
    return token.createdAt;
  }

  /** The kernel of an entity on which the user called {@code operation}. */
  public static Kernel kernel(Token token, String operation) {
    Lifetime lifetime = token.lifetime;
    if (lifetime == null) {
      throw new ModelFault(
          operation
              + " was called on a "
              + token.getClass().getSimpleName()
              + " that has not"
              + " entered the model; it works once a source, send or start has taken the entity, so"
              + " in a constructor or initializer use Sim instead");
    }
    return lifetime.kernel;
  }

  /** A shallow copy, with the same identity and age. */
  public static Token copy(Token token) {
    return token.copy();
  }

  /** Such as "Packet 17". */
  public static String describe(Token token) {
    String type = token.getClass().getSimpleName();
    return (type.isEmpty() ? "entity" : type) + (token.lifetime == null ? "" : " " + token.id);
  }
}
