package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** Enters what happens at a general station in its own meters, and in those of an entity class. */
final class Ledger implements Metered {
  private final ComponentPath path;
  private final Kernel kernel;
  private final StationMeters whole;
  private final Declared declared;
  private final Group[] groups;

  /** The server time had so far by an entity that was always in service. */
  private final Pace served = new Pace();

  private final Pace blockedArea = new Pace();
  private long balks;

  Ledger(ComponentPath path, StationMeters whole, Declared declared) {
    this.path = path;
    this.kernel = path.kernel();
    this.whole = whole;
    this.declared = declared;
    blockedArea.setSpeed(0, 0);
    groups = new Group[declared.classes.size()];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = new Group(path.detail(declared.classes.get(i)));
    }
  }

  void arrived(int group) {
    whole.arrived();
    if (group >= 0) {
      groups[group].meters.arrived();
    }
  }

  void dropped(int group) {
    whole.dropped();
    if (group >= 0) {
      groups[group].meters.dropped();
    }
  }

  void balked() {
    balks++;
  }

  void reneged(Stay<?> stay) {
    whole.reneged();
    if (stay.group >= 0) {
      groups[stay.group].meters.reneged();
    }
  }

  void started(Stay<?> stay) {
    double wait = kernel.now() - stay.arrivedAt;
    whole.started(wait);
    if (stay.group >= 0) {
      groups[stay.group].meters.started(wait);
    }
  }

  void departed(Stay<?> stay) {
    double sojourn = kernel.now() - stay.arrivedAt;
    whole.departed(sojourn);
    if (stay.group >= 0) {
      groups[stay.group].meters.departed(sojourn);
    }
  }

  /** Changes the numbers in the station, waiting, and on a server, for one entity. */
  void move(Stay<?> stay, int sizeBy, int waitingBy, int servedBy, int busyBy) {
    whole.change(sizeBy, waitingBy, busyBy);
    if (stay.group >= 0) {
      groups[stay.group].meters.change(sizeBy, waitingBy, 0);
      groups[stay.group].serve(servedBy, stay.share);
    }
  }

  /** Sets every number of entities to 0, and keeps the sums. */
  void clear() {
    empty(whole);
    blocked(0);
    for (Group group : groups) {
      empty(group.meters);
      group.serve(-group.inService, 0);
    }
  }

  private static void empty(StationMeters meters) {
    meters.change(-meters.size(), -meters.waiting(), -meters.busy());
  }

  /** Notes the part of a server that each entity in service now has. */
  void share(double part) {
    served.setSpeed(part, kernel.now());
  }

  void blocked(int count) {
    blockedArea.setSpeed(count, kernel.now());
  }

  @Override
  public void addMeters(List<Meter> meters) {
    if (declared.balks) {
      meters.add(Meter.count(path.nameOf("balks"), () -> (double) balks));
    }
    if (declared.mayBeBlocked) {
      DoubleSupplier area = () -> blockedArea.at(kernel.now());
      meters.add(
          new Meter(path.nameOf("blocked"), Meter.Kind.TIME_AVERAGE, area, kernel::now, null));
    }
    for (Group group : groups) {
      group.addMeters(meters);
    }
  }

  /** The meters of one entity class, which shares the station's server time and has no events. */
  private final class ClassMeters extends StationMeters {
    ClassMeters(ComponentPath place) {
      super(place, false);
    }

    @Override
    double available() {
      return whole.available();
    }

    @Override
    public void fire() {
      throw new AssertionError("the kernel does not know " + name());
    }
  }

  /** One entity class. It keeps its own busy time, as it may hold a fraction of a server. */
  private final class Group {
    final StationMeters meters;
    private final String utilization;
    private int inService;
    private double servers;
    private double area;
    private double mark;

    Group(ComponentPath place) {
      meters = new ClassMeters(place);
      utilization = place.nameOf("utilization");
    }

    void serve(int by, double share) {
      area = busyArea();
      mark = served.at(kernel.now());
      inService += by;
      servers = inService == 0 ? 0 : servers + by * share;
    }

    private double busyArea() {
      return area + servers * (served.at(kernel.now()) - mark);
    }

    void addMeters(List<Meter> all) {
      List<Meter> own = new ArrayList<>();
      meters.addMeters(own);
      for (Meter meter : own) {
        all.add(
            meter.name().equals(utilization)
                ? new Meter(utilization, meter.kind(), this::busyArea, meter.denominator(), null)
                : meter);
      }
    }
  }
}
