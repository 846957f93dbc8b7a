package dev.sojourn.internal.solve.explore;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Probe;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.RunFailure;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.random.Randomness;
import dev.sojourn.internal.random.Stream;
import dev.sojourn.internal.random.Streams;
import dev.sojourn.internal.solve.audit.HiddenReads;
import dev.sojourn.internal.solve.audit.Refusal;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A model built so that its choices are dictated, and its looks at the clock are judged. */
final class ControlledRun {
  /** The purposes of the streams that only give residuals, whose values do not matter. */
  private static final Set<String> DELAYS = Set.of("", "delay", "service", "on", "off", "patience");

  final Choices choices = new Choices();
  final Replication replication;
  final Kernel kernel;
  final HiddenReads hiddenReads;
  final boolean randomTies;

  /** What is running, for messages. */
  String actor = "the start";

  /** Whether an event routine is running, and not only a guard or a speed. */
  boolean inRoutine;

  private final Streams ordinary = Randomness.of(1).streams(0, false);
  private final SplittableRandom bits = new SplittableRandom(1);
  private @Nullable BadInput refusal;

  ControlledRun(Blueprint blueprint, Setup given) {
    // A fault that any run would meet is reported as such, before it could pass for a refusal.
    Replication.build(blueprint, given).close();
    randomTies = given.randomTies();
    try {
      replication = Replication.build(blueprint, Probe.setup(given, this::stream));
    } catch (RunFailure e) {
      throw new Refusal(String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
    }
    kernel = replication.kernel();
    hiddenReads = new HiddenReads(kernel, blueprint.sources());
    kernel.onPeek((act, fix) -> judge(act, fix, actor));
  }

  /** Throws a refusal again, in case the model caught it. */
  void requireNoRefusal() {
    if (refusal != null) {
      throw refusal;
    }
  }

  Stream stream(String name) {
    int slash = name.indexOf('/');
    return DELAYS.contains(slash < 0 ? "" : name.substring(slash + 1))
        ? ordinary.stream(name)
        : new Dictated(name.substring(0, slash));
  }

  private void judge(String act, String fix, String place) {
    try {
      hiddenReads.judge(act, fix, place);
    } catch (BadInput e) {
      refusal = e;
      throw e;
    }
  }

  private final class Dictated extends ChoiceStream {
    private final String owner;

    Dictated(String owner) {
      this.owner = owner;
    }

    @Override
    public void requireNoPlace() {
      // Kept, since Rng would pass it on as a fault of the model.
      refusal =
          new Refusal(
              owner
                  + " draws from a sequence or a cycle, and the place reached in it is not in the"
                  + " state; keep the place in a @State field");
      throw refusal;
    }

    @Override
    int decide(int options, IntToDoubleFunction share) {
      if (inRoutine) {
        return choices.choose(options, share, actor);
      }
      judge("draws a random number outside an event", "keep guards and speeds pure", actor);
      return 0;
    }

    @Override
    public long nextLong() {
      judge(
          "draws from a law with endless outcomes",
          "use bernoulli, uniformInt, discrete or a law cut short by truncated(...)",
          actor);
      return bits.nextLong();
    }
  }
}
