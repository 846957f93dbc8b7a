package dev.sojourn.internal.solve;

import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Probe;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.random.Phases;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.solve.chain.PastCoupling;
import dev.sojourn.internal.solve.explore.Explorer;
import dev.sojourn.internal.solve.explore.Limits;
import dev.sojourn.internal.solve.state.Delay;
import dev.sojourn.internal.solve.state.ModelState;
import dev.sojourn.internal.solve.state.StateCode;
import dev.sojourn.internal.solve.state.Timing;

/** Puts replications of one scenario in a state drawn exactly from the stationary law. */
public final class SteadyStart {
  private final Explorer explorer;
  private final PastCoupling coupling;

  private SteadyStart(MarkovModel model) {
    explorer = model.explorer();
    coupling = new PastCoupling(model.chain(), model.closedClass());
  }

  public static SteadyStart of(Blueprint blueprint, Setup setup) {
    return Limits.inMemory(() -> new SteadyStart(MarkovModel.of(blueprint, setup)));
  }

  /** Replaces the state of a kernel that has started and fired nothing. Threads may share this. */
  public void place(Kernel kernel) {
    Stream stream = kernel.root().stream("steady");
    StateCode code = new StateCode();
    explorer.store().load(coupling.sample(stream::nextLong), code);
    ModelState state = explorer.model().twin(kernel);
    Probe.forgetEntities(kernel);
    state.restore(code, new Drawn(stream));
  }

  /** What is left of a law from one of its phases on. The past of an entity is not drawn. */
  private record Drawn(Stream stream) implements Timing {
    @Override
    public double residual(Delay delay, int from) {
      Phases phases = delay.phases();
      double residual = 0;
      for (int phase = from; phases != null && phase < phases.size(); phase = next(phases, phase)) {
        residual += stream.exponential() / phases.rate(phase);
      }
      return residual;
    }

    /** One past the last phase stands for the end. */
    private int next(Phases phases, int phase) {
      double[] weights = new double[phases.size() + 1];
      for (int to = 0; to < phases.size(); to++) {
        weights[to] = phases.next(phase, to);
      }
      weights[phases.size()] = phases.exit(phase);
      return stream.choose(weights);
    }

    @Override
    public double past() {
      return 0;
    }
  }
}
