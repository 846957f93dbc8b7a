import dev.sojourn.*;

final class StaffedDesk implements Desk {
  private final Resource server;

  StaffedDesk(Resource server) {
    this.server = server;
  }

  @Override
  public void serve(Entity customer, Rng rng) {
    attend(customer, rng);
  }

  private void attend(Entity customer, Rng rng) {
    occupy(customer, rng);
    customer.release(server);
  }

  private void occupy(Entity customer, Rng rng) {
    customer.acquire(server);
    customer.hold(rng.expMean(1));
  }
}
