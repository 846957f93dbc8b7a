package dev.sojourn.processor.model;

import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.scheme.PathStep;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A station's name, resolved.
 *
 * @param steps the fields that lead to it, from the scope that has the first
 * @param station null for the exit
 */
public record Destination(
    String text, SourcePosition spot, List<PathStep> steps, @Nullable StationDecl station) {
  /** Leaves the model, past the exits of all the parts around the sender. */
  public static final String END = "end";

  /** The scope whose exit an entity takes, if this leads to no station. */
  public Scope leaving(Scope from) {
    Scope parent = from.parent();
    return station == null && text.equals(END) && parent != null ? leaving(parent) : from;
  }

  public boolean has(PathStep.Index index) {
    return steps.stream().anyMatch(step -> step.index() == index);
  }
}
