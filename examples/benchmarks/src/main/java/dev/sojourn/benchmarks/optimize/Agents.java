package dev.sojourn.benchmarks.optimize;

import dev.sojourn.*;

/** A call centre in minutes: Erlang's C model or, once callers are given a patience, his A. */
@Model(until = 1030, warmup = 30)
class Agents {
  @Source(dist = "exp", rate = 200.0 / 60, to = "agents")
  static class Call extends Entity {}

  @Queue
  @Service(dist = "exp", mean = 3)
  Station<Call> agents;

  /** Shares of all calls: those answered in 20 seconds, and those who hung up. */
  Tally prompt;

  Tally abandoned;

  @OnService
  void answered(Call call) {
    prompt.add(call.now() - call.createdAt() <= 1.0 / 3 ? 1 : 0);
    abandoned.add(0);
  }

  @OnRenege
  void hungUp() {
    prompt.add(0);
    abandoned.add(1);
  }
}
