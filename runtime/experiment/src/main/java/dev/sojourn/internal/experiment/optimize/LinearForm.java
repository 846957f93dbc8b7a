package dev.sojourn.internal.experiment.optimize;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A sum of names, each times a number, and a constant. */
record LinearForm(Map<String, Double> weights, double constant) {
  private static final String NUMBER = "(?:\\d[\\d_]*\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final String NAME = "[\\p{L}_$](?:[\\p{L}\\p{N}_$.]|\\[[^]]*])*+";
  private static final Pattern TERM =
      Pattern.compile(
          "\\s*([-+])?\\s*(?:(?:(%1$s)\\s*\\*\\s*)?(%2$s)(?:\\s*\\*\\s*(%1$s))?|(%1$s)(%%)?)\\s*"
              .formatted(NUMBER, NAME));

  /** Reads text such as {@code 2*a + b - 1} or {@code 80%}; null if it is nothing of the kind. */
  static @Nullable LinearForm parse(String text) {
    Map<String, Double> weights = new LinkedHashMap<>();
    double constant = 0;
    Matcher term = TERM.matcher(text);
    int at = 0;
    do {
      if (!term.region(at, text.length()).lookingAt() || (at > 0 && term.group(1) == null)) {
        return null;
      }
      double sign = "-".equals(term.group(1)) ? -1 : 1;
      if (term.group(3) != null) {
        weights.merge(
            term.group(3), sign * factor(term.group(2)) * factor(term.group(4)), Double::sum);
      } else {
        constant += sign * factor(term.group(5)) / (term.group(6) == null ? 1 : 100);
      }
      at = term.end();
    } while (at < text.length());
    return Double.isFinite(constant) ? new LinearForm(weights, constant) : null;
  }

  private static double factor(@Nullable String text) {
    return text == null ? 1 : Dimension.numberIn(text);
  }

  LinearForm times(double factor) {
    Map<String, Double> scaled = new LinkedHashMap<>();
    weights.forEach((name, weight) -> scaled.put(name, factor * weight));
    return new LinearForm(scaled, factor * constant);
  }

  LinearForm minus(LinearForm other) {
    Map<String, Double> both = new LinkedHashMap<>(weights);
    other.weights.forEach((name, weight) -> both.merge(name, -weight, Double::sum));
    return new LinearForm(both, constant - other.constant);
  }

  /** The terms of one dimension's parameters, at a place. */
  double part(Dimension dimension, int place) {
    double sum = 0;
    for (String name : dimension.names()) {
      Double weight = weights.get(name);
      sum += weight == null ? 0 : weight * dimension.number(name, place);
    }
    return sum;
  }

  double at(List<Dimension> dimensions, Design design) {
    double sum = constant;
    for (int i = 0; i < dimensions.size(); i++) {
      sum += part(dimensions.get(i), design.at(i));
    }
    return sum;
  }

  boolean involves(Dimension dimension) {
    return dimension.names().stream().anyMatch(weights::containsKey);
  }
}
