package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralResourcesTest {
  @Model
  static class Surgery {
    Resource room;
    Resource nurse;
    Sim sim;

    @Source(dist = "sequence(0, 1, 1)")
    class Patient extends Teller {
      @Lifecycle
      void visit() {
        List<Resource> needs =
            id() == 1 ? List.of(nurse) : id() == 2 ? List.of(room, nurse) : List.of(room);
        sim.acquireAll(needs);
        say(id());
        hold(id() == 1 ? 5 : 2);
        for (Resource resource : needs) {
          release(resource);
        }
      }
    }
  }

  @Test
  void jointRequestHoldsNothingWhileItWaits() {
    Story.of(SurgerySimulator.experiment())
        .says("0 1", "2 3", "5 2")
        .has("room.wait", 2)
        .has("nurse.wait", 2)
        .has("room.utilization", 4.0 / 7);
  }

  @Test
  void jointRequestThatIsTurnedAwayLeavesEveryLine() {
    Story.of(SurgerySimulator.experiment().set("nurse.capacity", 1))
        .says("0 1", "2 3")
        .has("nurse.drops", 1)
        .has("room.reneges", 1);
  }

  @Model
  static class Skills {
    @Param double patience = 100;
    Resource experts;

    @Queue(shifts = "1 for 4, 2 for 100")
    Resource generalists;

    Sim sim;

    @Source(dist = "sequence(0, 1, 1, 1)")
    class Call extends Teller {
      @Lifecycle
      void ring() {
        Pending<Resource> agent = sim.requestAny(experts, generalists);
        if (sim.race(agent, sim.timer(patience)) == agent) {
          say(id() + (agent.value() == experts ? " expert" : " generalist"));
          hold(10);
          release(agent.value());
        }
      }
    }
  }

  @Test
  void callTakesTheFirstTeamThatHasAnAgentAndCountsThereAlone() {
    Story.of(SkillsSimulator.experiment())
        .says("0 1 expert", "1 2 generalist", "4 3 generalist", "10 4 expert")
        .has("experts.arrivals", 2)
        .has("generalists.arrivals", 2)
        .has("experts.wait", 3.5)
        .has("experts.reneges", 0);
  }

  @Test
  void callThatGivesUpRenegesOnceAtItsFirstChoice() {
    Story.of(SkillsSimulator.experiment().set("patience", 3))
        .has("experts.reneges", 1)
        .has("generalists.reneges", 0)
        .has("generalists.arrivals", 2);
  }

  /** Two teams of one that share a line are M/M/2, and a joint pair is M/M/1. */
  @Model(until = 4_000, warmup = 100, replications = 20)
  static class Theory {
    Resource first;
    Resource second;
    Resource room;
    Resource nurse;
    Tally waited;
    Sim sim;

    @Source(dist = "exp", rate = 1)
    class Call extends Entity {
      @Lifecycle
      void ring(Rng rng) {
        Resource team = sim.acquireAny(first, second);
        waited.add(now() - createdAt());
        hold(rng.expMean(1));
        release(team);
      }
    }

    @Source(dist = "exp", rate = 0.5)
    class Patient extends Entity {
      @Lifecycle
      void visit(Rng rng) {
        sim.acquireAll(room, nurse);
        hold(rng.expMean(1));
        release(room);
        release(nurse);
      }
    }
  }

  @Test
  void waitsAreThoseOfTheory() {
    Results results = TheorySimulator.experiment().replications(100).confidence(0.9999).run();
    TheoryTest.assertNear(results, "waited", 1.0 / 3);
    // Of the third of the time that one is busy, three quarters fall to the first: 1/4 + 1/3.
    TheoryTest.assertNear(results, "first.utilization", 7.0 / 12);
    TheoryTest.assertNear(results, "room.wait", 1);
  }

  @Model
  static class Locks {
    final Map<Long, Resource> locks = new HashMap<>();
    Sim sim;

    @OnStart
    void begin() {
      sim.newStore("inbox").offer("unread");
    }

    @Source(dist = "sequence(0, 2, 0, 1)")
    class Update extends Teller {
      final Signal reply = sim.newSignal();
      final Store<String> inbox = sim.newStore("inbox");

      @Lifecycle
      void run() {
        Resource lock = locks.computeIfAbsent((id() - 1) % 2, key -> sim.newResource("row", 1));
        acquire(lock);
        sim.after(4, reply::fire);
        reply.await();
        inbox.put("done");
        say(id() + " " + inbox.take() + " " + lock.waiting());
        release(lock);
      }
    }
  }

  @Test
  void thingsMadeAtRunTimeShareTheirGroupsMetrics() {
    Story.of(LocksSimulator.experiment())
        .says("4 1 done 1", "6 2 done 1", "8 3 done 0", "10 4 done 0")
        .has("row.arrivals", 4)
        .has("row.wait", 5.0 / 4)
        .has("row.utilization", 16.0 / 18)
        .has("inbox.puts", 5)
        .has("inbox.size", 1);
  }

  /** Whole times make many things meet at one instant. */
  @Model(until = 400)
  static class Scramble {
    static final int TOKENS = 2;

    @Queue(servers = 2, copies = 3)
    Resource[] pool;

    Store<Integer> tokens;
    Sim sim;
    final List<Entity> all = new ArrayList<>();

    @OnStart
    void stock() {
      for (int i = 0; i < TOKENS; i++) {
        tokens.offer(i);
      }
    }

    @Source(dist = "const", mean = 1, batch = "2", limit = 150)
    class Player extends Entity {
      int rank;

      @Override
      public int priority() {
        return rank;
      }

      @Lifecycle
      void play(Rng rng) {
        all.add(this);
        rank = rng.uniformInt(0, 2);
        Resource a = pool[rng.uniformInt(0, 2)];
        Resource b = pool[rng.uniformInt(0, 2)];
        Pending<Integer> token = tokens.request();
        Pending<?> units = rng.bernoulli(0.5) ? sim.requestAll(a, b) : sim.requestAny(a, b);
        try {
          sim.race(units, token, sim.request(b), sim.timer(rng.uniformInt(0, 3)));
          hold(rng.uniformInt(0, 9));
          sim.abort(this);
        } catch (Interrupted e) {
          sim.abort(this);
        } finally {
          if (token.isDone()) {
            tokens.offer(token.value());
          }
        }
      }
    }

    @Source(dist = "const", mean = 1, limit = 150)
    void meddle(Rng rng) {
      Entity some = all.get(Math.max(0, all.size() - rng.uniformInt(1, 6)));
      if (rng.bernoulli(0.5)) {
        sim.abort(some);
      } else {
        sim.interrupt(some, null);
      }
    }

    @Metric
    double left() {
      return pool[0].size() + pool[1].size() + pool[2].size() + Math.abs(TOKENS - tokens.size());
    }
  }

  @ParameterizedTest
  @CsvSource({"FIFO, 99, 1", "LIFO, 3, 2", "PREEMPTIVE, 99, 3", "PREEMPTIVE, 3, 4"})
  void noUnitOrItemIsEverLost(String discipline, int capacity, long seed) {
    Story story =
        Story.of(
                ScrambleSimulator.experiment()
                    .set("pool.discipline", discipline)
                    .set("pool.capacity", capacity)
                    .seed(seed))
            .has("left", 0)
            .has("Player.unfinished", 0);
    Results results = story.results();
    story.has(
        "pool[0].arrivals",
        results.mean("pool[0].departures")
            + results.mean("pool[0].reneges")
            + results.mean("pool[0].drops"));
    assertThat(results.mean("pool[0].reneges")).isGreaterThan(5);
  }
}
