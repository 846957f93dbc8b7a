package dev.sojourn.processor.model;

import dev.sojourn.internal.station.QueueEvent;
import dev.sojourn.processor.scheme.Call;
import org.jspecify.annotations.Nullable;

/**
 * A method that runs when something happens at one station.
 *
 * @param named how the annotation names the station, if it does; it may pick one of an array
 */
public record Handler(
    QueueEvent event, Call call, StationDecl station, @Nullable Destination named) {}
