package dev.sojourn.examples.atm;

import dev.sojourn.Entity;

/** A TCP segment. Data and acknowledgements are numbered in whole segments. */
class Segment extends Entity {
  private static final int HEADERS = 40;
  private static final int AAL5_TRAILER = 8;

  /** What fits in an MTU of 9,180 bytes. */
  static final int FULL = 9180 - HEADERS;

  /** Its own number, or in an acknowledgement the next one expected. */
  final long number;

  final int cells;

  Segment(long number, int payloadBytes) {
    this.number = number;
    cells = (payloadBytes + HEADERS + AAL5_TRAILER + Cell.PAYLOAD_BYTES - 1) / Cell.PAYLOAD_BYTES;
  }
}
