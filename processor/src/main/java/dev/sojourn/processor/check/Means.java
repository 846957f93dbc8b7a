package dev.sojourn.processor.check;

import dev.sojourn.internal.random.Law;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.model.StationDecl;
import dev.sojourn.processor.scheme.LawSpec;
import org.jspecify.annotations.Nullable;

/** The long-run rates that declarations give. Each is NaN where only a run can tell. */
final class Means {
  private Means() {}

  static double of(@Nullable LawSpec spec) {
    Law law = spec == null ? null : spec.known();
    return law == null || law.ends() ? Double.NaN : law.mean();
  }

  /** The entities that one copy of a source brings in a unit of time. */
  static double rate(SourceDecl source) {
    Attrs attrs = source.attrs();
    if (source.dependsOnState() || attrs.whole("limit") < Long.MAX_VALUE || attrs.has("until")) {
      return Double.NaN;
    }
    double running = source.on == null ? 1 : share(source.on, source.off);
    return running
        * source.meanRate
        * (source.batch == null ? 1 : of(source.batch))
        / of(source.law);
  }

  /** The work that one copy of a station can do in a unit of time. */
  static double power(StationDecl station) {
    Attrs shifts = station.giving("shifts");
    Attrs batch = station.giving("batch");
    if (station.speed != null || (shifts == null && station.servers == 0)) {
      return Double.NaN;
    }
    return (shifts == null ? station.servers : station.meanShift)
        * (batch == null ? 1 : batch.integer("batch"))
        * (station.uptime == null ? 1 : share(station.uptime, station.downtime));
  }

  private static double share(@Nullable LawSpec on, @Nullable LawSpec off) {
    return of(on) / (of(on) + of(off));
  }
}
