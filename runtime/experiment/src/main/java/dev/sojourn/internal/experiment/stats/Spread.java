package dev.sojourn.internal.experiment.stats;

import dev.sojourn.Estimate;
import dev.sojourn.Results.Bin;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Statistics of a distribution, with intervals from independent sections of its observations. */
public final class Spread {
  /** With fewer values than this beyond a quantile, its interval would be a guess. */
  private static final int FEWEST_BEYOND = 5;

  /** The relative standard error of a count of three. */
  private static final double ROUGH = 0.58;

  private static final int BINS = 40;
  private static final double TAIL = 0.001;

  private final List<Sketch> sections = new ArrayList<>();
  private final List<Sketch> given;
  private final Sketch all = new Sketch();
  private final Student student;
  private final boolean consecutive;
  private final double stableIndex;

  /** Takes sections that are independent. */
  public Spread(List<Sketch> sections, Student student) {
    this(sections, student, false, Double.POSITIVE_INFINITY);
  }

  /**
   * Takes any sections.
   *
   * @param consecutive whether they follow each other in one run, and so may be correlated
   * @param stableIndex that of the number of values beyond a bound; 2 or more if it has a variance
   */
  public Spread(List<Sketch> sections, Student student, boolean consecutive, double stableIndex) {
    this.student = student;
    this.consecutive = consecutive;
    this.stableIndex = stableIndex;
    given = sections;
    for (Sketch section : sections) {
      if (section.count() > 0) {
        this.sections.add(section);
        all.addAll(section);
      }
    }
  }

  public long count() {
    return all.count();
  }

  public boolean holdsOnlyWholeNumbers() {
    return all.holdsOnlyWholeNumbers();
  }

  /** The least or the greatest value seen. It estimates nothing, so it has no interval. */
  public Estimate extreme(boolean greatest) {
    return new Estimate(all.quantile(greatest ? 1 : 0), Double.NaN, sections.size());
  }

  /** The standard deviation, with its interval by the jackknife. */
  public Estimate deviation() {
    Ratio without = new Ratio();
    int n = sections.size();
    for (Sketch left : sections) {
      without.add(deviationWithout(left), 1);
    }
    return student.estimate(all.deviation(), without.standardError() * (n - 1), n);
  }

  public boolean hasEnoughFor(double p) {
    return all.count() * Math.min(p, 1 - p) >= FEWEST_BEYOND - 1e-9;
  }

  /** Woodruff's interval: that of the share below the quantile, read back through the quantiles. */
  public Estimate quantile(double p) {
    double value = all.quantile(p);
    // The two shares differ where many values equal the quantile, and either may be the unsure one.
    double slack = Math.max(shareError(value, true), shareError(value, false));
    double halfWidth =
        hasEnoughFor(p) && !Double.isNaN(slack)
            ? Math.max(all.quantile(p + slack) - value, value - all.quantile(p - slack))
            : Double.NaN;
    return new Estimate(value, Math.max(halfWidth, beyondTheSample(p, value)), sections.size());
  }

  /**
   * Whether the values beyond a quantile come in so few bursts that their share is all but unknown.
   */
  public boolean restsOnFewBursts(double p) {
    double error = sharesBelow(all.quantile(p), true).ratio().standardError();
    return hasEnoughFor(p) && error > ROUGH * Math.min(p, 1 - p);
  }

  /**
   * An unsure upper quantile may lie beyond every value that was seen, where Woodruff's interval
   * cannot reach. This is how far, if the tail falls off exponentially at the rate just below it.
   */
  private double beyondTheSample(double p, double value) {
    double doubt = p < 0.9 ? 0 : shareError(value, true) / (1 - p);
    double scale = (value - all.quantile(1 - 5 * (1 - p))) / StrictMath.log(5);
    return doubt > 0.5 ? -scale * StrictMath.log1p(-Math.min(0.95, doubt)) : 0;
  }

  /**
   * What each section adds to the error of a quantile, or with a share of NaN to that of the
   * standard deviation. The errors of two runs on common random numbers cancel section by section.
   */
  public double[] errors(double p) {
    double[] errors = new double[given.size()];
    double value = Double.isNaN(p) ? all.deviation() : all.quantile(p);
    double slack = Double.isNaN(p) ? 0 : Math.min(Math.min(p, 1 - p), shareError(value, true));
    double slope =
        slack > 0 ? (all.quantile(p + slack) - all.quantile(p - slack)) / (2 * slack) : 0;
    double share = all.weightBelow(value, true) / all.weight();
    for (int i = 0; i < errors.length; i++) {
      Sketch section = given.get(i);
      errors[i] =
          Double.isNaN(p)
              ? (value - deviationWithout(section)) * (errors.length - 1) / errors.length
              : slope
                  * (share * section.weight() - section.weightBelow(value, true))
                  / all.weight();
    }
    return errors;
  }

  @SuppressWarnings("ReferenceEquality")
  private double deviationWithout(Sketch left) {
    Sketch rest = new Sketch();
    for (Sketch section : sections) {
      if (section != left) {
        rest.addMoments(section);
      }
    }
    return rest.deviation();
  }

  private double shareError(double bound, boolean inclusive) {
    Pairs shares = sharesBelow(bound, inclusive);
    Ratio share = shares.ratio();
    double error = share.skewed(student, consecutive ? shares.correlation() : 0, false).halfWidth();
    return stableIndex > 1 && stableIndex < 2
        ? Math.max(error, student.stable(share.n(), stableIndex) * share.standardError())
        : error;
  }

  private Pairs sharesBelow(double bound, boolean inclusive) {
    double[] below = new double[sections.size()];
    double[] weights = new double[below.length];
    for (int i = 0; i < below.length; i++) {
      below[i] = sections.get(i).weightBelow(bound, inclusive);
      weights[i] = sections.get(i).weight();
    }
    return new Pairs(below, weights);
  }

  /** Bins of one round width, and at either end a wider one if a thin tail reaches far. */
  public List<Bin> histogram() {
    List<Bin> bins = new ArrayList<>();
    List<Double> edges = all.count() == 0 ? List.of() : edges();
    double[] before = new double[sections.size()];
    for (int e = 1; e < edges.size(); e++) {
      Ratio share = new Ratio();
      for (int i = 0; i < before.length; i++) {
        double below = sections.get(i).weightBelow(edges.get(e), e == edges.size() - 1);
        share.add(below - before[i], sections.get(i).weight());
        before[i] = below;
      }
      bins.add(new Bin(edges.get(e - 1), edges.get(e), share.estimate(student)));
    }
    return List.copyOf(bins);
  }

  private List<Double> edges() {
    double least = all.quantile(0);
    double greatest = all.quantile(1);
    double low = all.quantile(TAIL);
    double high = all.quantile(1 - TAIL);
    double span = Math.max(high - low, 1e-9 * Math.abs(high));
    // Few values in many bins would look like a comb.
    double bins = Math.min(BINS, 2 * Math.sqrt((double) all.count()));
    double rough = all.holdsOnlyWholeNumbers() ? Math.max(1, span / BINS) : span / bins;
    BigDecimal width = roundAbove(rough > 1e-300 && rough < 1e300 ? rough : 1);
    long k = BigDecimal.valueOf(low).divide(width, 0, RoundingMode.FLOOR).longValue();
    List<Double> edges = new ArrayList<>();
    double edge;
    do {
      edge = width.multiply(BigDecimal.valueOf(k++)).doubleValue();
      edges.add(edge);
    } while (edge <= high && edges.size() <= 2 * BINS);
    if (least < edges.get(0)) {
      edges.add(0, least);
    }
    if (greatest >= edge) {
      edges.add(Math.max(greatest, width.multiply(BigDecimal.valueOf(k)).doubleValue()));
    }
    return edges;
  }

  /** The next of 1, 2, 5, 10, 20 and so on. */
  public static BigDecimal roundAbove(double value) {
    int power = (int) Math.floor(StrictMath.log10(value));
    double lead = value / Math.pow(10, power);
    return BigDecimal.valueOf(lead <= 1 ? 1 : lead <= 2 ? 2 : lead <= 5 ? 5 : 10, -power);
  }
}
