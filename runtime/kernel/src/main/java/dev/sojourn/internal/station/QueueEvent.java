package dev.sojourn.internal.station;

/** What a model can have a handler for, at a station or a resource. */
public enum QueueEvent {
  ARRIVAL("@OnArrival", 1),
  SERVICE("@OnService", 2),
  DEPARTURE("@OnDeparture", 4),
  DROP("@OnDrop", 8),
  RENEGE("@OnRenege", 16);

  final String annotation;
  final int bit;

  QueueEvent(String annotation, int bit) {
    this.annotation = annotation;
    this.bit = bit;
  }
}
