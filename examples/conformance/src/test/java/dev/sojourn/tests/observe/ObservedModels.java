package dev.sojourn.tests.observe;

import dev.sojourn.*;

/** Models to watch. */
final class ObservedModels {
  private ObservedModels() {}

  @Model(replications = 2)
  static class ByHand {
    @Source(dist = "sequence(0, 2, 1)", to = "link")
    static class Message extends Entity {}

    @Service(dist = "sequence(1, 3, 6)")
    Station<Message> link;
  }

  @Model(until = 300, replications = 2)
  static class Thousand {
    @Source(dist = "exp", rate = 0.8, to = "stage[0]")
    static class Job extends Entity {
      int done;
    }

    @Queue(copies = 1000)
    @Service(dist = "exp", rate = 1)
    @Route(by = "next")
    Station<Job>[] stage;

    Station<Job> next(Job job) {
      return ++job.done < stage.length ? stage[job.done] : null;
    }
  }

  @Model(until = 500, replications = 2)
  static class Garage {
    @Queue(servers = 2)
    Resource lift;

    Resource wash;

    @Source(dist = "exp", mean = 2)
    class Car extends Entity {
      @Lifecycle
      void visit(Rng rng) {
        acquire(lift);
        hold(rng.expMean(3));
        release(lift);
        acquire(wash);
        hold(1);
        release(wash);
      }
    }
  }

  /** A level whose path curves, so that any extra step of the integrator would show. */
  @Model(until = 97, step = 0.7, replications = 3)
  static class Tank {
    @Level(rate = "leak", min = 0)
    double water;

    double leak() {
      return -0.3 * Math.sqrt(water + 1);
    }

    @Source(dist = "exp", mean = 3)
    void pour() {
      water += 2;
    }

    @Metric
    double left() {
      return water;
    }
  }

  @Model(until = 2000)
  static class Loops {
    @Source(dist = "exp", rate = 1, to = "gate")
    static class Request extends Entity {}

    @Service(dist = "exp", rate = 4)
    @Route(
        value = {"archive", "cache", "exit"},
        weights = {2, 1, 1})
    Station<Request> gate;

    @Service(dist = "exp", rate = 4)
    @Route(
        value = {"gate", "exit"},
        weights = {1, 3})
    Station<Request> archive;

    @Service(dist = "exp", rate = 4)
    @Route(
        value = {"cache", "exit"},
        weights = {1, 3})
    Station<Request> cache;
  }

  @Model(until = 2000, replications = 4)
  static class Shop {
    enum Door {
      OPEN,
      SHUT
    }

    @Param String title = "plain";
    @Param double breaksAt = 1e9;
    @State Door door = Door.OPEN;

    @Source(dist = "exp", rate = 0.7, to = "till", when = "isOpen")
    static class Customer extends Entity {}

    @Queue(servers = 2, capacity = 10)
    @Service(dist = "exp", rate = 0.4)
    Station<Customer> till;

    @Source(dist = "const", mean = 50)
    void swing(Sim sim) {
      if (sim.now() >= breaksAt) {
        throw new IllegalStateException("the hinge broke");
      }
      door = isOpen() ? Door.SHUT : Door.OPEN;
    }

    boolean isOpen() {
      return door == Door.OPEN;
    }
  }
}
