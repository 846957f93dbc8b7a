package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.experiment.stats.Pairs;
import dev.sojourn.internal.experiment.stats.Sketch;
import dev.sojourn.internal.kernel.Kernel;
import java.util.ArrayList;
import java.util.List;

/** The single values of one metric, by the window of time in which each ended or began. */
final class WindowValues {
  private final Kernel kernel;
  private final double width;
  private final boolean byArrival;
  private final double[] bounds;
  private final int buckets;
  private final List<Sketch> sketches = new ArrayList<>();

  /** For each window the sum, the number, and the number up to each bound. */
  private final List<double[]> sums = new ArrayList<>();

  /**
   * Makes the windows as they are needed.
   *
   * @param byArrival whether each value is a time that has just ended, and counts where it began
   * @param buckets of each window's sketch; 0 for none
   */
  WindowValues(Kernel kernel, double width, boolean byArrival, double[] bounds, int buckets) {
    this.kernel = kernel;
    this.width = width;
    this.byArrival = byArrival;
    this.bounds = bounds;
    this.buckets = buckets;
  }

  void add(double x, double weight) {
    double time = byArrival ? kernel.now() - x : kernel.now();
    // A window holds its end, and rounding must not carry an instant beyond that.
    int window = (int) Math.max(0, Math.ceil((time - 1e-12 * kernel.now()) / width) - 1);
    while (sums.size() <= window) {
      sums.add(new double[2 + bounds.length]);
      if (buckets > 0) {
        sketches.add(new Sketch(buckets));
      }
    }
    if (buckets > 0) {
      sketches.get(window).add(x, weight);
    }
    double[] own = sums.get(window);
    own[0] += x;
    own[1]++;
    for (int i = 0; i < bounds.length; i++) {
      own[2 + i] += x <= bounds[i] ? 1 : 0;
    }
  }

  boolean isByArrival() {
    return byArrival;
  }

  List<Sketch> sketches() {
    return sketches;
  }

  /** The sums in so many windows: of the values or, given a bound, of the share up to it. */
  Pairs pairs(int windows, double bound) {
    int column = 0;
    for (int i = 0; i < bounds.length; i++) {
      column = bounds[i] == bound ? 2 + i : column;
    }
    double[] xs = new double[windows];
    double[] ys = new double[windows];
    for (int w = 0; w < Math.min(windows, sums.size()); w++) {
      xs[w] = sums.get(w)[column];
      ys[w] = sums.get(w)[1];
    }
    return new Pairs(xs, ys);
  }
}
