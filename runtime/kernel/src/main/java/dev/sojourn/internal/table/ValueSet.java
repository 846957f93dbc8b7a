package dev.sojourn.internal.table;

import java.util.List;

/** The values that a component of the state may take. */
public sealed interface ValueSet {
  /** All those of a primitive type. */
  record OfType(String name) implements ValueSet {}

  /** The constants of an enum, in order of name. */
  record OneOf(List<String> constants) implements ValueSet {}

  /** The numbers between two bounds, which may be infinite. */
  record Between(double min, double max) implements ValueSet {}
}
