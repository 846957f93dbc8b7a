package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;

/** Two classes at load 0.45 each, of which one takes the server from the other. */
@Model
class PreemptiveClasses {
  @Source(dist = "exp", rate = 0.45, to = "server")
  static class Customer extends Entity {
    long account;
    double amount;
  }

  @Source(dist = "exp", rate = 0.45, to = "server")
  static class Urgent extends Entity {
    long account;
    double amount;

    @Override
    public int priority() {
      return 1;
    }
  }

  @Queue(discipline = Discipline.PREEMPTIVE)
  @Service(dist = "exp", rate = 1)
  Station<Entity> server;
}
