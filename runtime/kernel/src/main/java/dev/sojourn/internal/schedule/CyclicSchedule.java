package dev.sojourn.internal.schedule;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/**
 * Spans that follow each other and then repeat. Their ends are counted in decimal.
 *
 * @param ends one fewer than the values if the last span never ends
 */
record CyclicSchedule(List<Double> values, List<BigDecimal> ends) implements Schedule {
  @Override
  public Span first() {
    return span(0);
  }

  @Override
  public Span after(Span span) {
    return span(span.place() + 1);
  }

  @Override
  public double mean() {
    if (!repeats()) {
      return values.get(ends.size());
    }
    double area = 0;
    BigDecimal start = BigDecimal.ZERO;
    for (int i = 0; i < values.size(); i++) {
      area += values.get(i) * ends.get(i).subtract(start).doubleValue();
      start = ends.get(i);
    }
    return area / start.doubleValue();
  }

  @Override
  public double maxFrom(Span span) {
    return Collections.max(values.subList(repeats() ? 0 : (int) span.place(), values.size()));
  }

  private boolean repeats() {
    return ends.size() == values.size();
  }

  private Span span(long place) {
    int at = (int) (place % values.size());
    if (at == ends.size()) {
      return new Span(place, values.get(at), Double.POSITIVE_INFINITY);
    }
    BigDecimal start =
        ends.get(ends.size() - 1).multiply(BigDecimal.valueOf(place / values.size()));
    return new Span(place, values.get(at), start.add(ends.get(at)).doubleValue());
  }
}
