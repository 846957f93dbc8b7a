package dev.sojourn.internal.experiment.optimize;

/**
 * The random numbers of a stage. Within one, replication r of every design has the same streams. A
 * design that was picked for its luck on one set has none on the next. The last estimate takes a
 * third set, the experiment's own.
 */
enum SeedSet {
  SEARCH,
  RANKING
}
