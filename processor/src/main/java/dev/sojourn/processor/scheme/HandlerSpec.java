package dev.sojourn.processor.scheme;

import dev.sojourn.internal.station.QueueEvent;
import java.util.List;
import java.util.Locale;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A method that runs when something happens at a station.
 *
 * @param onlyFor the class of entities for which it runs; null if it takes all that come
 * @param copies the fixed indices on the way to the station, if it is for one copy of an array
 */
public record HandlerSpec(
    QueueEvent event, Call call, @Nullable TypeMirror onlyFor, List<PathStep> copies) {
  /** The simple name of the annotation for an event, such as OnArrival. */
  public static String annotation(QueueEvent event) {
    return "On" + event.name().charAt(0) + event.name().substring(1).toLowerCase(Locale.ROOT);
  }
}
