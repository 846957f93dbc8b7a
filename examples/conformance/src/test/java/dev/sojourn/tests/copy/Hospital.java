package dev.sojourn.tests.copy;

import dev.sojourn.*;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/** Holds every kind of state that a run can have. Its parameters make many models of it. */
@Model(until = 60)
class Hospital {
  @Param int style;

  Sim sim;
  Signal round;
  Store<Sample> samples;
  Tally seen;

  @Queue(servers = 2, discipline = Discipline.PREEMPTIVE)
  Resource nurses;

  @Queue(capacity = 6, patience = "exp(mean=4)")
  @Service(dist = "gamma(shape=2, mean=0.9)")
  @Route(
      value = {"scanner", "exit"},
      weights = {0.2, 0.8})
  Station<Entity> scanner;

  @Level(rate = "flow")
  double oxygen = 5;

  @State int alarms;

  final Map<Patient, Double> came = new IdentityHashMap<>();
  final Map<String, List<Sample>> byWard = new HashMap<>();
  final PriorityQueue<Sample> urgent =
      new PriorityQueue<>(Comparator.comparingInt(sample -> sample.of().grade));

  record Sample(Patient of, double at) {}

  @Source(trace = "referrals.csv", time = "at", to = "scanner")
  static class Referral extends Entity {
    double size;
  }

  double flow() {
    return 1 - 0.1 * oxygen * nurses.busy();
  }

  @OnThreshold(value = "oxygen", above = 6)
  void alarm() {
    alarms++;
  }

  @Source(dist = "exp", rate = 0.5, speed = "pace")
  void doctor() {
    round.fire();
    Sample first = urgent.poll();
    if (first != null) {
      sim.interrupt(first.of(), first);
    }
  }

  double pace() {
    return 1 + scanner.size();
  }

  @Source(population = 1)
  class Lab extends Entity {
    @Lifecycle(daemon = true)
    void work(Rng rng) {
      while (true) {
        Sample sample = samples.take();
        hold(rng.expMean(0.4));
        seen.add(now() - sample.at() + came.getOrDefault(sample.of(), 0.0));
      }
    }
  }

  class Porter extends Entity {
    @Lifecycle
    void carry(Rng rng) {
      hold(rng.uniform(0, 3));
    }
  }

  @Source(dist = "exp", rate = 0.9)
  class Patient extends Entity {
    int grade;

    @Override
    public int priority() {
      return grade;
    }

    @Lifecycle
    void stay(Rng rng) {
      grade = (int) rng.uniform(0, 3);
      came.put(this, now());
      List<Integer> plan =
          new ArrayList<>(List.of(style % 5, style / 5 % 5, style / 25 % 5, grade));
      for (int step : plan) {
        try {
          take(step, rng);
        } catch (Interrupted e) {
          try {
            hold(0.3);
          } catch (Interrupted again) {
            seen.add(-1);
          }
          seen.add(
              e.remaining() < 100 && e.reason() instanceof Sample sample && sample.of() == this
                  ? 1
                  : 0);
        }
      }
      came.remove(this);
    }

    private void take(int step, Rng rng) {
      switch (step) {
        case 0 -> {
          Pending<?> turn = sim.request(nurses);
          try {
            if (sim.awaitAny(turn, sim.timer(2)) == turn) {
              hold(rng.expMean(1));
            }
          } finally {
            turn.cancel();
          }
        }
        case 1 -> {
          Sample sample = new Sample(this, now());
          byWard.computeIfAbsent("ward " + id() % 7, ward -> new ArrayList<>()).add(sample);
          urgent.add(sample);
          int[] tries = {grade};
          sim.after(
              rng.uniform(0, 2),
              () -> seen.add(++tries[0] + byWard.keySet().iterator().next().charAt(5)));
          samples.offer(sample);
        }
        case 2 -> sim.race(round.next(), sim.spawn(new Porter()), sim.timer(1.5));
        case 3 -> sim.visit(scanner, this);
        default -> {
          for (Map.Entry<String, Integer> dose : new HashMap<>(Map.of("a", 1, "b", 2)).entrySet()) {
            hold(0.2 * dose.getValue());
            seen.add(dose.getValue());
          }
        }
      }
    }
  }
}
