package dev.sojourn.benchmarks.suite;

import java.util.List;

/**
 * A row of the suite: one of Sojourn's models, and what it is timed against. That is a twin with
 * its best event list, or with no list another of Sojourn's models. A row with no peer is timed
 * only against another jar.
 */
record Matchup(String group, String name, String model, String peer, String eventList) {
  static final String EIGHT = "eight";
  static final String EXAMPLES = "examples";
  static final String VARIATIONS = "variations";

  static final List<Matchup> ALL =
      List.of(
          twin(EIGHT, "single", "linked"),
          twin(EIGHT, "pool", "henriksen"),
          twin(EIGHT, "abandon", "henriksen"),
          twin(EIGHT, "priority", "linked"),
          twin(EIGHT, "sharing", "linked"),
          twin(EIGHT, "choices", "henriksen"),
          twin(EIGHT, "process", "linked"),
          twin(EIGHT, "holds", "henriksen"),
          twin("tandems", "tandem10", "linked"),
          twin("tandems", "tandem100", "henriksen"),
          twin("tandems", "tandem1000", "henriksen"),
          new Matchup("processes", "resource", "resource", "single", "linked"),
          new Matchup("processes", "stations", "process", "stations", ""),
          new Matchup("study", "study", "study", "", ""),
          new Matchup(EXAMPLES, "replicated", "replicated", "single", ""),
          new Matchup(EXAMPLES, "backbone", "backbone", "single", ""),
          variation("defaults"),
          variation("capacity"),
          variation("classes"),
          variation("lognormal"),
          variation("part"),
          variation("handler"),
          variation("tally"),
          variation("quantile"));

  private static Matchup twin(String group, String name, String eventList) {
    return new Matchup(group, name, name, name, eventList);
  }

  private static Matchup variation(String name) {
    return new Matchup(VARIATIONS, name, name, "single", "");
  }

  /**
   * Longer turns for a thousand stations, which are slow to build, and for much code to compile.
   */
  double stretch() {
    return name.equals("tandem1000") || name.equals("replicated") ? 4 : 1;
  }

  /** Whether its peer is another model, with another answer. */
  boolean hasOtherPeer() {
    return group.equals(VARIATIONS) || group.equals(EXAMPLES);
  }

  boolean againstSsj() {
    return !eventList.isEmpty();
  }
}
