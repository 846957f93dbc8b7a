package dev.sojourn.examples.processes;

import dev.sojourn.*;
import java.util.List;

/**
 * A read needs two of three replicas. It asks two, and hedges with the third if they are slow. A
 * client that times out tries again, while the replicas go on with what it left. So a short outage
 * starts a storm of retries that never ends, unless they have a budget: compare {@code --set
 * budget=2}. Times are in seconds.
 */
@Model(until = 120, terminating = true)
class ReplicatedService {
  @Param double meanService = 0.015;
  @Param double hedgeAfter = 0.04;
  @Param double timeout = 0.25;
  @Param int retries = 2;

  /** The retries that each request earns for all. */
  @Param double budget = 0.1;

  @Param double outage = 3;

  @Queue(servers = 2, copies = 3)
  Resource[] replica;

  Tally success;
  Tally latency;
  Sim sim;
  double tokens;

  @Source(dist = "sequence(20)")
  void fail() {
    for (Resource each : replica) {
      int servers = each.servers();
      each.setServers(0);
      sim.after(outage, () -> each.setServers(servers));
    }
  }

  @Source(dist = "exp", rate = 100)
  class Request extends Entity {
    @Lifecycle
    void call() {
      tokens = Math.min(50, tokens + budget);
      boolean answered = attempt();
      for (int retry = 0; !answered && retry < retries && tokens >= 1; retry++) {
        tokens--;
        answered = attempt();
      }
      success.add(answered ? 1 : 0);
      if (answered) {
        latency.add(now() - createdAt());
      }
    }

    boolean attempt() {
      Pending<?> answer = sim.spawn(new Quorum());
      return sim.race(answer, sim.timer(timeout)) == answer;
    }
  }

  class Quorum extends Entity {
    @Lifecycle
    void gather(Rng rng) {
      int first = rng.uniformInt(0, 2);
      List<Pending<Read>> reads =
          List.of(
              sim.spawn(new Read(first, 0)),
              sim.spawn(new Read(first + 1, 0)),
              sim.spawn(new Read(first + 2, hedgeAfter)));
      sim.awaitCount(2, reads);
      reads.forEach(Pending::cancel);
    }
  }

  class Read extends Entity {
    final Resource server;
    final double delay;

    Read(int index, double delay) {
      server = replica[index % 3];
      this.delay = delay;
    }

    @Lifecycle
    void serve(Rng rng) {
      hold(delay);
      acquire(server);
      hold(rng.expMean(meanService));
      release(server);
    }
  }
}
