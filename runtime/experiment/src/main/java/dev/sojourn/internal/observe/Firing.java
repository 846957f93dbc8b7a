package dev.sojourn.internal.observe;

import dev.sojourn.Entity;
import dev.sojourn.Event;
import dev.sojourn.InputException;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An event, with its own copy of the state. */
final class Firing implements Event {
  private final long number;
  private final double time;
  private final String source;
  private final @Nullable AbstractEntity job;
  private final List<String> names;
  private final Map<String, Integer> places;
  private final double[] values;

  Firing(
      long number,
      double time,
      String source,
      @Nullable AbstractEntity job,
      List<String> names,
      Map<String, Integer> places) {
    this.number = number;
    this.time = time;
    this.source = source;
    this.job = job;
    this.names = names;
    this.places = places;
    values = new double[names.size()];
  }

  void read(List<Component> components) {
    for (int i = 0; i < values.length; i++) {
      values[i] = components.get(i).read();
    }
  }

  @Override
  public long number() {
    return number;
  }

  @Override
  public double time() {
    return time;
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public Optional<Entity> entity() {
    return job instanceof Entity entity ? Optional.of(entity) : Optional.empty();
  }

  @Override
  public List<String> stateNames() {
    return names;
  }

  @Override
  public double state(String name) {
    Integer place = places.get(name);
    if (place == null) {
      throw new InputException(
          "no component of the state is named \"" + name + "\"; " + Words.suggest(name, names));
    }
    return values[place];
  }

  @Override
  public String toString() {
    return Words.number(time) + " " + source + (job == null ? "" : " " + Entities.describe(job));
  }
}
