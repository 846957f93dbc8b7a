package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Looking into a station, and taking an entity out of its line. */
class InspectionTest {
  @Model
  @SuppressWarnings("UnreachedStation")
  static class Tills extends Scripted {
    @Queue(discipline = Discipline.PRIORITY)
    @Service(dist = "work")
    Station<Task> first;

    @Service(dist = "work")
    Station<Task> second;

    @Override
    Station<Task> entry() {
      return first;
    }

    @Source(dist = "const", mean = 3, limit = 1)
    void jockey() {
      List<Task> line = sim.waiting(first);
      log(line.stream().map(task -> task.name).toList().toString());
      assertThat(sim.remove(first, sim.inService(first).get(0))).isFalse();
      assertThat(sim.remove(second, line.get(1))).isFalse();
      assertThat(sim.remove(first, line.get(1))).isTrue();
      second.send(line.get(1));
    }

    @OnDeparture
    void left(Task task) {
      log(task.name);
    }
  }

  @Test
  void aWaitingEntityCanChangeLinesAndLeavesItsPatienceBehind() {
    Scripted.Run run =
        Scripted.run(
            TillsSimulator.experiment(),
            "a 0 5, b 1 9, c 2 1 1, d 2 1",
            "first.patience=sequence(9, 3, 9, 9)");
    assertThat(run.log()).isEqualTo("[c, b, d]@3, a@5, c@6, d@7, b@12");
    assertThat(run.mean("first.departures")).isEqualTo(3);
    assertThat(run.mean("first.drops") + run.mean("first.reneges")).isEqualTo(0);
  }

  /** Its entities are empty and no handler takes one, so only the list can show them. */
  @Model(until = 100, replications = 1)
  static class Onlooker {
    final List<Job> seen = new ArrayList<>();

    @Source(dist = "const", mean = 1, to = "desk")
    static class Job extends Entity {}

    @Queue(discipline = Discipline.PS)
    @Service(dist = "const", mean = 0.75)
    Station<Job> desk;

    @Source(dist = "sequence(10.5, 10)")
    void look(Sim sim) {
      seen.addAll(sim.inService(desk));
    }

    @Metric
    double ids() {
      return (double) seen.stream().mapToLong(Job::id).sum();
    }
  }

  @Test
  void anEntityThatWasListedIsNeverUsedAgain() {
    assertThat(OnlookerSimulator.experiment().run().mean("ids")).isEqualTo(10 + 20);
  }
}
