package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import dev.sojourn.tests.observe.Cli;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class FollowTest {
  @Model(replications = 2)
  static class Office {
    Resource desk;
    Signal bell;
    Sim sim;

    @Service(dist = "const", mean = 2)
    Station<Entity> printer;

    class Errand extends Entity {
      @Lifecycle
      void run() {
        sim.visit(printer, this);
      }
    }

    @Source(dist = "sequence(0, 1)")
    class Clerk extends Entity {
      @Lifecycle
      void work() {
        acquire(desk);
        hold(3);
        release(desk);
        sim.note("rang " + bell.await(1));
        sim.race(sim.spawn(new Errand()), sim.timer(1));
      }
    }
  }

  private static List<String> story(Experiment experiment, long id) {
    List<String> lines = new ArrayList<>();
    experiment.follow(id, lines::add).run();
    return lines;
  }

  @Test
  void storyHasEachWaitItsOutcomeTheChildrenAndTheNotes() {
    List<String> story = story(OfficeSimulator.experiment(), 2);
    assertThat(story)
        .containsExactly(
            "1  Clerk 2 enters",
            "1  Clerk 2 waits for desk, held by Clerk 1",
            "3  Clerk 2 gets desk after 2",
            "3  Clerk 2 holds for 3",
            "6  Clerk 2 releases desk",
            "6  Clerk 2 waits for the signal bell; time-out 1",
            "7  Clerk 2 times out",
            "7  Clerk 2 notes: rang false",
            "7  Clerk 2 starts Errand 4",
            "7  Clerk 2 waits for 1 of (the end of Errand 4; a timer of 1)",
            "7  Errand 4 waits for the end of its visit to printer",
            "7  Errand 4 is in service at printer",
            "8  Clerk 2 goes on after 1: a timer of 1",
            "8  Errand 4 is aborted",
            "8  Clerk 2 ends",
            "8  Errand 4 ends")
        .inOrder();
    assertThat(story(OfficeSimulator.experiment().threadedProcesses(), 2)).isEqualTo(story);
  }

  @Model(until = 6)
  static class Bank {
    @Queue(capacity = 2)
    @Service(dist = "const", mean = 4)
    Station<Entity> teller;

    @OnStart
    void open() {
      teller.send(new Entity());
    }

    @Source(dist = "sequence(1, 1)", to = "teller")
    static class Customer extends Entity {}

    @OnDeparture("teller")
    void thank(Sim sim) {
      sim.note("thanks");
    }
  }

  @Test
  void entityWithNoProcessIsFollowedThroughTheStations() {
    assertThat(story(BankSimulator.experiment(), 1))
        .containsExactly(
            "0  Entity 1 enters",
            "0  Entity 1 is in service at teller",
            "4  Entity 1 notes: thanks",
            "4  Entity 1 exits");
    assertThat(story(BankSimulator.experiment(), 2))
        .containsExactly(
            "1  Customer 2 enters",
            "1  Customer 2 waits at teller",
            "4  Customer 2 is in service at teller",
            "6  Customer 2 is still inside at the end");
    assertThat(story(BankSimulator.experiment(), 3))
        .containsExactly("2  Customer 3 enters", "2  Customer 3 leaves unserved at teller");
  }

  @Test
  void followingChangesNoEventOrDigit() {
    Experiment scramble = ScrambleSimulator.experiment().set("pool.discipline", "PREEMPTIVE");
    Story plain = Story.run(scramble);
    List<String> lines = new ArrayList<>();
    plain.assertSameAs(
        Story.run(
            ScrambleSimulator.experiment()
                .set("pool.discipline", "PREEMPTIVE")
                .follow(40, lines::add)));
    assertThat(lines.get(lines.size() - 1)).endsWith("Player 40 ends");
  }

  @Test
  void commandLineKeepsTheStoryOutOfJson() {
    assertThat(Cli.run(OfficeSimulator.experiment(), "--follow", "1").out())
        .startsWith("0  Clerk 1 enters");
    Cli json = Cli.run(OfficeSimulator.experiment(), "--follow", "1", "--format", "json");
    assertThat(json.out()).startsWith("{");
    assertThat(json.err()).contains("0  Clerk 1 gets desk at once");
    assertThat(Cli.run(OfficeSimulator.experiment(), "--follow", "9").err())
        .contains("no entity 9 to follow: replication 1 had only 4");
  }
}
