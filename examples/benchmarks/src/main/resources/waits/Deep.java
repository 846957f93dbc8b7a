import dev.sojourn.*;

/** The same queue, with each wait three calls down and behind an interface. */
@Model(replications = 1)
class Deep {
  Resource server;
  private Desk desk;

  @OnStart
  void open() {
    desk = Desk.around(server);
  }

  @Source(dist = "exp", rate = 0.9)
  class Customer extends Entity {
    @Lifecycle
    void visit(Rng rng) {
      desk.serve(this, rng);
    }
  }
}
