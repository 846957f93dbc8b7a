package dev.sojourn;

/** Whom a station serves next. */
public enum Discipline {
  /** First in, first out. */
  FIFO,
  /** Last in, first out, without preemption. */
  LIFO,
  /** Any waiting entity, with equal chances. */
  RANDOM,
  /** The highest {@link Entity#priority()}, without preemption. */
  PRIORITY,
  /** The highest {@link Entity#priority()}, which takes the server of a lower one. */
  PREEMPTIVE,
  /** The shortest job, without preemption. */
  SJF,
  /** The shortest remaining processing time, with preemption. */
  SRPT,
  /** Processor sharing: all at once, each at an equal share of the servers. */
  PS,
  /** Each in turn, for one quantum. */
  ROUND_ROBIN
}
