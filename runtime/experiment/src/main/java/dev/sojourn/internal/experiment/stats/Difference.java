package dev.sojourn.internal.experiment.stats;

import dev.sojourn.Estimate;

/** One ratio less another, from paired observations, so that what they share cancels. */
public final class Difference {
  private static final int TERMS = 4;

  // The terms are the two differences and the base's two sums, so equal sides give exactly 0.
  private final double[] means = new double[TERMS];
  private final double[] products = new double[TERMS * TERMS];
  private final double[] offsets = new double[TERMS];
  private double origin = Double.NaN;
  private long n;

  /** Adds the sums of one observation of each side. */
  public void add(double x, double y, double baseX, double baseY) {
    if (Double.isNaN(x + y + baseX + baseY) || y + baseY == 0) {
      return;
    }
    if (Double.isNaN(origin)) {
      origin = baseY > 0 ? baseX / baseY : x / y;
    }
    double base = Ratio.excess(baseX, baseY, origin);
    offsets[0] = Ratio.excess(x, y, origin) - base - means[0];
    offsets[1] = y - baseY - means[1];
    offsets[2] = base - means[2];
    offsets[3] = baseY - means[3];
    n++;
    for (int i = 0; i < TERMS; i++) {
      means[i] += offsets[i] / n;
      for (int j = 0; j < TERMS; j++) {
        products[i * TERMS + j] += offsets[i] * offsets[j] * (n - 1) / n;
      }
    }
  }

  public long n() {
    return n;
  }

  public double base() {
    return origin + shiftedBase();
  }

  public double value() {
    return shifted() - shiftedBase();
  }

  public double standardError() {
    if (n < 2) {
      return Double.NaN;
    }
    double y = means[1] + means[3];
    double[] gradient = {
      1 / y, -shifted() / y, 1 / y - 1 / means[3], shiftedBase() / means[3] - shifted() / y
    };
    double sum = 0;
    for (int i = 0; i < products.length; i++) {
      sum += gradient[i / TERMS] * gradient[i % TERMS] * products[i];
    }
    return Math.sqrt(Math.max(0, sum) / (n - 1) / n);
  }

  public Estimate estimate(Student student) {
    return student.estimate(value(), standardError(), n);
  }

  private double shifted() {
    return (means[0] + means[2]) / (means[1] + means[3]);
  }

  private double shiftedBase() {
    return means[2] / means[3];
  }
}
