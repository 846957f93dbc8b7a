package dev.sojourn.internal.observe;

import dev.sojourn.EventFilter;
import dev.sojourn.Listener;
import dev.sojourn.internal.experiment.plan.Names;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.SourceRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Hands a listener the events that pass its filter. A process that an event starts takes its first
 * step just afterwards, so an event is held back until such steps are over and its state has them.
 */
final class EventStream extends EventObserver {
  private final EventFilter filter;
  private final Listener listener;
  private final List<Component> components = new ArrayList<>();
  private final List<String> names;
  private final Map<String, Integer> places = new HashMap<>();
  private final Map<String, Boolean> passes = new HashMap<>();
  private long limit;
  private @Nullable Firing held;
  private long kept;
  private boolean cut;

  EventStream(Blueprint blueprint, Replication replication, EventFilter filter, Listener listener) {
    super(replication.kernel());
    this.filter = filter;
    this.listener = listener;
    limit = filter.limit() == 0 ? Long.MAX_VALUE : filter.limit();
    List<Component> all = Component.of(blueprint, replication);
    for (Component component : all) {
      if (filter.state().isEmpty() || Names.matchesAny(filter.state(), component.name())) {
        places.put(component.name(), components.size());
        components.add(component);
      }
    }
    names = components.stream().map(Component::name).toList();
    requireEach(
        "component of the state", filter.state(), all.stream().map(Component::name).toList());
    List<String> sources = new ArrayList<>();
    kernel.clocks().forEach(clock -> sources.add(clock.name()));
    for (SourceRow row : blueprint.sources()) {
      sources.add(row.name());
      if (row.kind() == SourceKind.PROCESS) {
        sources.add(row.name() + ".timeout");
      }
    }
    requireEach("source", filter.sources(), sources);
  }

  List<Component> components() {
    return components;
  }

  void limit(long events) {
    limit = events;
  }

  long kept() {
    return kept;
  }

  @Override
  void saw(String event, @Nullable AbstractEntity entity) {
    flush();
    if (kernel.now() < filter.from()
        || !passes(event)
        || (filter.entity() != 0 && (entity == null || Entities.id(entity) != filter.entity()))) {
      return;
    }
    cut = kept == limit;
    if (!cut) {
      kept++;
      held = new Firing(kernel.events(), kernel.now(), event, entity, names, places);
      sawBookkeeping();
    }
  }

  @Override
  void sawBookkeeping() {
    if (held != null) {
      held.read(components);
      if (kernel.wakeUps().due() > kernel.now()) {
        flush();
      }
    }
  }

  /** Passes on the event that is held back, if there is one. */
  void flush() {
    Firing event = held;
    held = null;
    if (event != null) {
      listener.onEvent(event);
    }
  }

  /** True once the limit has kept out an event that passed the filter. */
  @Override
  public boolean isDone() {
    return cut;
  }

  private boolean passes(String event) {
    return filter.sources().isEmpty()
        || passes.computeIfAbsent(event, name -> Names.matchesAny(filter.sources(), name));
  }

  private static void requireEach(String what, List<String> patterns, List<String> known) {
    for (String pattern : patterns) {
      if (known.stream().noneMatch(name -> Names.matches(pattern, name))) {
        throw new BadInput(
            "no " + what + " is named \"" + pattern + "\"; " + Words.suggest(pattern, known));
      }
    }
  }
}
