package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** Entities that nobody can hold are used again. No model may be able to tell. */
class ReuseTest {
  @Model(until = 500, replications = 2)
  static class Reused {
    Tally ids;

    @Source(dist = "exp", rate = 1, to = "desk")
    static class Job extends Entity {}

    @Queue(capacity = 3)
    @Service(dist = "exp", rate = 1)
    Station<Job> desk;

    @OnDeparture
    void note(Job job) {
      ids.add(job.id() + job.createdAt());
    }
  }

  @Model(until = 500, replications = 2)
  static class Fresh {
    Tally ids;

    @Source(dist = "exp", rate = 1, to = "desk")
    static class Job extends Entity {
      int unused;
    }

    @Queue(capacity = 3)
    @Service(dist = "exp", rate = 1)
    Station<Job> desk;

    @OnDeparture
    void note(Job job) {
      ids.add(job.id() + job.createdAt());
    }
  }

  @Test
  void reuseChangesNoDigit() {
    assertThat(ReusedSimulator.experiment().run().point().metrics())
        .isEqualTo(FreshSimulator.experiment().run().point().metrics());
  }

  @Model(until = 500, replications = 1)
  static class Holders {
    final Set<Entity> kept = Collections.newSetFromMap(new IdentityHashMap<>());
    final Set<Long> seenLater = new HashSet<>();
    int initialized;

    @Source(dist = "exp", rate = 1, to = "desk", limit = 100)
    static class Stored extends Entity {}

    @Source(dist = "exp", rate = 1, to = "desk", limit = 100)
    static class Captured extends Entity {}

    @Source(dist = "exp", rate = 1, to = "desk", limit = 100)
    class Counted extends Entity {
      {
        initialized++;
      }
    }

    @Service(dist = "exp", rate = 10)
    Station<Entity> desk;

    @OnDeparture
    void store(Stored entity) {
      kept.add(entity);
    }

    @OnDeparture
    void capture(Captured entity, Sim sim) {
      sim.after(50, () -> seenLater.add(entity.id()));
    }

    @Metric
    double distinct() {
      return kept.size() + seenLater.size() + initialized;
    }
  }

  @Test
  void entityThatTheModelCanHoldIsAlwaysNew() {
    assertThat(HoldersSimulator.experiment().run().mean("distinct")).isEqualTo(300);
  }

  @Test
  void entityThatAListenerSawKeepsItsIdentity() {
    List<Entity> made = new ArrayList<>();
    ReusedSimulator.experiment()
        .listen(EventFilter.all().withSources("Job"), e -> made.add(e.entity().orElseThrow()))
        .run();
    assertThat(made.size()).isGreaterThan(400);
    for (int i = 0; i < made.size(); i++) {
      assertThat(made.get(i).id()).isEqualTo(i + 1);
    }
  }
}
