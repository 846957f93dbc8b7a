package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Token;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.table.Flow;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Learns which events change which components of the state. The tables cannot say, since an event
 * routine is ordinary Java.
 */
public final class Effects extends Witness {
  private static final int MOST_EVENTS = 20_000;
  private static final int MOST_READINGS = 5_000_000;

  private final List<Component> components;
  private final List<String> declared;
  private final Set<String> queues = new HashSet<>();
  private final double[] before;
  private final Map<List<String>, Effect> effects = new LinkedHashMap<>();
  private int left;
  private String latest = "";
  private double latestTime = -1;

  /**
   * The range of the changes that an event made to a component, both by declared name. The target
   * is {@link Flow#EXIT} when a queue shrank and none grew.
   */
  public record Effect(String event, String target, double least, double most) {}

  Effects(Kernel kernel, List<Component> components) {
    super(kernel);
    this.components = components;
    declared = components.stream().map(component -> Declared.of(component.name())).toList();
    for (Clock clock : kernel.clocks()) {
      if (clock instanceof Node<?>) {
        queues.add(clock.site().declared());
      }
    }
    before = new double[components.size()];
    left = Math.min(MOST_EVENTS, MOST_READINGS / Math.max(1, before.length));
  }

  public List<Effect> list() {
    return List.copyOf(effects.values());
  }

  @Override
  void prepare() {
    left--;
    for (int i = 0; i < before.length; i++) {
      before[i] = components.get(i).read();
    }
  }

  @Override
  void saw(String event, @Nullable Token entity) {
    latest = event;
    latestTime = kernel.now();
    compare(event);
  }

  @Override
  void sawBookkeeping() {
    if (kernel.now() == latestTime) {
      compare(latest);
    }
  }

  private void compare(String event) {
    double queued = 0;
    for (int i = 0; i < before.length; i++) {
      double change = components.get(i).read() - before[i];
      if (change != 0) {
        // The difference of two ordinals means nothing.
        note(event, declared.get(i), components.get(i).labels().isEmpty() ? change : Double.NaN);
        queued += queues.contains(declared.get(i)) ? change : 0;
      }
    }
    if (queued < 0) {
      note(event, Flow.EXIT, queued);
    }
  }

  @Override
  public boolean isDone() {
    return left <= 0;
  }

  private void note(String event, String target, double change) {
    String source = Declared.of(event);
    effects.merge(
        List.of(source, target),
        new Effect(source, target, change, change),
        (old, unused) ->
            new Effect(
                source, target, Math.min(old.least(), change), Math.max(old.most(), change)));
  }
}
