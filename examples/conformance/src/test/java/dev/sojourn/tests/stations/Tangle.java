package dev.sojourn.tests.stations;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.*;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** A network that a test shapes through its parameters, and which keeps its own books. */
@Model(replications = 1)
class Tangle {
  static final int STATIONS = 4;

  @Param double feedback;
  @Param boolean retries;
  @Param boolean meddles;
  @Param boolean aborts;

  Sim sim;
  private final Map<Item, Double> since = new IdentityHashMap<>();
  private double spent;
  private double last;
  private int made;
  private int ended;
  private int removed;

  abstract static class Item extends Entity {
    int tries;
  }

  @Source(dist = "uniformInt(min=0, max=4)", limit = 60, to = "node[0]")
  class Urgent extends Item {
    Urgent() {
      made++;
    }

    @Override
    public int priority() {
      return 1;
    }
  }

  @Source(dist = "exp", mean = 4, limit = 30, batch = "geometric(p=0.5)")
  @Route(value = "node", policy = Routing.SHORTEST_QUEUE)
  class Routine extends Item {
    Routine() {
      made++;
    }
  }

  @Queue(copies = STATIONS, capacity = 5, whenFull = WhenFull.DROP, balk = "balks")
  @Service(dist = "uniformInt(min=0, max=3)", speed = "pace")
  @Service(entity = Routine.class, dist = "uniform(min=0, max=3)")
  @Route(by = "next")
  @SuppressWarnings("RouteBeforeHandler")
  Station<Item>[] node;

  @State int gear = 1;

  @Source(dist = "uniformInt(min=1, max=9)", limit = 30)
  void meddle(Rng rng) {
    gear = (gear + 1) % 3;
    Station<Item> station = node[(int) (STATIONS * rng.uniform())];
    List<Item> waiting = sim.waiting(station);
    assertThat(waiting).hasSize(station.waiting());
    assertThat(sim.inService(station)).hasSize(station.size() - station.waiting());
    if (meddles && !waiting.isEmpty() && sim.remove(station, waiting.get(0))) {
      removed++;
      leave(waiting.get(0));
      node[STATIONS - 1].send(waiting.get(0));
    }
    abortAnyAt(station, rng);
  }

  /** Now and then a handler aborts its own entity, or another that is half way through a move. */
  @OnService
  @OnDeparture
  void interfere(Station<Item> station, Rng rng) {
    if (aborts && rng.bernoulli(0.05)) {
      abortAnyAt(station, rng);
    }
  }

  private void abortAnyAt(Station<Item> station, Rng rng) {
    List<Item> here = rng.bernoulli(0.7) ? sim.inService(station) : sim.waiting(station);
    if (aborts && !here.isEmpty()) {
      abort(here.get((int) (here.size() * rng.uniform())));
    }
  }

  private void abort(Item item) {
    if (since.containsKey(item)) {
      leave(item);
      removed++;
      ended++;
      assertThat(sim.abort(item)).isTrue();
    }
  }

  double pace(int index) {
    return meddles && index == 1 ? gear : 1;
  }

  boolean balks(Rng rng) {
    return meddles && rng.bernoulli(0.05);
  }

  Station<Item> next(int index, Rng rng) {
    int to = rng.bernoulli(feedback) ? (int) (STATIONS * rng.uniform()) : index + 1;
    if (to < STATIONS) {
      return node[to];
    }
    ended++;
    return null;
  }

  @OnArrival
  void arrive(Item item, Rng rng) {
    look();
    assertThat(since.put(item, sim.now())).isNull();
    if (aborts && rng.bernoulli(0.02)) {
      abort(item);
    }
  }

  @OnService
  void look() {
    assertThat(sim.now()).isAtLeast(last);
    last = sim.now();
  }

  @OnDeparture
  void leave(Item item) {
    look();
    spent += sim.now() - since.remove(item);
  }

  @OnDrop
  @OnRenege
  void lose(Item item, Station<Item> station) {
    leave(item);
    if (retries && item.tries++ < 2) {
      station.send(item);
    } else {
      ended++;
    }
  }

  @Metric
  double unaccounted() {
    return made - ended;
  }

  @Metric
  double removals() {
    return removed;
  }

  @Metric
  double timeSpent() {
    return spent;
  }

  @Metric
  double duration() {
    return sim.now();
  }
}
