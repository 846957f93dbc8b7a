package dev.sojourn.benchmarks.optimize;

import dev.sojourn.Metric;
import dev.sojourn.Model;
import dev.sojourn.OnStart;
import dev.sojourn.Param;
import dev.sojourn.Rng;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A call centre in minutes, as the number of its callers alone: Erlang's C model or, if they are
 * impatient, his A. It is as noisy as a station with entities, and cheap enough to staff 200 times.
 */
@Model(terminating = true)
class ErlangChain {
  private static final double SERVICE_RATE = 1.0 / 3;
  private static final double PROMPTLY = 1.0 / 3;

  /** Nobody this far down the line is answered promptly. */
  private static final int LONGEST = 70;

  /** Only a centre with too few agents fills so long a line. */
  private static final int ROOM = 400;

  @Param int agents = 1;
  @Param double rate = 1;
  @Param double patienceRate = 0;
  @Param int steps = 40_000;

  /** The share of the time at each place in the line that an arrival would take; 0 is an agent. */
  private final double[] shares = new double[LONGEST + 1];

  private double waiting;

  /** Walks the chain of jumps, and counts each visit at its mean length. */
  @OnStart
  void walk(Rng rng) {
    int[] rises = new int[agents + ROOM];
    for (int callers = 0; callers < rises.length - 1; callers++) {
      rises[callers] = (int) (Integer.MAX_VALUE * rate / jumpRate(callers));
    }
    SplittableRandom random = new SplittableRandom(Double.doubleToLongBits(rng.uniform()));
    int[] visits = new int[rises.length];
    int callers = (int) (rate / SERVICE_RATE);
    for (int length : new int[] {steps / 8, steps}) {
      Arrays.fill(visits, 0);
      for (int step = 0; step < length; step++) {
        visits[callers]++;
        callers = Math.abs(callers + 2 * (((random.nextInt() >>> 1) - rises[callers]) >>> 31) - 1);
      }
    }
    double time = 0;
    for (int present = 0; present < visits.length; present++) {
      time += visits[present] / jumpRate(present);
    }
    for (int present = 0; present < visits.length; present++) {
      double share = visits[present] / jumpRate(present) / time;
      shares[Math.min(LONGEST, Math.max(0, present - agents + 1))] += share;
      waiting += share * Math.max(0, present - agents);
    }
  }

  private double jumpRate(int callers) {
    return rate
        + Math.min(callers, agents) * SERVICE_RATE
        + Math.max(0, callers - agents) * patienceRate;
  }

  /** The share of all calls that are answered in 20 seconds. */
  @Metric
  double prompt() {
    double most = agents * SERVICE_RATE + LONGEST * patienceRate;
    // The chance, from each place, of reaching an agent within so many ticks of that rate.
    double[] reached = new double[LONGEST];
    reached[0] = 1;
    double chance = Math.exp(-most * PROMPTLY);
    double share = 0;
    for (int ticks = 1; ticks <= LONGEST; ticks++) {
      for (int place = LONGEST - 1; place >= 0; place--) {
        share += chance * reached[place] * shares[place];
        if (place > 0) {
          double advances = (agents * SERVICE_RATE + (place - 1) * patienceRate) / most;
          reached[place] +=
              advances * (reached[place - 1] - reached[place])
                  - patienceRate / most * reached[place];
        }
      }
      chance *= most * PROMPTLY / ticks;
    }
    return share;
  }

  /** The share of all calls that hang up. */
  @Metric
  double abandoned() {
    return patienceRate * waiting / rate;
  }
}
