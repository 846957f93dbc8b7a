package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.replicate.Responses;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Gives the responses of designs: by simulation, from a journal, or by solving. */
interface Oracle {
  /** One replication of a design. */
  record Query(SeedSet seeds, Design design, int replication) {}

  /** What a replication gave, or why it gave nothing. */
  record Answer(@Nullable Responses responses, @Nullable RuntimeException failure) {
    static Answer of(Responses responses) {
      return new Answer(responses, null);
    }
  }

  /**
   * Answers queries, one call at a time. It may leave out those of a design after one that failed
   * or overflowed, and any at all once the thread is interrupted.
   */
  void answer(List<Query> queries, BiConsumer<Query, Answer> told);

  /** How many replications that agree show that a design has no chance in it; 0 if none do. */
  default int runsToTrust() {
    return 0;
  }
}
