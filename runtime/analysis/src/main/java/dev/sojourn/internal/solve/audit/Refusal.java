package dev.sojourn.internal.solve.audit;

import dev.sojourn.internal.fault.BadInput;

/** A model that does not qualify. The message names the part at fault, the rule and the fix. */
public final class Refusal extends BadInput {
  private static final long serialVersionUID = 1L;

  public Refusal(String reason) {
    super("the model cannot be treated as a finite chain: " + reason);
  }
}
