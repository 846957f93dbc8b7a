package dev.sojourn.internal.table;

/**
 * A way that entities go, between declared names. It leads to {@link #EXIT}, to {@link #ANYWHERE}
 * when a method decides, or to a station.
 */
public record Flow(String from, String to, String label) {
  public static final String EXIT = "exit";
  public static final String ANYWHERE = "?";
}
