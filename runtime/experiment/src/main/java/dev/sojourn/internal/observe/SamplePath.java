package dev.sojourn.internal.observe;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** How one component of the state moved: exactly at first, and all along as an envelope. */
public final class SamplePath {
  private static final int EXACT = 600;
  private static final int BINS = 240;

  private final Component component;
  private final double[] times = new double[EXACT];
  private final double[] values = new double[EXACT];
  private final double[] low = new double[BINS];
  private final double[] high = new double[BINS];
  private final double[] area = new double[BINS];
  private int count;
  private boolean whole = true;
  private double width = 0x1p-60;
  private int bin;
  private double time;
  private double value;

  /** The value at one time. */
  public record Point(double time, double value) {}

  /** The least, mean and greatest value over a stretch of time around {@code time}. */
  public record Stretch(double time, double low, double mean, double high) {}

  SamplePath(Component component) {
    this.component = component;
    value = component.read();
    low[0] = value;
    high[0] = value;
    values[count++] = value;
  }

  public String name() {
    return component.name();
  }

  /** The names of an enum's constants by ordinal; empty for any other type. */
  public List<String> labels() {
    return component.labels();
  }

  /** Whether it moves between its points, rather than jumping at them. */
  public boolean isContinuous() {
    return component.continuous();
  }

  /** Whether {@link #start} holds every change that was seen. */
  public boolean isWhole() {
    return whole;
  }

  public List<Point> start() {
    return IntStream.range(0, count).mapToObj(i -> new Point(times[i], values[i])).toList();
  }

  public List<Stretch> envelope() {
    List<Stretch> stretches = new ArrayList<>();
    for (int i = 0; i <= bin; i++) {
      double length = Math.min(width, time - i * width);
      if (length > 0) {
        stretches.add(new Stretch(i * width + length / 2, low[i], area[i] / length, high[i]));
      }
    }
    return stretches;
  }

  /** The mean size of its values up to {@code now}. */
  double level(double now) {
    double sum = value * (now - time);
    for (int i = 0; i <= bin; i++) {
      sum += area[i];
    }
    return Math.abs(now > 0 ? sum / now : value);
  }

  void read(double now) {
    double next = component.read();
    if (next != value || (isContinuous() && now > time)) {
      add(now, next);
    }
  }

  void end(double now) {
    add(Math.max(now, time), component.read());
  }

  private void add(double now, double next) {
    if (count < EXACT) {
      times[count] = now;
      values[count++] = next;
    } else {
      whole = false;
    }
    while (now >= BINS * width) {
      coarsen();
    }
    double slope = isContinuous() && now > time ? (next - value) / (now - time) : 0;
    while (now >= (bin + 1) * width) {
      moveTo((bin + 1) * width, slope);
      bin++;
      area[bin] = 0;
      low[bin] = value;
      high[bin] = value;
    }
    moveTo(now, slope);
    value = next;
    moveTo(now, 0);
  }

  private void moveTo(double to, double slope) {
    double reached = value + slope * (to - time);
    area[bin] += (value + reached) / 2 * (to - time);
    low[bin] = Math.min(low[bin], reached);
    high[bin] = Math.max(high[bin], reached);
    value = reached;
    time = to;
  }

  private void coarsen() {
    for (int i = 0; i <= bin; i++) {
      boolean first = i % 2 == 0;
      area[i / 2] = first ? area[i] : area[i / 2] + area[i];
      low[i / 2] = first ? low[i] : Math.min(low[i / 2], low[i]);
      high[i / 2] = first ? high[i] : Math.max(high[i / 2], high[i]);
    }
    bin /= 2;
    width *= 2;
  }
}
