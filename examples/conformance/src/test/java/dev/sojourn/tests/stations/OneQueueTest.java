package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.*;
import dev.sojourn.tests.stations.RandomJobs.Event;
import dev.sojourn.tests.stations.RandomJobs.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A station, a resource and each short cut of the runtime are given the same jobs. */
class OneQueueTest {
  abstract static class Job extends Entity {
    int number;

    @Override
    public int priority() {
      return RandomJobs.current.priorities[number];
    }
  }

  abstract static class Fed {
    Sim sim;
    int gaps;
    int made;

    double gap() {
      return RandomJobs.current.gaps[gaps++ % RandomJobs.JOBS];
    }

    <J extends Job> J numbered(J even, J odd) {
      J job = made % 2 == 0 ? even : odd;
      job.number = made++;
      return job;
    }
  }

  abstract static class Logged extends Fed {
    @OnArrival
    void arrives(Job job) {
      RandomJobs.note("arrives", job.number, sim);
    }

    @OnService
    void starts(Job job) {
      RandomJobs.note("starts", job.number, sim);
    }

    @OnDeparture
    void leaves(Job job) {
      RandomJobs.note("leaves", job.number, sim);
    }

    @OnDrop
    void isDropped(Job job) {
      RandomJobs.note("is dropped", job.number, sim);
    }

    @OnRenege
    void reneges(Job job) {
      RandomJobs.note("reneges", job.number, sim);
    }
  }

  @Model
  @SuppressWarnings({"NeverDrops", "NeverReneges"})
  static class AtStation extends Logged {
    static class Even extends Job {}

    static class Odd extends Job {}

    @Service(dist = "work")
    Station<Job> desk;

    @Source(dist = "gap", limit = RandomJobs.JOBS, to = "desk")
    Job arrive() {
      return numbered(new Even(), new Odd());
    }

    double work(Job job) {
      return RandomJobs.current.works[job.number];
    }
  }

  @Model
  static class AtResource extends Logged {
    Resource desk;

    abstract class Customer extends Job {
      @Lifecycle
      void visit() {
        acquire(desk);
        hold(RandomJobs.current.works[number]);
        release(desk);
      }
    }

    class Even extends Customer {}

    class Odd extends Customer {}

    @Source(dist = "gap", limit = RandomJobs.JOBS)
    Customer arrive() {
      return numbered(new Even(), new Odd());
    }
  }

  /**
   * The same station, kept off every short cut: it could be blocked, its time is virtual, and its
   * ranks are not whole.
   */
  @Model
  static class TheLongWay extends Logged {
    static class Even extends Job {}

    static class Odd extends Job {}

    @Queue(orderBy = "rank", balk = "never", whenFull = WhenFull.DROP, capacity = 1000)
    @Service(dist = "work", speed = "twice")
    @Route(by = "nowhere")
    Station<Job> desk;

    @Source(dist = "gap", limit = RandomJobs.JOBS, to = "desk")
    Job arrive() {
      return numbered(new Even(), new Odd());
    }

    double work(Job job) {
      return 2 * RandomJobs.current.works[job.number];
    }

    double twice() {
      return 2;
    }

    double rank(Job job) {
      return 0.5 - job.priority();
    }

    boolean never() {
      return false;
    }

    Station<Job> nowhere() {
      return null;
    }
  }

  /** With no handler and a law for its times, it takes every short cut. */
  @Model
  static class UnseenStation extends Fed {
    static class Even extends Job {}

    static class Odd extends Job {}

    @Service(dist = "const", mean = 1)
    Station<Job> desk;

    @Source(dist = "gap", limit = RandomJobs.JOBS, to = "desk")
    Job arrive() {
      return numbered(new Even(), new Odd());
    }
  }

  @Model
  static class UnseenResource extends Fed {
    Resource desk;

    abstract class Customer extends Job {
      @Lifecycle
      void visit() {
        acquire(desk);
        RandomJobs.note("starts", number, sim);
        hold(RandomJobs.current.works[number]);
        release(desk);
        RandomJobs.note("leaves", number, sim);
      }
    }

    class Even extends Customer {}

    class Odd extends Customer {}

    @Source(dist = "gap", limit = RandomJobs.JOBS)
    Customer arrive() {
      return numbered(new Even(), new Odd());
    }
  }

  @Test
  void aStationThatNoHandlerWatchesHasTheSameEvents() {
    for (int seed = 0; seed < 200; seed++) {
      RandomJobs load = new RandomJobs(seed);
      load.chooseSettings("FIFO", "FIFO", "FIFO", "LIFO", "RANDOM", "PRIORITY", "PREEMPTIVE", "PS");
      load.settings.add("desk.dist=" + (load.hasTies ? "uniformInt(min=1, max=6)" : "exp(mean=3)"));
      List<String> unseen = new ArrayList<>();
      List<String> watched = new ArrayList<>();
      Outcome plain = load.run(listened(UnseenStationSimulator.experiment(), unseen));
      Outcome general = load.run(listened(AtStationSimulator.experiment(), watched));
      String context = "seed " + seed + " " + load.settings;
      assertThat(unseen.size()).isGreaterThan(RandomJobs.JOBS);
      assertWithMessage(context).that(unseen).isEqualTo(watched);
      assertWithMessage(context).that(plain.metrics()).isEqualTo(general.metrics());
    }
  }

  @Test
  void aResourceThatNoHandlerWatchesHasTheSameEvents() {
    for (int seed = 0; seed < 100; seed++) {
      RandomJobs load = new RandomJobs(seed);
      load.chooseSettings("FIFO", "FIFO", "LIFO", "RANDOM", "PRIORITY");
      load.settings.remove("desk.preemptOnShrink=true");
      Outcome plain = load.run(UnseenResourceSimulator.experiment());
      Outcome general = load.run(AtResourceSimulator.experiment());
      List<Event> served =
          general.events().stream().filter(e -> e.what().matches("starts|leaves")).toList();
      String context = "seed " + seed + " " + load.settings;
      assertWithMessage(context)
          .that(RandomJobs.byInstant(plain.events()))
          .isEqualTo(RandomJobs.byInstant(served));
      assertWithMessage(context).that(plain.metrics()).isEqualTo(general.metrics());
    }
  }

  private static Experiment listened(Experiment experiment, List<String> log) {
    return experiment.listen(
        event ->
            log.add(
                event.time()
                    + " "
                    + event.source()
                    + " "
                    + event.entity().map(Entity::id).orElse(0L)
                    + " "
                    + event.state("desk")));
  }

  @Test
  void aStationAndAResourceAgreeEventByEvent() {
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < 300; seed++) {
      RandomJobs load = new RandomJobs(seed);
      load.chooseSettings("FIFO", "LIFO", "RANDOM", "PRIORITY", "PREEMPTIVE", "PREEMPTIVE");
      Outcome station = load.run(AtStationSimulator.experiment());
      Outcome resource = load.run(AtResourceSimulator.experiment());
      String context = "seed " + seed + " " + load.settings;
      // A process starts its hold after its grant, so equal ends may come in another order.
      assertWithMessage(context)
          .that(load.hasTies ? RandomJobs.byInstant(resource.events()) : resource.events())
          .isEqualTo(load.hasTies ? RandomJobs.byInstant(station.events()) : station.events());
      assertWithMessage(context).that(resource.metrics()).isEqualTo(station.metrics());
      assertThat(resource.metrics()).containsKey("desk.Odd.utilization");
      station.events().stream().map(Event::what).forEach(seen::add);
    }
    assertThat(seen).containsExactly("arrives", "starts", "leaves", "is dropped", "reneges");
  }

  @Test
  void theShortCutsChangeNoEvent() {
    // PS and LAS are left out: their time is always virtual, and their rates round.
    for (int seed = 0; seed < 200; seed++) {
      RandomJobs load = new RandomJobs(seed);
      load.chooseSettings(
          "FIFO", "FIFO", "LIFO", "RANDOM", "PRIORITY", "PREEMPTIVE", "SJF", "SRPT", "ROUND_ROBIN");
      Outcome plain = load.run(AtStationSimulator.experiment());
      Outcome general = load.run(TheLongWaySimulator.experiment(), "desk.quantum=2");
      String context = "seed " + seed + " " + load.settings;
      assertWithMessage(context).that(plain.events()).isEqualTo(general.events());
      assertWithMessage(context).that(plain.metrics()).isEqualTo(general.metrics());
    }
  }
}
