package dev.sojourn.examples.networks;

import dev.sojourn.*;

/** Jobs visit three machines in an order of their own, and the earliest due date goes first. */
@Model(until = 50_000, warmup = 1_000)
class JobShop {
  @Source(dist = "exp", mean = 5)
  @Route(by = "nextMachine")
  static class Job extends Entity {
    final int first;
    final double allowance;
    int done;

    Job(Rng rng) {
      first = (int) (3 * rng.uniform());
      allowance = 20 + 40 * rng.uniform();
    }
  }

  @Queue(copies = 3, orderBy = "dueDate")
  @Service(dist = "erlang(k=2, mean=3.5)", uptime = "exp(mean=300)", downtime = "exp(mean=15)")
  @Route(by = "nextMachine")
  Station<Job>[] machine;

  @Queue(servers = Queue.UNLIMITED)
  @Service(dist = "const", mean = 1)
  Station<Job> shipping;

  Tally late;

  double dueDate(Job job) {
    return job.createdAt() + job.allowance;
  }

  Station<Job> nextMachine(Job job) {
    return job.done < 3 ? machine[(job.first + job.done) % 3] : shipping;
  }

  @OnDeparture("machine")
  void advance(Job job) {
    if (++job.done == 3) {
      late.add(job.now() > dueDate(job) ? 1 : 0);
    }
  }
}
