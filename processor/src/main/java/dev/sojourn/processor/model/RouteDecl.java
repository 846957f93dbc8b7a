package dev.sojourn.processor.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where entities go next: to one of some targets, or where a method says. With neither, they exit.
 *
 * @param weights one for each target
 */
public record RouteDecl(List<Target> targets, List<Double> weights, @Nullable Call by) {
  public static final RouteDecl EXIT = new RouteDecl(List.of(), List.of(), null);

  public boolean isExit() {
    return targets.isEmpty() && by == null;
  }
}
