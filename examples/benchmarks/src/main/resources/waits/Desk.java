import dev.sojourn.*;

interface Desk {
  void serve(Entity customer, Rng rng);

  static Desk around(Resource server) {
    return new StaffedDesk(server);
  }
}
