package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandlersTest {
  @Model(until = 60, replications = 1)
  static class Watched {
    @Source(dist = "exp", rate = 2, to = "desk")
    static class Job extends Entity {}

    @Queue(servers = 2, capacity = 6, patience = "exp(mean=2)")
    @Service(dist = "exp", mean = 1)
    Station<Job> desk;

    @Param int batch = 1;
    Counter looks;
    Sim sim;

    @OnService
    void starts(Job job) {
      assertThat(sim.inService(desk)).contains(job);
    }

    @OnArrival
    @OnService
    @OnDeparture
    @OnDrop
    @OnRenege
    void look() {
      int served = sim.inService(desk).size();
      assertThat((served + batch - 1) / batch).isEqualTo(desk.busy());
      assertThat(sim.waiting(desk)).hasSize(desk.waiting());
      assertThat(served + desk.waiting()).isEqualTo(desk.size());
      looks.add(1);
    }
  }

  @Model(until = 100, replications = 1)
  static class Bouncing {
    @Source(dist = "const", mean = 1, to = "a")
    static class Job extends Entity {}

    @Param int attempts = Integer.MAX_VALUE;
    @Param boolean recurses;

    @Queue(capacity = 1)
    @Service(dist = "const", mean = 1000)
    Station<Job> a;

    @Queue(capacity = 1)
    @Service(dist = "const", mean = 1000)
    Station<Job> b;

    @OnDrop("a")
    void toB(Job job) {
      b.send(job);
    }

    @OnDrop("b")
    void toA(Job job) {
      if (attempts-- > depth(recurses ? Integer.MAX_VALUE : 0)) {
        a.send(job);
      }
    }

    static int depth(int calls) {
      return calls == 0 ? 0 : 1 + depth(calls - 1);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "desk.discipline=FIFO",
        "desk.discipline=SRPT",
        "desk.batch=3; batch=3; Job.rate=7"
      })
  void everyHandlerSeesListsThatAgreeWithTheCounts(String settings) {
    Results results = Checks.with(WatchedSimulator.experiment(), settings.split("; ")).run();
    assertThat(results.mean("looks.count")).isGreaterThan(200);
  }

  @Test
  void aLoopOfSendsIsNamed() {
    assertThat(assertThrows(ModelException.class, BouncingSimulator.experiment()::run))
        .hasMessageThat()
        .containsMatch("(?s)@OnDrop of a -> @OnDrop of b -> @OnDrop of a.*sim.after.*at time 3");
  }

  @Test
  void aLoopThatEndsIsLeftAlone() {
    assertThat(BouncingSimulator.experiment().set("attempts", 150).run().mean("b.drops"))
        .isEqualTo(98 + 150);
  }

  @Test
  void aHandlersOwnRecursionIsNotTakenForOne() {
    Experiment recursing = BouncingSimulator.experiment().set("recurses", "true");
    assertThat(assertThrows(ModelException.class, recursing::run))
        .hasMessageThat()
        .containsMatch("(?s)StackOverflowError.*Bouncing.depth");
  }
}
