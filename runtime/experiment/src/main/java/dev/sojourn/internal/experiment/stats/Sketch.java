package dev.sojourn.internal.experiment.stats;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The distribution of weighted values, in bounded memory. Each value has a bucket of its own until
 * there are too many; then the last bits of every value are ignored, as few as need be.
 */
public final class Sketch implements Serializable {
  private static final long serialVersionUID = 1L;
  public static final int MOST_BUCKETS = 4096;

  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  // A hash table with open addressing. A slot of weight 0 is free.
  private double[] weights = new double[8];
  private double[] lows = new double[8];
  private double[] highs = new double[8];
  private final int mostBuckets;
  private int buckets;
  private int ignoredBits;
  private transient long @Nullable [] sorted;
  private long count;
  private double weight;
  // The moments are about the first value, so that a small spread loses no digits.
  private double origin;
  private double sum;
  private double squares;

  public Sketch() {
    this(MOST_BUCKETS);
  }

  public Sketch(int mostBuckets) {
    this.mostBuckets = mostBuckets;
  }

  /** An empty sketch that starts as coarse as this one has had to become. */
  public Sketch successor() {
    Sketch next = new Sketch(mostBuckets);
    if (ignoredBits > 0) {
      next.rebuild(weights.length, ignoredBits);
    }
    return next;
  }

  /** Adds a value, unless it has no weight or is not finite. */
  public void add(double value, double by) {
    if (by > 0 && Double.isFinite(value)) {
      origin = count++ == 0 ? value : origin;
      double off = value - origin;
      weight += by;
      sum += by * off;
      squares += by * off * off;
      // Adding zero turns -0.0 into 0.0.
      put(value + 0.0, value + 0.0, by);
    }
  }

  /** Adds what stands in the first so many places: a value, its weight, the next value. */
  public void addAll(double[] pairs, int places) {
    for (int at = 0; at < places; at += 2) {
      add(pairs[at], pairs[at + 1]);
    }
  }

  public void addAll(Sketch other) {
    addMoments(other);
    if (other.ignoredBits > ignoredBits || other.weights.length > weights.length) {
      rebuild(
          Math.max(weights.length, other.weights.length), Math.max(ignoredBits, other.ignoredBits));
    }
    for (int i = 0; i < other.weights.length; i++) {
      if (other.weights[i] > 0) {
        put(other.lows[i], other.highs[i], other.weights[i]);
      }
    }
  }

  /** Adds only what {@link #deviation} needs. */
  void addMoments(Sketch other) {
    origin = count == 0 ? other.origin : origin;
    double shift = other.origin - origin;
    count += other.count;
    weight += other.weight;
    squares += other.squares + shift * (2 * other.sum + shift * other.weight);
    sum += other.sum + shift * other.weight;
  }

  public long count() {
    return count;
  }

  public double weight() {
    return weight;
  }

  /** The standard deviation of the values. */
  public double deviation() {
    return count < 2
        ? Double.NaN
        : Math.sqrt(Math.max(0, squares - sum * sum / weight) / weight * count / (count - 1));
  }

  /** The weight of the values below {@code bound}, or up to and at it. */
  public double weightBelow(double bound, boolean inclusive) {
    double below = 0;
    for (int i = 0; i < weights.length; i++) {
      if (highs[i] < bound || (inclusive && highs[i] == bound)) {
        below += weights[i];
      } else if (lows[i] < bound) {
        below += weights[i] * (bound - lows[i]) / (highs[i] - lows[i]);
      }
    }
    return below;
  }

  /** The least value that has a share {@code p} of the weight at or below it. */
  public double quantile(double p) {
    // Rounding must not carry a share that is reached exactly on to the next value.
    double left = Math.max(0, p) * weight * (1 - 1e-12);
    double value = Double.NaN;
    for (long key : sortedKeys()) {
      int at = slot(key);
      value = highs[at];
      if (p < 1 && left <= weights[at]) {
        return lows[at] + (highs[at] - lows[at]) * left / weights[at];
      }
      left -= weights[at];
    }
    return value;
  }

  boolean holdsOnlyWholeNumbers() {
    for (int i = 0; i < weights.length; i++) {
      if (lows[i] != Math.rint(lows[i]) || highs[i] != Math.rint(highs[i])) {
        return false;
      }
    }
    return true;
  }

  private void put(double low, double high, double by) {
    int at = slot(key(low));
    if (weights[at] > 0) {
      weights[at] += by;
      if (low < lows[at]) {
        lows[at] = low;
      }
      if (high > highs[at]) {
        highs[at] = high;
      }
      return;
    }
    weights[at] = by;
    lows[at] = low;
    highs[at] = high;
    sorted = null;
    if (++buckets > mostBuckets) {
      rebuild(weights.length, ignoredBits + bitsToShed());
    } else if (2 * buckets > weights.length) {
      rebuild(2 * weights.length, ignoredBits);
    }
  }

  /** The fewest further bits to ignore, for a quarter of the buckets to join their neighbours. */
  private int bitsToShed() {
    long[] keys = sortedKeys();
    int[] joined = new int[Long.SIZE + 1];
    for (int i = 1; i < keys.length; i++) {
      joined[Long.SIZE - Long.numberOfLeadingZeros(keys[i] ^ keys[i - 1])]++;
    }
    int bits = 0;
    for (int left = buckets; left > mostBuckets * 3 / 4; left -= joined[bits]) {
      bits++;
    }
    return bits;
  }

  private void rebuild(int slots, int bits) {
    double[] oldWeights = weights;
    double[] oldLows = lows;
    double[] oldHighs = highs;
    weights = new double[slots];
    lows = new double[slots];
    highs = new double[slots];
    buckets = 0;
    ignoredBits = bits;
    for (int i = 0; i < oldWeights.length; i++) {
      if (oldWeights[i] > 0) {
        put(oldLows[i], oldHighs[i], oldWeights[i]);
      }
    }
  }

  private long[] sortedKeys() {
    if (sorted != null) {
      return sorted;
    }
    long[] keys = new long[buckets];
    for (int i = 0, filled = 0; filled < buckets; i++) {
      if (weights[i] > 0) {
        keys[filled++] = key(lows[i]);
      }
    }
    Arrays.sort(keys);
    sorted = keys;
    return keys;
  }

  /** The leading bits of a value, in an order that follows the values'. */
  private long key(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return (bits ^ ((bits >> 63) >>> 1)) >> ignoredBits;
  }

  private int slot(long key) {
    int mask = weights.length - 1;
    // Once bits are ignored, most keys are neighbours, and so each finds its own slot at once.
    int at = (int) key & mask;
    while (weights[at] > 0 && key(lows[at]) != key) {
      at = (at + ((int) (((key ^ (key >>> 32)) * SCATTER) >>> 40) | 1)) & mask;
    }
    return at;
  }

  public Sketch copy() {
    Sketch copy = new Sketch(mostBuckets);
    copy.addMoments(this);
    copy.weights = weights.clone();
    copy.lows = lows.clone();
    copy.highs = highs.clone();
    copy.buckets = buckets;
    copy.ignoredBits = ignoredBits;
    return copy;
  }
}
