package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.solve.SolveChecks.refusal;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StationRefusalsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          discipline | SJF               | desk.discipline is SJF
          discipline | SRPT              | desk.discipline is SRPT
          discipline | ROUND_ROBIN       | desk.discipline is ROUND_ROBIN
          batch      | 2                 | desk.batch is 2
          patience   | const(value=3)    | desk.patience has the law const(value=3)
          shifts     | 1 for 5, 2 for 5  | desk.shifts is a schedule
          dist       | uniformInt(min=0, max=1) | desk has the law uniformInt
          """)
  void whatIsNotMarkovIsNamed(String attribute, String value, String reason) {
    assertThat(refusal(DeskSimulator.experiment().set("desk." + attribute, value)))
        .contains(reason);
  }

  @Test
  void breakdownsNeedMarkovLawsAndMustNotRepeatWork() {
    Experiment frail = DeskSimulator.experiment().set("desk.uptime", "exp(mean=9)");
    assertThat(refusal(frail.set("desk.downtime", "const(value=1)")))
        .contains("desk.breakdown has the law const");
    frail.set("desk.downtime", "exp(mean=1)").set("desk.preemption", "RESTART");
    assertThat(refusal(frail)).contains("desk.preemption is RESTART");
  }

  @Test
  void theClassWithAnotherLawIsNamed() {
    assertThat(refusal(TwoClassesSimulator.experiment().set("link.Routine.dist", "const(value=2)")))
        .contains("link.Routine has the law const");
  }

  @Model(until = 10)
  static class Tricks {
    @Param String trick = "";

    @Source(dist = "exp", rate = 1)
    @Route(by = "choose")
    static class Job extends Entity {}

    @Queue(capacity = 2)
    @Service(dist = "exp", rate = 1)
    @Route(
        value = {"a", "b"},
        fork = true)
    Station<Job> forks;

    @Queue(capacity = 2)
    @Service(dist = "exp", rate = 1)
    @Route(
        value = {"a", "b"},
        policy = Routing.ROUND_ROBIN)
    Station<Job> deals;

    @Queue(capacity = 2, servers = 2)
    @Service(dist = "exp", rate = 1)
    Station<Job> a;

    @Queue(capacity = 2, discipline = Discipline.LIFO)
    @Service(dist = "rarelyAny")
    Station<Job> b;

    @State int seen;

    Station<Job> choose() {
      return List.of(forks, deals, a, b)
          .get(List.of("fork", "deal", "look", "hide").indexOf(trick));
    }

    double rarelyAny(Rng rng) {
      return rng.bernoulli(1e-9) ? 1e9 : 0;
    }

    @OnArrival("a")
    void look(Sim sim) {
      seen = sim.inService(a).size();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "fork, forks forks an entity",
    "deal, deals routes in turn",
    "look, Tricks.look lists services in the order of their ends",
    "hide, b takes its delays from a method"
  })
  void whatIsKeptOutsideTheStateIsNamed(String trick, String reason) {
    assertThat(refusal(TricksSimulator.experiment().set("trick", trick))).contains(reason);
  }

  @Model(until = 10)
  static class Endless {
    @Source(dist = "exp", rate = 1, to = "stage[0]")
    static class Job extends Entity {}

    @Queue(copies = 2, discipline = Discipline.PS)
    @Service(dist = "exp", rate = 2)
    @Route("stage[i+1]")
    Station<Job>[] stage;
  }

  @Test
  void stationsWithoutCapacityAreFoundOut() {
    assertThat(refusal(EndlessSimulator.experiment())).contains("stage[0] has no capacity");
  }

  @Model(until = 10)
  static class Jammed {
    @Source(dist = "exp", rate = 1, to = "a")
    static class Job extends Entity {}

    @Queue(capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "exp", rate = 1)
    @Route("b")
    Station<Job> a;

    @Queue(capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "exp", rate = 1)
    @Route(
        value = {"exit", "a"},
        weights = {1, 1e-12})
    Station<Job> b;
  }

  @Test
  void aDeadlockIsFoundHoweverRare() {
    assertThat(assertThrows(ModelException.class, JammedSimulator.experiment()::solve))
        .hasMessageThat()
        .contains("deadlock in the cycle a -> b -> a");
  }
}
