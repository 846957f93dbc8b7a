package dev.sojourn.benchmarks.scale;

import dev.sojourn.*;

/** A ring of stations with a job for each, so that half of them are busy at any size. */
@Model
class StationRing {
  @Queue(copies = 10)
  @Service(dist = "exp", rate = 1)
  @Route(by = "next")
  Station<Entity>[] stage;

  /** How many of the stations the ring goes through. */
  @Param int length = 10;

  @OnStart
  void fill() {
    for (int i = 0; i < length; i++) {
      stage[i].send(new Entity());
    }
  }

  Station<Entity> next(int i) {
    return stage[i + 1 == length ? 0 : i + 1];
  }
}
