package dev.sojourn.internal.observe;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.kernel.StateVariable;
import dev.sojourn.internal.meter.Gauge;
import dev.sojourn.internal.table.StateKind;
import dev.sojourn.internal.table.StateRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * One component of the state of a running replication.
 *
 * @param labels the names of an enum's constants, by ordinal; otherwise empty
 * @param continuous whether it moves between events
 */
record Component(String name, DoubleSupplier reader, List<String> labels, boolean continuous) {
  static List<Component> of(Blueprint blueprint, Replication replication) {
    Map<String, StateRow> rows = new HashMap<>();
    blueprint.states().forEach(row -> rows.put(row.name(), row));
    Map<String, List<String>> constants = new HashMap<>();
    for (StateVariable state : replication.kernel().states()) {
      constants.put(state.path().declared(), state.constants());
    }
    List<Component> components = new ArrayList<>();
    for (Gauge gauge : replication.gauges()) {
      String declared = DeclaredNames.of(gauge.name());
      StateRow row = rows.get(declared);
      components.add(
          new Component(
              gauge.name(),
              gauge.value(),
              constants.getOrDefault(declared, List.of()),
              row != null && row.kind() == StateKind.LEVEL));
    }
    return components;
  }

  double read() {
    return reader.getAsDouble();
  }

  String text(double value) {
    if (value >= 0 && value < labels.size()) {
      return labels.get((int) value);
    }
    return value == (int) value ? Integer.toString((int) value) : Words.number(value);
  }
}
