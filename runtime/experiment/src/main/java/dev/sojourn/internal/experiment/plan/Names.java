package dev.sojourn.internal.experiment.plan;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.ClassMeters;
import java.util.Collection;
import java.util.List;

/** Picks metrics by name. */
public final class Names {
  /** The index that stands for every copy together. */
  public static final String ALL = "[all]";

  private Names() {}

  /**
   * Whether a pattern takes in a metric. In it, {@code *} stands for any text, an index left out
   * for every copy, and a part for all of its metrics.
   */
  public static boolean matches(String pattern, String name) {
    return matches(pattern, 0, name, 0);
  }

  private static boolean matches(String pattern, int p, String name, int n) {
    if (p == pattern.length()) {
      return n == name.length() || name.charAt(n) == '.' || name.charAt(n) == '[';
    }
    char wanted = pattern.charAt(p);
    if (wanted == '*') {
      for (int rest = n; rest <= name.length(); rest++) {
        if (matches(pattern, p + 1, name, rest)) {
          return true;
        }
      }
      return false;
    }
    if (n == name.length()) {
      return false;
    }
    if (wanted == name.charAt(n)) {
      return matches(pattern, p + 1, name, n + 1);
    }
    int close = name.charAt(n) == '[' ? name.indexOf(']', n) : -1;
    return close > 0 && matches(pattern, p, name, close + 1);
  }

  /** A precision or a quantile of a whole class is not meant for the count of who was left. */
  public static boolean isMeant(String pattern, String name) {
    return !ClassMeters.isUnfinished(name) || ClassMeters.isUnfinished(pattern);
  }

  public static boolean matchesAny(Collection<String> patterns, String name) {
    for (String pattern : patterns) {
      if (matches(pattern, name)) {
        return true;
      }
    }
    return false;
  }

  /** Refuses a pattern that takes in none of the names. */
  public static void requireEach(Collection<String> patterns, List<String> names) {
    for (String pattern : patterns) {
      if (!matchesSome(pattern, names)) {
        throw new BadInput(unknown(pattern, names));
      }
    }
  }

  public static boolean matchesSome(String pattern, List<String> names) {
    for (String name : names) {
      if (matches(pattern, name)) {
        return true;
      }
    }
    return false;
  }

  public static String unknown(String metric, Collection<String> names) {
    return "no metric is named \"" + metric + "\"; " + Words.suggest(metric, names);
  }

  /** A name as it is declared: {@code node.link} for {@code node[2].link}. */
  public static String withoutIndices(String name) {
    return name.indexOf('[') < 0 ? name : name.replaceAll("\\[[^]]*]", "");
  }

  /** The name of the metric that pools a copy's with those of the other copies. */
  public static String pooled(String name) {
    StringBuilder pooled = new StringBuilder();
    int from = 0;
    for (int open = name.indexOf('[');
        open >= 0 && name.indexOf(']', open) > 0;
        open = name.indexOf('[', from)) {
      pooled.append(name, from, open).append(ALL);
      from = name.indexOf(']', open) + 1;
    }
    return from == 0 ? name : pooled.append(name, from, name.length()).toString();
  }

  /** Whether a metric is that of one copy in an array, or of one key. */
  public static boolean isOfCopy(String name) {
    return name.indexOf('[') >= 0 && !name.contains(ALL);
  }
}
