package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.schedule.Schedule;
import dev.sojourn.internal.schedule.ScheduleReader;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.model.Attrs;

/** Checks an attribute that holds a schedule. */
final class ScheduleAttribute {
  private ScheduleAttribute() {}

  /** Its mean in the long run; NaN if it is wrong, or comes from a file. */
  static double mean(ReadContext in, Attrs attrs, String name, ScheduleReader.Kind kind) {
    try {
      Schedule schedule = new ScheduleReader(kind, in.time).check(attrs.string(name)).orElse(null);
      if (schedule != null && kind == ScheduleReader.Kind.RATES && schedule.max() == 0) {
        in.report(attrs.spot(name), Problem.BAD_VALUE, "every rate", 0, "above 0 in some span");
      }
      return schedule == null ? Double.NaN : schedule.mean();
    } catch (BadInput e) {
      in.report(attrs.spot(name), Problem.BAD_LAW, String.valueOf(e.getMessage()));
      return Double.NaN;
    }
  }
}
