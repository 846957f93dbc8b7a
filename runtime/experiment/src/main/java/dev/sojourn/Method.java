package dev.sojourn;

/** How independent observations are got out of a model, to give each mean its interval. */
public enum Method {
  /** Independent runs. The only method for a model that is studied from its start to its end. */
  REPLICATIONS,
  /** One long run, cut into batches that are long enough to be uncorrelated. */
  BATCH,
  /** One long run, cut where the model starts afresh. It needs no warm-up. */
  REGENERATIVE,
  /** One long run, cut into blocks, with Chebyshev's inequality in place of the normal law. */
  LEGALL
}
