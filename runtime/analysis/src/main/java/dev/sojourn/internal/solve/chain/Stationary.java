package dev.sojourn.internal.solve.chain;

import dev.sojourn.internal.fault.BadInput;
import java.util.Optional;

/** A stationary law, and the name of the method that found it. */
public final class Stationary {
  // All in multiplications. One in a sweep takes about as long as five in a dense front.
  private static final double CHEAP = 3e10;
  private static final double MOST_ELIMINATED = 4e11;
  private static final double MOST_SWEPT = 2e11;
  private static final double TRIAL_SHARE = 0.1;

  private final double[] law;
  private final String method;

  private Stationary(double[] law, String method) {
    this.law = law;
    this.method = method;
  }

  /** Solves a chain on one of its closed classes. The other states get probability 0. */
  public static Stationary of(Chain chain, int[] closedClass) {
    Stationary inner = of(chain.within(closedClass));
    double[] law = new double[chain.size];
    for (int i = 0; i < closedClass.length; i++) {
      law[closedClass[i]] = inner.law[i];
      if (!(inner.law[i] >= 0 && inner.law[i] <= 2)) {
        throw new BadInput(
            "the rates of the chain lie too far apart for double precision; bring the fastest and"
                + " the slowest closer together");
      }
    }
    return new Stationary(law, inner.method);
  }

  private static Stationary of(Chain out) {
    if (out.size == 1) {
      return new Stationary(new double[] {1}, "elimination");
    }
    Chain in = out.reversed();
    EliminationPlan plan = new EliminationPlan(new Graph(out, in), MOST_ELIMINATED);
    boolean fits = plan.bytes() < 0.7 * Runtime.getRuntime().maxMemory();
    boolean direct = fits && plan.work() <= MOST_ELIMINATED;
    if (!direct || plan.work() > Math.min(CHEAP, 1e9 + 1e5 * out.size)) {
      Optional<double[]> law =
          new Relaxation(out, in).solve(direct ? TRIAL_SHARE * plan.work() : MOST_SWEPT);
      if (law.isPresent()) {
        return new Stationary(law.get(), "iteration");
      }
    }
    if (!direct) {
      throw new BadInput(
          "the chain of "
              + out.size
              + " states is too wide to eliminate, and mixes too slowly for iteration to converge;"
              + (fits ? "" : " give java more memory with -Xmx,")
              + " make the model smaller, or simulate it");
    }
    return new Stationary(new Elimination(out, in, plan).solve(), "elimination");
  }

  public double[] law() {
    return law;
  }

  public String method() {
    return method;
  }
}
