package dev.sojourn.internal.table;

/** Values by time of day: the shifts of a station, or the rates of a source. */
public record Timetable(String text) implements SourceLaw, SpeedFactor {}
