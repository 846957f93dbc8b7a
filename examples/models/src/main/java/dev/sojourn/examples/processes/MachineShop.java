package dev.sojourn.examples.processes;

import dev.sojourn.*;

/**
 * Machines make parts until they break down. One mechanic repairs them, and turns to odd jobs when
 * none is broken. Times are in minutes, over four weeks.
 */
@Model(until = 40_320)
class MachineShop {
  @Param double meanTimeToFailure = 300;
  @Param double repairTime = 30;

  @Queue(discipline = Discipline.PREEMPTIVE)
  Resource mechanic;

  Sim sim;
  int made;
  int oddJobsDone;

  @Source(population = 5)
  class Machine extends Entity {
    @Lifecycle
    void work(Rng rng) {
      sim.start(new Wear(this));
      while (true) {
        hold(rng.uniform(8, 12));
        made++;
      }
    }
  }

  /** Stops its machine, which later goes on with what is left of the part. */
  class Wear extends Entity {
    final Machine machine;

    Wear(Machine machine) {
      this.machine = machine;
    }

    @Override
    public int priority() {
      return 1;
    }

    @Lifecycle
    void breakDown(Rng rng) {
      while (true) {
        hold(rng.expMean(meanTimeToFailure));
        sim.suspend(machine);
        acquire(mechanic);
        hold(repairTime);
        release(mechanic);
        sim.resume(machine);
      }
    }
  }

  /** A repair takes the mechanic away, and the hold stands still until it is over. */
  @Source(population = 1)
  class OddJobs extends Entity {
    @Lifecycle
    void potter() {
      while (true) {
        acquire(mechanic);
        hold(45);
        release(mechanic);
        oddJobsDone++;
      }
    }
  }

  @Metric
  double partsPerHour() {
    return 60 * made / sim.now();
  }

  @Metric
  double oddJobsPerHour() {
    return 60 * oddJobsDone / sim.now();
  }
}
