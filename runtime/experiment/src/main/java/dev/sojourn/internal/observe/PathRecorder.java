package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Observer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Records sample paths, for a bounded number of components and of events. Of a large model it
 * watches many components at first, and then goes on with the fullest.
 */
public final class PathRecorder implements Observer {
  private static final int MOST_PATHS = 24;
  private static final int MOST_WATCHED = 1000;
  private static final int MOST_READS = 20_000_000;
  private static final int MOST_EVENTS = 2_000_000;

  private final Kernel kernel;
  private SamplePath[] paths;
  private final int components;
  private int seen;
  private double end;

  PathRecorder(Kernel kernel, List<Component> all) {
    this.kernel = kernel;
    components = all.size();
    List<String> chosen =
        DeclaredNames.sample(all.stream().map(Component::name).toList(), MOST_WATCHED);
    paths =
        all.stream()
            .filter(c -> chosen.contains(c.name()))
            .map(SamplePath::new)
            .toArray(SamplePath[]::new);
  }

  public List<SamplePath> paths() {
    return List.of(paths);
  }

  /** How many components the state has, recorded or not. */
  public int components() {
    return components;
  }

  /** The time up to which the paths go. */
  public double end() {
    return end;
  }

  @Override
  public void before(Clock clock) {
    for (SamplePath path : paths) {
      if (path.isContinuous()) {
        path.read(kernel.now());
      }
    }
  }

  @Override
  public void after(Clock clock) {
    for (SamplePath path : paths) {
      path.read(kernel.now());
    }
    if (++seen == MOST_EVENTS) {
      endPaths();
    } else if ((long) seen * paths.length > MOST_READS) {
      keepFullest();
    }
  }

  /** The fullest of each array comes before the second of any. */
  private void keepFullest() {
    if (paths.length > MOST_PATHS) {
      Arrays.sort(paths, Comparator.comparingDouble(path -> -path.level(kernel.now())));
      Map<String, Integer> taken = new HashMap<>();
      Map<SamplePath, Integer> turns = new HashMap<>();
      for (SamplePath path : paths) {
        turns.put(path, taken.merge(DeclaredNames.of(path.name()), 1, Integer::sum));
      }
      Arrays.sort(paths, Comparator.comparing(path -> turns.getOrDefault(path, 0)));
      paths = Arrays.copyOf(paths, MOST_PATHS);
    }
  }

  /** True also when the recording ended before the replication did. */
  @Override
  public boolean isDone() {
    return seen == MOST_EVENTS;
  }

  void close() {
    if (!isDone()) {
      endPaths();
    }
  }

  private void endPaths() {
    keepFullest();
    end = kernel.now();
    for (SamplePath path : paths) {
      path.end(end);
    }
  }
}
