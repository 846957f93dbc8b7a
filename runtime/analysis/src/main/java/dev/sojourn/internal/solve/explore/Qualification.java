package dev.sojourn.internal.solve.explore;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.internal.solve.audit.ModelObjects;
import dev.sojourn.internal.solve.audit.Refusal;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateKind;
import dev.sojourn.internal.table.StateRow;
import java.util.List;
import java.util.Locale;

/** The refusals that a model's tables are enough for. */
final class Qualification {
  private Qualification() {}

  static void requireFiniteTables(Blueprint blueprint, Setup setup, boolean markov) {
    for (SourceRow row : blueprint.sources()) {
      if (row.kind() == SourceKind.PROCESS) {
        throw new Refusal(
            row.name()
                + " is a process, and the point it has reached is not in the state; write it with"
                + " stations and routes");
      }
    }
    for (StateRow row : blueprint.states()) {
      if (row.kind() != StateKind.STATE && row.kind() != StateKind.STATION) {
        throw new Refusal(
            row.name()
                + " is a "
                + row.kind().name().toLowerCase(Locale.ROOT)
                + ", but only @State variables and stations can be saved; write it with those, or"
                + " simulate the model");
      }
    }
    if (markov && setup.stepping()) {
      throw new Refusal("step mode moves events to the ends of steps; use --mode event");
    }
  }

  static void requireNoOtherFields(Blueprint blueprint, ModelObjects objects) {
    List<String> fields =
        blueprint.unlistedFields().stream().filter(field -> !objects.isTable(field)).toList();
    if (!fields.isEmpty()) {
      throw new Refusal(
          Words.list(fields)
              + (fields.size() == 1 ? " is a mutable field" : " are mutable fields")
              + " outside @State; mark what changes as @State, and the rest as @Param or final");
    }
  }
}
