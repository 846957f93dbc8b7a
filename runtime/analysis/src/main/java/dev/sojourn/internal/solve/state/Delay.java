package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Phases;
import dev.sojourn.internal.solve.audit.Refusal;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The law of a source's residuals, as far as a chain needs it. */
public final class Delay {
  private final String text;
  private final boolean immediate;
  private final @Nullable Phases phases;
  final double[] initial;

  private Delay(String text, boolean immediate, @Nullable Phases phases) {
    this.text = text;
    this.immediate = immediate;
    this.phases = phases;
    initial =
        phases == null
            ? new double[] {1}
            : IntStream.range(0, phases.size()).mapToDouble(phases::initial).toArray();
  }

  /** No delay at all: the source fires in the same move that makes it active. */
  static Delay none() {
    return new Delay("const(value=0)", true, null);
  }

  static Delay constant(double value) {
    return new Delay("const(value=" + Words.number(value) + ")", false, null);
  }

  /**
   * The delay of one source.
   *
   * @param law null where a method gives the values
   * @param markov whether it must be built from exponentials, and is split into its phases
   */
  static Delay of(String source, @Nullable Law law, boolean markov) {
    if (law != null && law.ends()) {
      throw new Refusal(
          source
              + " has the law "
              + law.text()
              + ", and the place reached in it is not in the state; give it a law that never"
              + " runs out, such as exp");
    }
    if (law != null && law.mean() == 0 && law.negativeShare() == 0) {
      return none();
    }
    Phases phases = law != null && markov ? law.phases().orElse(null) : null;
    if (markov && phases == null) {
      throw new Refusal(
          source
              + (law == null ? " takes its delays from a method" : " has the law " + law.text())
              + ", but a Markov model needs laws built from exponentials; use exp, erlang or"
              + " hyperexp in dist, with a speed where the rate depends on the state");
    }
    return new Delay(law == null ? "a method" : law.text(), false, phases);
  }

  public String text() {
    return text;
  }

  public boolean isImmediate() {
    return immediate;
  }

  /** Null where the law is taken as a whole. */
  public @Nullable Phases phases() {
    return phases;
  }

  boolean hasPhases() {
    return initial.length > 1;
  }
}
