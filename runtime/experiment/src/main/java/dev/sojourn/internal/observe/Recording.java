package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Observer;
import java.util.List;
import java.util.Map;

/**
 * What a report shows of one replication.
 *
 * @param copies the length of each declared array
 */
public record Recording(
    Replay replay, PathRecorder paths, Effects effects, Map<String, Integer> copies) {
  List<Observer> observers() {
    return List.of(replay, paths, effects);
  }
}
