package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter;
import java.util.List;

/** The meters of a node, which pass on what happens to those of the entity's class. */
final class Ledger extends QueueMeters {
  private final Kernel kernel;
  private final Node<?> node;
  private final ClassLedger[] classes;
  private final boolean shares;
  long balks;

  Ledger(Node<?> node) {
    this.node = node;
    shares = node.rules.policy.shares();
    kernel = node.path().kernel();
    classes = new ClassLedger[node.rules.classes.size()];
    for (int i = 0; i < classes.length; i++) {
      classes[i] = node.rules.group == null ? new ClassLedger() : node.rules.group.ledger;
    }
  }

  void arrived(int group) {
    arrivals++;
    if (group >= 0) {
      classes[group].arrivals++;
    }
  }

  /** An arrival of some class joins the line. */
  void joined(int group, double now) {
    change(1, 0, now);
    if (group >= 0) {
      classes[group].change(1, 0, now);
    }
  }

  void retracted(Request request) {
    arrivals--;
    if (request.group >= 0) {
      classes[request.group].arrivals--;
    }
  }

  void lost(Request request, boolean reneged) {
    lost(this, reneged);
    if (request.group >= 0) {
      lost(classes[request.group], reneged);
    }
  }

  void started(Request request) {
    double wait = kernel.now() - request.arrivedAt;
    started(wait);
    if (request.group >= 0) {
      classes[request.group].started(wait);
    }
  }

  void departed(Request request) {
    double sojourn = kernel.now() - request.arrivedAt;
    departed(sojourn);
    if (request.group >= 0) {
      classes[request.group].departed(sojourn);
    }
  }

  /** Changes the numbers at the node, waiting, and on a server, for one request. */
  void move(Request request, int sizeBy, int waitingBy, int servedBy) {
    change(waitingBy, sizeBy - waitingBy, kernel.now());
    if (request.group >= 0) {
      moveClass(request, sizeBy, waitingBy, servedBy);
    }
  }

  /**
   * A request departs, and the first in line, of some class and as many units, takes its server.
   */
  void handOver(Request done, int group, double now) {
    change(-1, 0, now);
    departed(now - done.arrivedAt);
    if ((done.group & group) != Request.NONE) {
      handOverClasses(done, group, now);
    }
  }

  /** The same, with the start of a first service. */
  void turnOver(Request done, int group, double arrivedAt, double now) {
    turnOver(now - done.arrivedAt, now - arrivedAt, now);
    if ((done.group & group) != Request.NONE) {
      handOverClasses(done, group, now);
      if (group >= 0) {
        classes[group].started(now - arrivedAt);
      }
    }
  }

  private void handOverClasses(Request done, int group, double now) {
    if (done.group >= 0) {
      ClassLedger own = classes[done.group];
      own.change(0, -1, now);
      own.serve(-done.units, now);
      own.departed(now - done.arrivedAt);
    }
    if (group >= 0) {
      ClassLedger own = classes[group];
      own.change(-1, 1, now);
      own.serve(done.units, now);
    }
  }

  private void moveClass(Request request, int sizeBy, int waitingBy, int servedBy) {
    ClassLedger own = classes[request.group];
    own.change(waitingBy, sizeBy - waitingBy, kernel.now());
    if (servedBy != 0) {
      double serverTime = shares ? node.pool.serverTime() : kernel.now();
      own.serve(times(servedBy, request.share()), serverTime);
    }
  }

  /** The same for a whole batch. */
  void moveAll(Request first, int sizeBy, int waitingBy, int servedBy) {
    move(first, sizeBy, waitingBy, servedBy);
    if (first.mate() != null) {
      for (Request member = first.mate(); member != null; member = member.mate()) {
        move(member, sizeBy, waitingBy, servedBy);
      }
    }
  }

  /** Changes the part of a server that a request in service accounts for. */
  void setShare(Request served, double share) {
    move(served, 0, 0, -1);
    served.details().share = share;
    move(served, 0, 0, 1);
  }

  /** Sets every number of entities to 0, and keeps the sums. */
  void clear() {
    change(-waiting, -pastLine, kernel.now());
    for (ClassLedger own : classes) {
      own.change(-own.waiting, -own.pastLine, kernel.now());
      own.serve(-own.servers, node.pool.serverTime());
    }
  }

  void addMeters(List<Meter> meters) {
    ComponentPath path = node.path();
    ServerPool pool = node.pool;
    addMeters(meters, path, pool::busyArea, pool::availableArea);
    if (node.rules.balks) {
      meters.add(Meter.count(path.nameOf("balks"), () -> (double) balks));
    }
    node.addOwnMeters(meters);
    for (int i = 0; i < classes.length; i++) {
      ClassLedger own = classes[i];
      own.addMeters(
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
  static final class ClassLedger extends QueueMeters {
    private double servers;
    private double offset;

    void serve(double by, double serverTime) {
      servers += by;
      offset -= by * serverTime;
    }

    double busyArea(double serverTime) {
      return servers * serverTime + offset;
    }
  }
}
