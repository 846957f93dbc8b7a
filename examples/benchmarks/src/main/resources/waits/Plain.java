import dev.sojourn.*;

/** M/M/1 at load 0.9, whose lifecycle does its own waiting. */
@Model(replications = 1)
class Plain {
  Resource server;

  @Source(dist = "exp", rate = 0.9)
  class Customer extends Entity {
    @Lifecycle
    void visit(Rng rng) {
      acquire(server);
      hold(rng.expMean(1));
      release(server);
    }
  }
}
