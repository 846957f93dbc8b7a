package dev.sojourn;

import dev.sojourn.internal.station.LeastAttainedService;
import dev.sojourn.internal.station.Policy;
import dev.sojourn.internal.station.Policy.Order;
import dev.sojourn.internal.station.ProcessorSharing;
import dev.sojourn.internal.station.RoundRobin;
import dev.sojourn.internal.station.ShortestRemainder;

/** Whom a station serves next. */
public enum Discipline {
  /** First in, first out. */
  FIFO(new Policy(Order.FIRST_COME, false)),
  /** Last in, first out, without preemption. */
  LIFO(new Policy(Order.LAST_COME, false)),
  /** Any waiting entity, with equal chances. */
  RANDOM(new Policy(Order.RANDOM, false)),
  /** The highest {@link Entity#priority()}, without preemption. */
  PRIORITY(new Policy(Order.PRIORITY, false)),
  /** The highest {@link Entity#priority()}, which takes the server of a lower one. */
  PREEMPTIVE(new Policy(Order.PRIORITY, true)),
  /** The shortest job, without preemption. */
  SJF(new Policy(Order.WORK, false)),
  /** The shortest remaining processing time, with preemption. */
  SRPT(new ShortestRemainder()),
  /** Processor sharing: all at once, each at an equal share of the servers. */
  PS(new ProcessorSharing()),
  /** Each in turn, for one quantum. */
  ROUND_ROBIN(new RoundRobin()),
  /** Least attained service: those who have had the least so far, at equal shares. */
  LAS(new LeastAttainedService());

  Discipline(Policy policy) {
    policy.standFor(this);
  }
}
