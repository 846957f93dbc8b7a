package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Observer;
import java.util.List;

/** Records sample paths, for a bounded number of components and of events. */
public final class PathRecorder implements Observer {
  private static final int MOST_PATHS = 24;
  private static final int MOST_EVENTS = 2_000_000;

  private final Kernel kernel;
  private final SamplePath[] paths;
  private final int components;
  private int seen;
  private double end;

  PathRecorder(Kernel kernel, List<Component> all) {
    this.kernel = kernel;
    components = all.size();
    List<String> chosen =
        DeclaredNames.sample(all.stream().map(Component::name).toList(), MOST_PATHS);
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
    end = kernel.now();
    for (SamplePath path : paths) {
      path.end(end);
    }
  }
}
