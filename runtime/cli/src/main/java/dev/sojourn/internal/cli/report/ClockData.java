package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.time.TimeScale;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;

/** The unit and the calendar of a model, in the form that the page's {@code time.js} reads. */
final class ClockData {
  /** A century of summers and winters. */
  private static final int MOST_CHANGES = 200;

  private ClockData() {}

  static Data of(TimeScale scale) {
    Data clock = new Data().with("symbol", scale.symbol()).with("unit", scale.unitName());
    if (!scale.hasStart()) {
      return clock;
    }
    // The offsets go with the page, since a browser may know other rules for the zone, or none.
    ZoneRules rules = scale.zone().getRules();
    List<List<Number>> offsets = new ArrayList<>();
    offsets.add(List.of(0, rules.getOffset(scale.origin()).getTotalSeconds()));
    for (ZoneOffsetTransition change = rules.nextTransition(scale.origin());
        change != null && offsets.size() <= MOST_CHANGES;
        change = rules.nextTransition(change.getInstant())) {
      offsets.add(
          List.of(scale.time(change.getInstant()), change.getOffsetAfter().getTotalSeconds()));
    }
    return clock
        .with("start", scale.origin().toString())
        .with("millis", scale.unitNanos() / 1e6)
        .with("zone", scale.zoneName())
        .with("offsets", offsets);
  }
}
