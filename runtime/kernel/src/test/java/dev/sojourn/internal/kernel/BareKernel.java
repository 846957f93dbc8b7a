package dev.sojourn.internal.kernel;

import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.param.Parameters;
import dev.sojourn.internal.random.Randomness;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A kernel with no model, whose clocks a test sets by hand. */
final class BareKernel extends Kernel {
  final List<String> fired = new ArrayList<>();

  BareKernel(long seed, boolean randomTies) {
    super(
        new Setup(
            new Parameters(Map.of(), Input.NONE),
            new Randomness(Randomness.DEFAULT, seed, false).streams(0, false),
            seed,
            0,
            Clock.NEVER,
            0,
            0,
            false,
            randomTies,
            false));
  }

  BareKernel() {
    this(1, false);
  }

  /** Fires once, and writes its name down. */
  final class Alarm extends Clock {
    double started;

    Alarm(ComponentPath path, Phase phase, double due) {
      super(path, phase);
      setDue(due);
    }

    @Override
    public void fire() {
      fired.add(name());
      setDue(NEVER);
    }

    @Override
    protected double since() {
      return started;
    }
  }

  Alarm alarm(String name, Phase phase, double due) {
    return new Alarm(root().member(name), phase, due);
  }

  @Override
  public Object model() {
    return fired;
  }

  List<String> runToTheEnd() {
    seal();
    setHorizon(Clock.NEVER);
    loop();
    return fired;
  }

  @Override
  protected void loop() {
    for (Clock next = first(); enter(next); next = first()) {
      next.fire();
    }
  }
}
