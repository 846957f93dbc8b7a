package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Observer;
import dev.sojourn.internal.kernel.Replication;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the first replication for the report. */
final class Recorder implements Watch {
  private @Nullable Recording recording;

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
            new Film(kernel, components),
            new PathRecorder(kernel, components),
            new Effects(kernel, components),
            Declared.copies(kernel, replication.gauges()));
    recording.observers().forEach(replication::observe);
  }

  @Override
  public void end() {
    if (recording != null) {
      recording.paths().close();
    }
  }

  @Override
  public boolean isDone() {
    return recording != null && recording.observers().stream().allMatch(Observer::isDone);
  }
}
