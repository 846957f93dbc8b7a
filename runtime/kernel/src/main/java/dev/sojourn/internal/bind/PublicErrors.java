package dev.sojourn.internal.bind;

import dev.sojourn.InputException;
import dev.sojourn.ModelException;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.RunFailure;

/** Turns the runtime's errors into those of the public API. */
public final class PublicErrors {
  private PublicErrors() {}

  /** The public form of an internal exception; any other is returned as it is. */
  public static RuntimeException published(RuntimeException thrown) {
    if (thrown instanceof BadInput) {
      return new InputException(thrown.getMessage());
    }
    return thrown instanceof RunFailure || thrown instanceof ModelFault
        ? new ModelException(thrown.getMessage(), thrown.getCause())
        : thrown;
  }
}
