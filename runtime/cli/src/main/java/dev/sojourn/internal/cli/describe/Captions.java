package dev.sojourn.internal.cli.describe;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.table.Condition;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.internal.table.MethodName;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.internal.table.SourceGuard;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.SpeedFactor;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.internal.table.Timetable;
import dev.sojourn.internal.table.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The cells of the tables, in words. */
final class Captions {
  private Captions() {}

  static String of(Enum<?> kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  static String law(SourceLaw law) {
    if (law instanceof LawText text) {
      return text.shown();
    }
    if (law instanceof Timetable shifts) {
      return shifts.text();
    }
    if (law instanceof SourceLaw.TraceFile trace) {
      return "trace " + trace.file();
    }
    if (law instanceof SourceLaw.InitialPopulation population) {
      return population.size() + " at time 0";
    }
    return switch ((SourceLaw.Implied) law) {
      case STEP -> "every step";
      case CROSSING -> "at the crossing";
      case HOLDS -> "its holds";
    };
  }

  static String guard(SourceGuard guard) {
    if (guard instanceof MethodName method) {
      return method.name() + "()";
    }
    if (guard instanceof SourceGuard.Serving serving) {
      return "serving " + serving.entityClass();
    }
    if (guard instanceof SourceGuard.Reaching bound) {
      return bound.watched()
          + (bound.isMethod() ? "()" : "")
          + (Double.isNaN(bound.above()) ? "" : " >= " + Words.number(bound.above()))
          + (Double.isNaN(bound.below()) ? "" : " <= " + Words.number(bound.below()));
    }
    return switch ((Condition) guard) {
      case ALWAYS -> "always";
      case BUSY -> "a server is busy";
      case WAITING -> "an entity awaits service";
      case BATCHING -> "an entity awaits its batch";
      case UP -> "it is up";
      case DOWN -> "it is down";
      case HOLDING -> "it holds";
    };
  }

  static String speed(List<SpeedFactor> factors) {
    List<String> product = new ArrayList<>();
    String proviso = "";
    for (SpeedFactor factor : factors) {
      if (factor instanceof MethodName method) {
        product.add(method.name() + "()");
      } else if (factor instanceof Timetable rates) {
        product.add(rates.text());
      } else if (factor instanceof SpeedFactor.Periods periods) {
        proviso = " for " + periods.on() + ", 0 for " + periods.off();
      } else if (factor == SpeedFactor.Slowdown.SHARED) {
        product.add("min(1, servers/size)");
      } else if (factor == SpeedFactor.Slowdown.SHARED_BY_RANK) {
        product.add("its share of the servers");
        proviso = ", 0 while others rank first";
      } else if (factor == SpeedFactor.Slowdown.PREEMPTED) {
        proviso = ", 0 if preempted";
      } else {
        return "0 while suspended";
      }
    }
    return (product.isEmpty() ? "1" : String.join(" x ", product)) + proviso;
  }

  /** How often a source fires, in few words. Its law alone would mislead if its speed varies. */
  static String pace(SourceRow row, String law) {
    if (row.speed().stream().anyMatch(Timetable.class::isInstance)) {
      return "rates by a schedule";
    }
    return row.kind() != SourceKind.SOURCE || row.speed().isEmpty() ? law : "varying, " + law;
  }

  static String routine(Routine routine) {
    String route =
        routine.by().isEmpty()
            ? String.join(routine.forks() ? " & " : " | ", routine.to())
            : routine.by() + "()";
    String onward = route.isEmpty() ? "" : " to " + route;
    return switch (routine.action()) {
      case CREATE -> "new " + routine.subject() + onward;
      case CALL -> routine.subject() + "()" + onward;
      case DEPART -> "depart to " + (route.isEmpty() ? Flow.EXIT : route);
      case RENEGE -> "renege";
      case BREAK_DOWN -> "preempt every service";
      case REPAIR -> "bring the servers back";
      case SET_SERVERS -> "set the servers";
      case ALLOW_BATCH -> "allow a short batch";
      case RESUME -> routine.subject();
    };
  }

  static String values(StateRow row) {
    if (row.values() instanceof ValueSet.Between range) {
      return range(range) + (row.rate().isEmpty() ? "" : ", at rate " + row.rate() + "()");
    }
    String one =
        row.values() instanceof ValueSet.OneOf names
            ? "{" + String.join(", ", names.constants()) + "}"
            : ((ValueSet.OfType) row.values()).name();
    return row.isArray() ? one + "[]" : one;
  }

  private static String range(ValueSet.Between range) {
    String min = Words.number(range.min());
    String max = Words.number(range.max());
    if (Double.isInfinite(range.min())) {
      return Double.isInfinite(range.max()) ? "double" : "at most " + max;
    }
    return Double.isInfinite(range.max()) ? min + " or more" : min + " .. " + max;
  }
}
