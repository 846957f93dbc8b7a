package dev.sojourn.tests.solve;

import dev.sojourn.*;

/** Small models whose stations take any discipline, patience or breakdown as a parameter. */
final class StationModels {
  private StationModels() {}

  @Model(until = 1000)
  static class Desk {
    @Source(dist = "exp", rate = 0.8, to = "desk")
    static class Caller extends Entity {}

    @Queue(capacity = 12, whenFull = WhenFull.DROP)
    @Service(dist = "exp", rate = 1)
    Station<Caller> desk;
  }

  static class Urgent extends Entity {
    @Override
    public int priority() {
      return 1;
    }
  }

  static class Routine extends Entity {}

  @Model(until = 1000)
  static class TwoClasses {
    @Source(dist = "exp", rate = 0.2, to = "link")
    Urgent urgent() {
      return new Urgent();
    }

    @Source(dist = "exp", rate = 0.1, to = "link")
    Routine routine() {
      return new Routine();
    }

    @Queue(capacity = 30, discipline = Discipline.PRIORITY)
    @Service(entity = Urgent.class, dist = "exp", mean = 0.5)
    @Service(entity = Routine.class, dist = "erlang(k=2, mean=2)")
    Station<Entity> link;
  }

  @Model(until = 1000)
  static class Line {
    @Source(population = 1, to = "first")
    static class Seed extends Entity {}

    @Service(dist = "exp", rate = 1.5)
    @Route("second")
    Station<Seed> first;

    @Queue(capacity = 3, whenFull = WhenFull.BLOCK)
    @Service(dist = "exp", rate = 1)
    @Route("first")
    Station<Seed> second;
  }

  /** Two stations compete for room at a third, from which some work comes back. */
  @Model(until = 1500)
  static class Merging {
    @Source(dist = "exp", rate = 0.7, to = "left")
    Urgent urgent() {
      return new Urgent();
    }

    @Source(dist = "exp", rate = 1.2)
    @Route({"left", "right"})
    Routine routine() {
      return new Routine();
    }

    @Queue(capacity = 3)
    @Service(entity = Urgent.class, dist = "exp", mean = 0.5)
    @Service(dist = "exp", mean = 1, speed = "pace")
    @Route("last")
    Station<Entity> left;

    @Queue(capacity = 1)
    @Service(dist = "exp", mean = 1)
    @Route("last")
    Station<Entity> right;

    @Queue(capacity = 1, whenFull = WhenFull.BLOCK)
    @Service(dist = "exp", mean = 0.4)
    @Route(
        value = {"exit", "left"},
        weights = {4, 1})
    Station<Entity> last;

    @Param int staff = 1;
    @State boolean isShort;
    Tally urgentDrops;

    double pace() {
      return 1 + right.size();
    }

    @Source(dist = "exp", rate = 0.3)
    void shift() {
      isShort = !isShort;
      left.setServers(isShort ? staff - 1 : staff);
    }

    @OnDrop("left")
    void reroute(Entity entity) {
      urgentDrops.add(entity.priority());
      if (entity instanceof Routine) {
        right.send(entity);
      }
    }
  }
}
