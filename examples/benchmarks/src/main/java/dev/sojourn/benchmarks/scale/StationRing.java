package dev.sojourn.benchmarks.scale;

import dev.sojourn.*;

/** A ring of stations with a job for each, so that half of them are busy at any size. */
@Model
class StationRing {
  @Queue(copies = 10)
  @Service(dist = "exp", rate = 1)
  @Route(by = "next")
  Station<Entity>[] stage;

  @OnStart
  void fill() {
    for (Station<Entity> station : stage) {
      station.send(new Entity());
    }
  }

  Station<Entity> next(int i) {
    return stage[i + 1 == stage.length ? 0 : i + 1];
  }
}
