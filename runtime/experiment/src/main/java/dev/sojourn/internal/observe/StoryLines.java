package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Doing;
import java.util.List;

/**
 * The start of the story of an entity and its descendants, for the report.
 *
 * @param replication counted from 1
 * @param told how many lines the whole story has
 */
public record StoryLines(long replication, List<Told> first, long told) {
  /** One line. */
  public record Told(double time, String entity, String deed, Doing then) {}
}
