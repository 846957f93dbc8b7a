package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.schedule.Schedule;
import dev.sojourn.internal.schedule.ScheduleReader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/**
 * Gives each time average and rate a twin that covers open time alone. A twin is made of readings
 * taken when the doors open and close, so events cost no more.
 */
final class OpeningHours implements Metered {
  private final Kernel kernel;
  private final List<OpenSum> sums = new ArrayList<>();
  private final List<Meter> twins = new ArrayList<>();
  private boolean isOpen;

  private OpeningHours(Kernel kernel, String hours) {
    this.kernel = kernel;
    ComponentPath path = kernel.root().member("Model");
    Schedule schedule = path.settings().schedule("open", hours, ScheduleReader.Kind.HOURS);
    isOpen = schedule.first().value() > 0;
    new ScheduleClock(path.member("open"), schedule, this::change);
  }

  /** Call it once the model is built. */
  static void declare(Kernel kernel) {
    String hours = kernel.root().timeScale().open();
    if (!hours.isEmpty()) {
      kernel.measure(new OpeningHours(kernel, hours));
    }
  }

  @Override
  public void addMeters(List<Meter> meters) {
    findMeters();
    meters.addAll(twins);
  }

  private void change(double value) {
    findMeters();
    if (isOpen != value > 0) {
      isOpen = !isOpen;
      sums.forEach(OpenSum::turn);
    }
  }

  /** It waits until the run has started, since start handlers may size arrays. */
  private void findMeters() {
    if (!twins.isEmpty()) {
      return;
    }
    List<Meter> all = new ArrayList<>();
    for (Metered piece : kernel.metered) {
      if (piece != this) {
        piece.addMeters(all);
      }
    }
    for (Meter meter : all) {
      DoubleSupplier weight = meter.denominator();
      Meter.Kind kind = meter.kind();
      if (weight != null && (kind == Meter.Kind.TIME_AVERAGE || kind == Meter.Kind.RATE)) {
        String name = meter.name() + ".whileOpen";
        twins.add(new Meter(name, kind, openPart(meter.numerator()), openPart(weight), null));
      }
    }
  }

  private OpenSum openPart(DoubleSupplier whole) {
    OpenSum sum = new OpenSum(whole);
    sums.add(sum);
    return sum;
  }

  /** The part of a running sum that has come while open. */
  private final class OpenSum implements DoubleSupplier {
    private final DoubleSupplier whole;
    private double earlier;
    private double atOpening;

    OpenSum(DoubleSupplier whole) {
      this.whole = whole;
    }

    void turn() {
      if (isOpen) {
        atOpening = whole.getAsDouble();
      } else {
        earlier += whole.getAsDouble() - atOpening;
      }
    }

    @Override
    public double getAsDouble() {
      return isOpen ? earlier + (whole.getAsDouble() - atOpening) : earlier;
    }
  }
}
