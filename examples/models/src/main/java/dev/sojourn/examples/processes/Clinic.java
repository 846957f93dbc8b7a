package dev.sojourn.examples.processes;

import dev.sojourn.*;

/**
 * Patients wait up to half an hour for one of two doctors, and the door closes after eight hours.
 */
@Model
class Clinic {
  @Queue(servers = 2)
  Resource doctors;

  Tally gaveUp;

  @Source(dist = "exp", mean = 6, until = 480)
  class Patient extends Entity {
    @Lifecycle
    void consult(Rng rng) {
      boolean seen = tryAcquire(doctors, 30);
      gaveUp.add(seen ? 0 : 1);
      if (seen) {
        hold(rng.expMean(10));
        release(doctors);
      }
    }
  }
}
