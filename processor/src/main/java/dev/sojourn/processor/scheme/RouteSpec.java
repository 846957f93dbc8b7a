package dev.sojourn.processor.scheme;

import dev.sojourn.internal.station.RouteChooser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where entities go next, with the exits of parts followed to their ends.
 *
 * @param hops for a method, the one hop that is taken when it returns null
 * @param checksClass whether the method may return a station that does not take the entity
 * @param pieces how many copies take the route, if the entity breaks up
 */
public record RouteSpec(
    HopChoice choice,
    List<Hop> hops,
    List<Double> weights,
    RouteChooser.@Nullable Policy policy,
    @Nullable Call by,
    boolean checksClass,
    @Nullable LawSpec pieces) {
  /** How one of the hops is chosen. */
  public enum HopChoice {
    ONLY,
    BY_WEIGHT,
    BY_POLICY,
    BY_METHOD,
    FORK
  }

  /**
   * The way to one station, or with no steps out of the model.
   *
   * @param station the owner that runs the station
   * @param counter the part whose index stands for {@code i}; null for the sender's own
   * @param pastTheEnd where an index outside its array leads, if there can be one
   */
  public record Hop(
      List<PathStep> steps,
      @Nullable Owner station,
      @Nullable Owner counter,
      @Nullable Hop pastTheEnd) {
    public static final Hop EXIT = new Hop(List.of(), null, null, null);
  }
}
