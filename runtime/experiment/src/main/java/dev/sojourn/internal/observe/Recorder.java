package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Observer;
import dev.sojourn.internal.kernel.Replication;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Follows the first replication for the report. */
final class Recorder implements Watch {
  private final Function<Recording, List<Observer>> wanted;
  private @Nullable Recording recording;

  Recorder(Function<Recording, List<Observer>> wanted) {
    this.wanted = wanted;
  }

  @Nullable Recording recording() {
    return recording;
  }

  @Override
  public long replication() {
    return 0;
  }

  @Override
  public void begin(Blueprint blueprint, Replication replication) {
    Kernel kernel = replication.kernel();
    List<Component> components = Component.of(blueprint, replication);
    recording =
        new Recording(
            new Replay(kernel, components),
            new PathRecorder(kernel, components),
            new Effects(kernel, components),
            DeclaredNames.copies(kernel, replication.gauges()));
    wanted.apply(recording).forEach(replication::observe);
  }

  @Override
  public void end() {
    if (recording != null) {
      recording.paths().close();
    }
  }

  @Override
  public boolean isDone() {
    return recording != null && wanted.apply(recording).stream().allMatch(Observer::isDone);
  }
}
