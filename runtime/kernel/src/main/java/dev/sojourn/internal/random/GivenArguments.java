package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import java.util.List;

/** Numbers that come from code or from an annotation's attribute, not from a text. */
final class GivenArguments extends Arguments {
  private final List<String> names;
  private final double[] values;

  GivenArguments(String family, List<String> names, double... values) {
    super(family);
    this.names = names;
    this.values = values;
  }

  @Override
  boolean has(String name) {
    return names.contains(name);
  }

  @Override
  double number(String name, ArgumentRule rule) {
    double value = values[names.indexOf(name)];
    if (!rule.allows(value)) {
      throw fault(name, rule.broken(family, name, Words.number(value)));
    }
    return value;
  }

  @Override
  RuntimeException fault(String name, String message) {
    return new BadInput(message);
  }
}
