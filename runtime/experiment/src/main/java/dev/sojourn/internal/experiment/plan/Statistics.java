package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.fault.BadInput;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names of what can be asked of a metric besides its mean. */
public final class Statistics {
  public static final String HISTOGRAM = "histogram";
  public static final List<String> USUAL = List.of("min", "max", "sd", "p50", "p90", "p99");

  private static final String QUANTILE = "p\\d{1,2}(?:\\.\\d{1,9})?";
  private static final String WITHIN = "within";
  private static final String SHARE = WITHIN + "-?\\d+(?:\\.\\d+)?(?:[a-z]{1,3})?";
  private static final Pattern KNOWN =
      Pattern.compile("min|max|sd|histogram|" + QUANTILE + "|" + SHARE);
  private static final Pattern DERIVED =
      Pattern.compile("(.+?)\\.(min|max|sd|" + QUANTILE + "|" + SHARE + ")");

  private Statistics() {}

  /** Adds to what is asked of a metric, or refuses a statistic that does not exist. */
  public static void add(Map<String, List<String>> asked, String metric, List<String> statistics) {

    Set<String> all = new LinkedHashSet<>(asked.getOrDefault(metric, List.of()));
    for (String written : statistics) {
      String statistic = written.replace(WITHIN + ":", WITHIN);
      check(statistic, written);
      all.add(statistic);
    }
    asked.put(metric, List.copyOf(all));
  }

  private static void check(String statistic, String written) {
    if (!KNOWN.matcher(statistic).matches() || (isQuantile(statistic) && share(statistic) == 0)) {
      throw new BadInput(
          "no statistic is named \""
              + written
              + "\"; choose from min, max, sd, histogram, and quantiles between p0 and p100, such as p99 or p99.9, or a share such as within:20");
    }
  }

  /** A name such as {@code link.wait.p99} as its metric and its statistic; null for any other. */
  public static Map.@Nullable Entry<String, String> split(String name) {
    Matcher parts = DERIVED.matcher(name);
    return parts.matches() ? Map.entry(parts.group(1), parts.group(2)) : null;
  }

  public static boolean isExtreme(String name) {
    return name.endsWith(".min") || name.endsWith(".max");
  }

  public static boolean isQuantile(String statistic) {
    return statistic.charAt(0) == 'p';
  }

  /** The share of the values that lie below a quantile. */
  public static double share(String quantile) {
    return new BigDecimal(quantile.substring(1)).movePointLeft(2).doubleValue();
  }

  /** Whether it is the share of the values that are at most a bound. */
  public static boolean isShare(String statistic) {
    return statistic.startsWith(WITHIN);
  }

  /** The bound of such a share, as written. */
  public static String bound(String share) {
    return share.substring(WITHIN.length());
  }
}
