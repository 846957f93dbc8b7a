package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.kernel.Timer;
import dev.sojourn.internal.kernel.Timers;
import dev.sojourn.internal.station.Node;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One component of a model, as the replay follows it. */
public final class ReplayTrack {
  private static final int SHOWN = 8;

  private final String name;
  private final @Nullable Component component;
  private final @Nullable Clock clock;
  private double reached;
  private long firings;
  private Snapshot.Residual residual = Snapshot.Residual.IDLE;

  ReplayTrack(Component component) {
    name = component.name();
    this.component = component;
    clock = null;
    reached = component.read();
  }

  ReplayTrack(Clock clock) {
    name = clock.name();
    component = null;
    this.clock = clock;
  }

  public String name() {
    return name;
  }

  /** The names of an enum's constants by ordinal; empty for anything else. */
  public List<String> labels() {
    return component == null ? List.of() : component.labels();
  }

  public boolean isContinuous() {
    return component != null && component.continuous();
  }

  /** Roughly how much work a snapshot takes. */
  int cost() {
    return 1
        + (clock instanceof Node<?> node
            ? node.size()
            : clock instanceof Timers timers ? timers.pending().size() : 0);
  }

  void prepare() {
    if (component != null && component.continuous()) {
      reached = component.read();
    }
  }

  Snapshot snapshot(double now) {
    if (component != null) {
      double value = component.read();
      return new Snapshot.Value(value, component.continuous() ? reached : value);
    } else if (clock instanceof Node<?> node) {
      return queue(node);
    } else if (clock instanceof Timers timers) {
      return agenda(timers);
    }
    residual =
        clock instanceof SourceClock source
            ? residual(source)
            : countdown(Objects.requireNonNull(clock).due(), now);
    return residual;
  }

  private Snapshot.Residual residual(SourceClock source) {
    if (!source.isActive()) {
      return Snapshot.Residual.IDLE;
    }
    double drawn =
        residual.active() && firings == source.firings() ? residual.drawn() : source.residual();
    firings = source.firings();
    double speed = source.currentSpeed();
    return new Snapshot.Residual(
        true, source.due(), speed, speed == 0 ? source.residual() : 0, drawn);
  }

  private Snapshot.Residual countdown(double due, double now) {
    if (due == Clock.NEVER) {
      return Snapshot.Residual.IDLE;
    }
    return residual.active() && residual.due() == due
        ? residual
        : new Snapshot.Residual(true, due, 1, 0, due - now);
  }

  private static Snapshot queue(Node<?> node) {
    return new Snapshot.Queue(
        node.waiting(),
        node.size() - node.waiting(),
        node.busy(),
        node.servers(),
        node.waitingJobs().stream().limit(SHOWN).map(Entities::describe).toList(),
        ServiceEnds.of(node).stream()
            .limit(SHOWN)
            .map(
                service ->
                    new Snapshot.Pending(
                        node.name(), Entities.describe(service.job()), service.due()))
            .toList());
  }

  private static Snapshot agenda(Timers timers) {
    List<Timer> pending = timers.pending();
    return new Snapshot.Agenda(
        pending.size(),
        pending.stream()
            .sorted(Comparator.comparingDouble(Timer::due))
            .limit(SHOWN)
            .map(
                timer ->
                    new Snapshot.Pending(
                        timers.eventOf(timer), describe(timers.subjectOf(timer)), timer.due()))
            .toList());
  }

  static String describe(@Nullable AbstractEntity entity) {
    return entity == null ? "" : Entities.describe(entity);
  }
}
