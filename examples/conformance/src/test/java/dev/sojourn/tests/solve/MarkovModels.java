package dev.sojourn.tests.solve;

import dev.sojourn.Entity;
import dev.sojourn.Metric;
import dev.sojourn.Model;
import dev.sojourn.OnArrival;
import dev.sojourn.Param;
import dev.sojourn.Queue;
import dev.sojourn.Route;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.State;
import dev.sojourn.Station;
import dev.sojourn.Tally;

/** Markov models that several tests use. */
final class MarkovModels {
  private MarkovModels() {}

  @Model(until = 1000)
  static class Link {
    @Source(dist = "exp", rate = 0.7, to = "link")
    static class Packet extends Entity {}

    @Queue(capacity = 10)
    @Service(dist = "exp", rate = 1.0)
    Station<Packet> link;

    Tally found;

    @OnArrival("link")
    void observe() {
      found.add(link.size());
    }
  }

  @Model(until = 1000)
  static class Repair {
    @Param int machines = 6;
    @Param int crew = 2;
    @State int down;

    @Source(dist = "exp", rate = 0.3, speed = "running")
    void failure() {
      down++;
    }

    @Source(dist = "exp", rate = 1.1, when = "anyDown", speed = "working")
    void repair() {
      down--;
    }

    double running() {
      return machines - down;
    }

    boolean anyDown() {
      return down > 0;
    }

    double working() {
      return Math.min(down, crew);
    }

    @Metric
    double allDown() {
      return down == machines ? 1 : 0;
    }
  }

  /** A central server with two disks. */
  @Model(until = 1000)
  static class Closed {
    @Source(population = 5, to = "cpu")
    static class Task extends Entity {}

    @Service(dist = "exp", mean = 0.4)
    @Route(
        value = {"fast", "slow"},
        weights = {3, 1})
    Station<Task> cpu;

    @Service(dist = "exp", mean = 0.5)
    @Route("cpu")
    Station<Task> fast;

    @Service(dist = "exp", mean = 2)
    @Route("cpu")
    Station<Task> slow;
  }
}
