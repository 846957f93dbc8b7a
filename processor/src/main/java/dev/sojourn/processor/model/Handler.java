package dev.sojourn.processor.model;

import org.jspecify.annotations.Nullable;

/**
 * A method that runs when something happens at one station.
 *
 * @param named how the annotation names the station, if it does; it may pick one of an array
 */
public record Handler(Event event, Call call, StationDecl station, @Nullable Target named) {
  /** What happens. Each is the name of an annotation, and of the station's hook for it. */
  public enum Event {
    ARRIVAL("OnArrival"),
    SERVICE("OnService"),
    DEPARTURE("OnDeparture"),
    DROP("OnDrop"),
    RENEGE("OnRenege");

    private final String annotation;

    Event(String annotation) {
      this.annotation = annotation;
    }

    public String annotation() {
      return annotation;
    }

    public String hook() {
      return "o" + annotation.substring(1);
    }
  }
}
