package dev.sojourn.internal.experiment;

import dev.sojourn.InputException;
import dev.sojourn.internal.bind.PublicErrors;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;

/** Refuses a bad option as it is given, so that the stack trace shows the call. */
final class OptionChecks {
  private OptionChecks() {}

  /** Makes a change to the plan that does its own checking. */
  static void check(Runnable change) {
    try {
      change.run();
    } catch (BadInput e) {
      throw PublicErrors.published(e);
    }
  }

  static void require(boolean holds, String option, double value, String rule) {
    if (!holds) {
      throw new InputException(option + " is " + Words.number(value) + ", but must be " + rule);
    }
  }
}
