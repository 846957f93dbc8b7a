package dev.sojourn.examples.atm;

import dev.sojourn.Entity;

/** An ATM cell: one piece of a segment. */
class Cell extends Entity {
  static final int BITS = 53 * 8;
  static final int PAYLOAD_BYTES = 48;

  final Segment segment;
  final boolean last;

  Cell(Segment segment, boolean last) {
    this.segment = segment;
    this.last = last;
  }
}
