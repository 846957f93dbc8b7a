package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.schedule.ScheduleReader;
import dev.sojourn.internal.time.TimeScale;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.model.Attrs;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Reads the unit, zone, start, holidays and opening hours of a model into the context. */
final class TimeScaleReader {
  private TimeScaleReader() {}

  static void read(ReadContext in, Attrs model) {
    TimeScale scale =
        model.has("unit") ? TimeScale.of(model.choice("unit", TimeUnit.class)) : TimeScale.NONE;
    for (String name : List.of("zone", "start", "holidays")) {
      try {
        scale = model.has(name) ? with(scale, model, name) : scale;
      } catch (BadInput e) {
        in.report(model.spot(name), Problem.BAD_TIME, String.valueOf(e.getMessage()));
        break;
      }
    }
    in.time = scale;
    if (model.has("open")) {
      ScheduleAttribute.mean(in, model, "open", ScheduleReader.Kind.HOURS);
      in.time = scale.openAt(model.string("open"));
    }
  }

  private static TimeScale with(TimeScale scale, Attrs model, String name) {
    return switch (name) {
      case "zone" -> scale.in(model.string(name));
      case "start" -> scale.from(model.string(name));
      default -> scale.withHolidays(model.strings(name).toArray(new String[0]));
    };
  }
}
