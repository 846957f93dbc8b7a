package dev.sojourn.examples.networks;

import dev.sojourn.*;

/** Voice goes ahead of data on one link. Times are in milliseconds. */
@Model(until = 200_000, warmup = 1_000)
class Router {
  @Source(
      dist = "const",
      mean = 1,
      on = "exp(mean=35)",
      off = "exp(mean=65)",
      copies = 4,
      to = "link")
  static class Voice extends Entity {
    @Override
    public int priority() {
      return 1;
    }
  }

  @Source(dist = "exp", rate = 0.15, batch = "geometric(p=0.25)", to = "link")
  static class Data extends Entity {}

  @Queue(capacity = 64, discipline = Discipline.PRIORITY)
  @Service(entity = Voice.class, dist = "const", mean = 0.1)
  @Service(entity = Data.class, dist = "uniform(min=0.1, max=2)")
  Station<Entity> link;
}
