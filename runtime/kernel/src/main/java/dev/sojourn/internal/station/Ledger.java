package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter;
import java.util.List;

/** Enters what happens at a node in its own meters, and in those of the entity's class. */
final class Ledger {
  final QueueMeters whole = new QueueMeters();
  private final Kernel kernel;
  private final Node<?> node;
  private final ClassMeters[] classes;
  long balks;

  Ledger(Node<?> node) {
    this.node = node;
    kernel = node.path().kernel();
    classes = new ClassMeters[node.rules.classes.size()];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = new ClassMeters();
    }
  }

  void arrived(Request request) {
    whole.arrivals++;
    if (request.group >= 0) {
      classes[request.group].meters.arrivals++;
    }
  }

  void lost(Request request, boolean reneged) {
    lost(whole, reneged);
    if (request.group >= 0) {
      lost(classes[request.group].meters, reneged);
    }
  }

  void started(Request request) {
    double wait = kernel.now() - request.arrivedAt;
    whole.started(wait);
    if (request.group >= 0) {
      classes[request.group].meters.started(wait);
    }
  }

  void departed(Request request) {
    double sojourn = kernel.now() - request.arrivedAt;
    whole.departed(sojourn);
    if (request.group >= 0) {
      classes[request.group].meters.departed(sojourn);
    }
  }

  /** Changes the numbers at the node, waiting, and on a server, for one request. */
  void move(Request request, int sizeBy, int waitingBy, int servedBy) {
    whole.change(sizeBy, waitingBy, kernel.now());
    if (request.group >= 0) {
      ClassMeters own = classes[request.group];
      own.meters.change(sizeBy, waitingBy, kernel.now());
      if (servedBy != 0) {
        own.serve(servedBy, request.share, node.pool.serverTime());
      }
    }
  }

  /** The same for a whole batch. */
  void moveAll(Request first, int sizeBy, int waitingBy, int servedBy) {
    move(first, sizeBy, waitingBy, servedBy);
    if (first.mate != null) {
      for (Request member = first.mate; member != null; member = member.mate) {
        move(member, sizeBy, waitingBy, servedBy);
      }
    }
  }

  /** Sets every number of entities to 0, and keeps the sums. */
  void clear() {
    whole.change(-whole.size, -whole.waiting, kernel.now());
    for (ClassMeters own : classes) {
      own.meters.change(-own.meters.size, -own.meters.waiting, kernel.now());
      own.serve(-own.inService, 0, node.pool.serverTime());
    }
  }

  void addMeters(List<Meter> meters) {
    ComponentPath path = node.path();
    ServerPool pool = node.pool;
    whole.addMeters(meters, path, pool::busyArea, pool::availableArea);
    if (node.rules.balks) {
      meters.add(Meter.count(path.nameOf("balks"), () -> (double) balks));
    }
    node.addOwnMeters(meters);
    for (int i = 0; i < classes.length; i++) {
      ClassMeters own = classes[i];
      own.meters.addMeters(
          meters,
          path.detail(node.rules.classes.get(i)),
          () -> own.busyArea(pool.serverTime()),
          pool::availableArea);
    }
  }

  private static void lost(QueueMeters meters, boolean reneged) {
    if (reneged) {
      meters.reneges++;
    } else {
      meters.drops++;
    }
  }

  /** One entity class. It keeps its own busy time, as it may hold a fraction of a server. */
  private static final class ClassMeters {
    final QueueMeters meters = new QueueMeters();
    int inService;
    private double servers;
    private double area;
    private double mark;

    void serve(int by, double share, double serverTime) {
      area = busyArea(serverTime);
      mark = serverTime;
      inService += by;
      // Fractions would not add up to exactly 0.
      servers = inService == 0 ? 0 : servers + by * share;
    }

    double busyArea(double serverTime) {
      return area + servers * (serverTime - mark);
    }
  }
}
