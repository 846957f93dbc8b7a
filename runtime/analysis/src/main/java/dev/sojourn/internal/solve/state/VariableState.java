package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.StateVariable;
import dev.sojourn.internal.solve.audit.Refusal;
import java.util.Map;

/** A state variable or array. Its length is saved too, since a start handler may make it. */
final class VariableState implements StateComponent {
  /** From here on, a double cannot tell all longs apart. */
  private static final double INEXACT = 0x1p53;

  private final StateVariable variable;

  VariableState(StateVariable variable) {
    this.variable = variable;
  }

  @Override
  public void save(StateCode out, Markers markers) {
    int length = Math.max(0, variable.length());
    out.put(length);
    for (int i = 0; i < length; i++) {
      double value = variable.get(i);
      if (Math.abs(value) >= INEXACT) {
        throw new Refusal(
            variable.name(i)
                + " reaches "
                + Words.number(value)
                + ", which is too large to save exactly; keep it below 2^53");
      }
      out.putReal(value);
    }
  }

  @Override
  public void restore(StateCode in, Timing timing) {
    int length = in.takeInt();
    if (length > 0 && length != variable.length()) {
      throw new Refusal(
          "the length of " + variable.path().name() + " is left to chance; give it one length");
    }
    for (int i = 0; i < length; i++) {
      variable.set(i, in.takeReal());
    }
  }

  @Override
  public void resume() {
    variable.recordAll();
  }

  @Override
  public void label(Map<String, String> parts) {
    for (int i = 0; i < variable.length(); i++) {
      double value = variable.get(i);
      parts.put(
          variable.name(i),
          variable.constants().isEmpty()
              ? Words.number(value)
              : variable.constants().get((int) value));
    }
  }
}
