package dev.sojourn.tests.observe;

import dev.sojourn.*;

/** Models to watch. */
final class Models {
  private Models() {}

  @Model(replications = 2)
  static class ByHand {
    @Source(dist = "sequence(0, 2, 1)", to = "link")
    static class Message extends Entity {}

    @Service(dist = "sequence(1, 3, 6)")
    Station<Message> link;
  }

  @Model(until = 2000, replications = 4)
  static class Shop {
    enum Door {
      OPEN,
      SHUT
    }

    @Param String title = "plain";
    @Param double breaksAt = 1e9;
    @State Door door = Door.OPEN;

    @Source(dist = "exp", rate = 0.7, to = "till", when = "isOpen")
    static class Customer extends Entity {}

    @Queue(servers = 2, capacity = 10)
    @Service(dist = "exp", rate = 0.4)
    Station<Customer> till;

    @Source(dist = "const", mean = 50)
    void swing(Sim sim) {
      if (sim.now() >= breaksAt) {
        throw new IllegalStateException("the hinge broke");
      }
      door = isOpen() ? Door.SHUT : Door.OPEN;
    }

    boolean isOpen() {
      return door == Door.OPEN;
    }
  }
}
