package dev.sojourn.processor.model;

import dev.sojourn.internal.station.RouteChooser;
import dev.sojourn.internal.table.Routine;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.LawSpec;
import dev.sojourn.processor.scheme.PathStep;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where entities go next: to one of some targets, or where a method says. With neither, they exit.
 *
 * @param weights one for each target
 * @param policy null unless it is written out
 * @param isFork whether every target gets a copy
 * @param pieces how many copies take the route, if the entity breaks up
 */
public record RouteDecl(
    List<Destination> targets,
    List<Double> weights,
    @Nullable Call by,
    RouteChooser.@Nullable Policy policy,
    boolean isFork,
    @Nullable LawSpec pieces) {
  public static final RouteDecl EXIT = new RouteDecl(List.of(), List.of(), null);

  public RouteDecl(List<Destination> targets, List<Double> weights, @Nullable Call by) {
    this(targets, weights, by, null, false, null);
  }

  /** The routine of a source or a service whose entities take this route. */
  public Routine after(Routine.Action action, String subject) {
    return new Routine(
        action,
        subject,
        targets.stream().map(Destination::text).toList(),
        by == null ? "" : by.name(),
        isFork);
  }

  /** Whether copies travel in place of the entity. */
  public boolean makesCopies() {
    return isFork || pieces != null;
  }

  public boolean isExit() {
    return targets.isEmpty() && by == null;
  }

  /** The named stations that it can lead to, with those behind the exits of parts. */
  public List<Destination> ways(Scope from) {
    List<Destination> ways = new ArrayList<>();
    if (targets.isEmpty()) {
      leave(from, ways);
    }
    targets.forEach(target -> follow(target, from, ways));
    return ways;
  }

  private static void follow(Destination target, Scope from, List<Destination> ways) {
    if (target.station() != null) {
      ways.add(target);
    }
    if (target.station() == null || target.has(PathStep.Index.RELATIVE)) {
      leave(target.leaving(from), ways);
    }
  }

  private static void leave(Scope from, List<Destination> ways) {
    Scope part = from.withExit();
    if (part != null) {
      follow(Objects.requireNonNull(part.exit), Objects.requireNonNull(part.parent()), ways);
    }
  }
}
