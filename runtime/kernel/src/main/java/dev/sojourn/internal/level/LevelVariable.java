package dev.sojourn.internal.level;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.internal.table.ValueSet;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One level of the model, or an array: a run of cells in the vector that is integrated. */
public abstract class LevelVariable implements Metered {
  protected final ComponentPath path;
  protected final int ownIndex;
  protected ComponentPath[] elements = new ComponentPath[0];
  final double min;
  final double max;
  final boolean isEuler;
  int offset;
  int size;
  private final Fluid fluid;
  private final boolean isArray;

  // The fluid and the kernel only store the reference until the model is built.
  @SuppressWarnings("this-escape")
  protected LevelVariable(Fluid fluid, ComponentPath path, StateRow row, boolean isEuler) {
    ValueSet.Between range = (ValueSet.Between) row.values();
    this.fluid = fluid;
    this.path = path;
    ownIndex = path.index();
    isArray = row.isArray();
    this.isEuler = isEuler;
    this.min = path.settings().number("min", range.min());
    this.max = path.settings().number("max", range.max());
    if (!(this.min <= this.max)) {
      throw new BadInput(
          bound("min", this.min) + " must not be above " + bound("max", this.max) + "; swap them");
    }
    fluid.add(this);
    path.kernel().measure(this);
  }

  protected abstract double get(int index);

  protected abstract void set(int index, double value);

  /** Writes the derivative of each element, the first at {@code from}. */
  protected abstract void rates(double[] rates, int from);

  /** The length of the model's array, -1 while it is null, or 1 for a single level. */
  public int length() {
    return 1;
  }

  /** Takes the result of a method that gives all the derivatives at once. */
  protected final void copy(double @Nullable [] given, double[] rates, int from) {
    if (given == null || given.length != size) {
      throw new ModelFault(
          "the rate method of "
              + path.name()
              + " returned "
              + (given == null ? "null" : given.length + " values")
              + ", but the level has "
              + size
              + " elements; return one rate for each");
    }
    System.arraycopy(given, 0, rates, from, size);
  }

  final String name(int index) {
    return elements[index].name();
  }

  /** Takes its place in the vector, once the start handlers have run. */
  final void begin(int at) {
    offset = at;
    size = length();
    if (size < 0) {
      throw new ModelFault(
          "the level array " + path.name() + " is null; make it in its initializer or in @OnStart");
    }
    elements = new ComponentPath[size];
    Arrays.setAll(elements, i -> isArray ? path.at(i) : path);
    if (isEuler && path.kernel().setup().step() == 0) {
      throw new BadInput(
          path.name()
              + " is integrated by Euler's method, which needs a step; give @Model(step = ...) or"
              + " --step");
    }
    for (int i = 0; i < size; i++) {
      if (get(i) < min || get(i) > max) {
        throw new BadInput(
            "the level "
                + name(i)
                + " starts at "
                + Words.number(get(i))
                + ", beyond "
                + (get(i) < min ? bound("min", min) : bound("max", max))
                + "; start it within its bounds");
      }
    }
  }

  /** Reads the model's field, which an event may have changed, and keeps it within the bounds. */
  final void read(double[] values) {
    if (length() != size) {
      throw new ModelFault(
          "the level array "
              + path.name()
              + " changed its length from "
              + size
              + " to "
              + (length() < 0 ? "null" : length())
              + "; size it once, in its initializer or in @OnStart");
    }
    for (int i = 0; i < size; i++) {
      double value = Math.max(min, Math.min(max, get(i)));
      if (!Double.isFinite(value)) {
        throw new ModelFault(
            "the level "
                + name(i)
                + " was set to "
                + Words.number(value)
                + ", but a level must be finite; mend the assignment");
      }
      values[offset + i] = value;
      set(i, value);
    }
  }

  private String bound(String which, double value) {
    return path.nameOf(which) + " (" + Words.number(value) + ")";
  }

  @Override
  public final void addMeters(List<Meter> meters) {
    for (int i = 0; i < size; i++) {
      int cell = offset + i;
      meters.add(
          new Meter(
              name(i), Meter.Kind.TIME_AVERAGE, () -> fluid.area(cell), path.kernel()::now, null));
    }
  }

  @Override
  public final void addGauges(List<Gauge> gauges) {
    for (int i = 0; i < size; i++) {
      int cell = offset + i;
      gauges.add(new Gauge(name(i), () -> fluid.value(cell)));
    }
  }
}
