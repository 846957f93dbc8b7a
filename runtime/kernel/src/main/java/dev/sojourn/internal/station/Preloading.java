package dev.sojourn.internal.station;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Kernel;
import java.util.function.DoubleSupplier;

/** Puts into a station an entity that came before the run began to look. */
public final class Preloading {
  private static final int MOST_DRAWS = 1_000_000;

  private Preloading() {}

  /** It came {@code waited + served} ago, and has been in service for the last {@code served}. */
  public static <E extends AbstractEntity> void place(
      StationNode<E> station, E entity, double waited, double served) {
    if (!(waited >= 0 && served >= 0 && waited + served < Clock.NEVER)) {
      throw new ModelFault(
          "sim.place was given the times "
              + Words.number(waited)
              + " and "
              + Words.number(served)
              + ", but each must be finite and 0 or more");
    }
    if (station.size() >= station.capacity()
        || (served > 0 && (station.pool.room() < 1 || station.rules.batch > 1))) {
      throw new ModelFault(
          "sim.place cannot put "
              + Entities.describe(entity)
              + " in "
              + station.name()
              + ", which has no free "
              + (served > 0
                  ? "server for it alone; place those in service first"
                  : "place; raise its capacity"));
    }
    Kernel kernel = station.path().kernel();
    kernel.population().adopt(entity, waited + served);
    Jobs.take(entity, "placed in " + station.name());
    Request request = station.take(entity);
    request.arrivedAt -= waited + served;
    station.ledger.arrived(request.group);
    if (served > 0) {
      request.started = true;
      request.left =
          beyond(served, () -> station.drawWork(request), "service time", station) - served;
    }
    station.admit(request, true);
  }

  /** A value of a law, given that it is above the age. */
  static double beyond(double age, DoubleSupplier law, String what, Node<?> node) {
    for (int i = 0; i < MOST_DRAWS; i++) {
      double value = law.getAsDouble();
      if (value > age) {
        return value;
      }
    }
    throw new ModelFault(
        "sim.place was given a time of "
            + Words.number(age)
            + ", but no "
            + what
            + " of "
            + node.name()
            + " is so long; give a shorter one");
  }
}
