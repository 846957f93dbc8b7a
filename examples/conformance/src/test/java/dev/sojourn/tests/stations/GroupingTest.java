package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.stations.DisciplineTest.desk;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;

/** Batches, merges, forks and joins. */
class GroupingTest {
  @Test
  void aBatchWaitsUntilItIsFull() {
    assertThat(desk("a 0 0, b 2 0", "desk.batch=2").log()).isEqualTo("a@2, b@2");
  }

  @Test
  void aTimeOutStartsAShortBatch() {
    Scripted.Run run = desk("a 0 4, b 1 0, c 3 1, d 20 1", "desk.batch=3", "desk.timeout=2");
    assertThat(run.log()).isEqualTo("a@6, b@6, c@7, d@23");
    assertThat(run.mean("desk.utilization")).isWithin(1e-12).of(6.0 / 23);
  }

  @Test
  void aBatchIsInterruptedAsAWhole() {
    String[] settings = {
      "desk.batch=2",
      "desk.uptime=sequence(1)",
      "desk.downtime=const(value=5)",
      "desk.preemption=RESUME"
    };
    assertThat(desk("a 0 2, b 0 2", settings).log()).isEqualTo("a@7, b@7");
    settings[3] = "desk.preemption=DROP";
    assertThat(desk("a 0 2, b 0 2", settings).log()).isEqualTo("a dropped@1, b dropped@1");
  }

  @Model
  @SuppressWarnings("UnreachedStation")
  static class Pallets extends Scripted {
    @Service(dist = "const", mean = 1, batch = 2, merge = true)
    @Route("truck")
    Station<Task> pack;

    @Service(dist = "trip")
    @Route(by = "onward")
    Station<Task> truck;

    @Queue(split = true)
    @Service(dist = "work")
    Station<Task> shelf;

    @Override
    Station<Task> entry() {
      return pack;
    }

    double trip(Task first) {
      return 10 * sim.members(first).size();
    }

    Station<Task> onward(Task first) {
      return first.priority == 0 ? shelf : null;
    }

    @OnDeparture("shelf")
    void left(Task task) {
      log(task.name);
    }
  }

  @Test
  void aMergedBatchTravelsAsOneUntilItIsSplit() {
    Scripted.Run run = Scripted.run(PalletsSimulator.experiment(), "a 0 1, b 2 3");
    assertThat(run.log()).isEqualTo("a@24, b@27");
    assertThat(run.mean("truck.arrivals")).isEqualTo(1);
    assertThat(run.mean("Task.lifetime")).isEqualTo(24.5);
  }

  @Test
  void theMembersExitWithTheirCarrier() {
    assertThat(Scripted.run(PalletsSimulator.experiment(), "a 0 1 1, b 2 3").mean("Task.lifetime"))
        .isEqualTo(22);
  }

  @Model
  @SuppressWarnings("UnreachedStation")
  static class Review extends Scripted {
    @Service(dist = "const", mean = 0)
    @Route(
        value = {"legal", "layout"},
        fork = true)
    Station<Task> draft;

    @Service(dist = "work")
    @Route("sign")
    Station<Task> legal;

    @Service(dist = "const", mean = 0)
    @Route(value = "page", pieces = "pages", policy = Routing.ROUND_ROBIN)
    Station<Task> layout;

    @Queue(copies = 2)
    @Service(dist = "const", mean = 2)
    @Route("bind")
    Station<Task>[] page;

    @Queue(join = true)
    @Service(dist = "const", mean = 1)
    @Route("sign")
    Station<Task> bind;

    @Queue(join = true)
    @Service(dist = "const", mean = 1)
    Station<Task> sign;

    @Override
    Station<Task> entry() {
      return draft;
    }

    int pages(Task task) {
      return task.priority;
    }

    @OnDeparture("sign")
    void left(Task task) {
      log(task.name);
    }
  }

  @Test
  void nestedForksWaitForTheirSlowestBranch() {
    Scripted.Run run = Scripted.run(ReviewSimulator.experiment(), "a 0 1 3, b 10 9 1");
    assertThat(run.log()).isEqualTo("a@6, b@20");
    assertThat(run.mean("sign.arrivals")).isEqualTo(2);
    assertThat(run.mean("page[0].arrivals")).isEqualTo(2);
    assertThat(run.mean("Task.lifetime")).isEqualTo(8);
  }

  @Test
  void anEntityIsLostWithAnyOfItsCopies() {
    Scripted.Run run =
        Scripted.run(ReviewSimulator.experiment(), "a 0 5 1, b 1 5 1", "legal.capacity=1");
    assertThat(run.log()).isEqualTo("b dropped@1, a@6");
    assertThat(run.mean("Task.lifetime")).isEqualTo(6);
  }
}
