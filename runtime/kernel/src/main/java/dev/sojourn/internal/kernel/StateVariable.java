package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import java.util.ArrayList;
import java.util.List;

/**
 * One row of the state table: a field of the model, or an array, and its time average. A boolean is
 * 0 or 1, and an enum is its ordinal.
 */
public abstract class StateVariable implements Metered {
  final List<Dependencies.Reader> readers = new ArrayList<>();
  private final ComponentPath path;
  private final Kernel kernel;
  private final boolean isArray;
  private final List<String> constants = new ArrayList<>();
  private TimeAverage[] cells = new TimeAverage[0];

  // The kernel only stores the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected StateVariable(ComponentPath path, boolean isArray, Enum<?>... constants) {
    this.path = path;
    this.kernel = path.kernel();
    this.isArray = isArray;
    for (Enum<?> constant : constants) {
      this.constants.add(constant.name());
    }
    kernel.states.add(this);
    kernel.measure(this);
  }

  /** Reads the model's field; NaN for an enum that is null. */
  public abstract double get(int index);

  /** Writes the model's field, to restore a saved state. */
  public abstract void set(int index, double value);

  /** The length of the model's array, -1 while it is null, or 1 for a single variable. */
  public int length() {
    return 1;
  }

  public final ComponentPath path() {
    return path;
  }

  public final String name(int index) {
    return isArray ? path.name() + "[" + index + "]" : path.name();
  }

  /** The names of an enum's constants by ordinal; empty for any other type. */
  public final List<String> constants() {
    return constants;
  }

  /** Notes the value that one element has from now on. */
  public final void record(int index, double value) {
    if (!(Math.abs(value) < Clock.NEVER)) {
      throw new ModelFault(
          "the state variable "
              + name(index)
              + " is "
              + (constants.isEmpty() ? Words.number(value) : "null")
              + ", which has no time average; give it a finite value, in its initializer or in"
              + " @OnStart, and keep it so");
    }
    cells[index].set(value, kernel.now());
  }

  /** Notes the values of all elements. */
  public final void recordAll() {
    int length = length();
    if (length != cells.length) {
      throw new ModelFault(
          "the state array "
              + path.name()
              + " changed its length from "
              + cells.length
              + " to "
              + (length < 0 ? "null" : length)
              + "; size it once, in its initializer or in @OnStart");
    }
    for (int i = 0; i < length; i++) {
      record(i, get(i));
    }
  }

  final void begin() {
    if (length() < 0) {
      throw new ModelFault(
          "the state array " + path.name() + " is null; make it in its initializer or in @OnStart");
    }
    cells = new TimeAverage[length()];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = new TimeAverage(constants.size());
    }
    recordAll();
  }

  final double recorded(int index) {
    return cells[index].value();
  }

  @Override
  public final void addMeters(List<Meter> meters) {
    for (int i = 0; i < cells.length; i++) {
      TimeAverage cell = cells[i];
      meters.add(cell.meter(name(i), kernel));
      for (int c = 0; c < constants.size(); c++) {
        meters.add(cell.share(name(i) + "." + constants.get(c), c, kernel));
      }
    }
  }

  @Override
  public final void addGauges(List<Gauge> gauges) {
    for (int i = 0; i < cells.length; i++) {
      gauges.add(new Gauge(name(i), cells[i]::value));
    }
  }
}
