package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Series;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives entities their identity when they enter the model, and records them when they exit. */
public final class Population {
  private final Kernel kernel;
  private final Map<Class<?>, Series> byClass = new HashMap<>();
  private final Origin byHand;
  private final List<Spares> stocks = new ArrayList<>();
  private long made;
  private boolean exposed;
  private boolean remembering;
  private @Nullable Token newest;

  Population(Kernel kernel) {
    this.kernel = kernel;
    byHand = new Origin(kernel, this, null, null);
  }

  /** Declares the lifetime of an entity class, which covers the subclasses that have none. */
  public void declare(String name, Class<?> type) {
    byClass.put(type, kernel.measure(new Series(name + ".lifetime")));
  }

  /**
   * The way in for a source.
   *
   * @param hasOwnLifetime false if it is named as its class
   * @param reuses whether it makes entities of one class without fields, which the user's code
   *     cannot hold
   */
  public Origin origin(Site source, boolean hasOwnLifetime, boolean reuses) {
    Series own = hasOwnLifetime ? kernel.measure(new Series(source.nameOf("lifetime"))) : null;
    Spares spares = reuses && !exposed ? new Spares() : null;
    if (spares != null) {
      stocks.add(spares);
    }
    return new Origin(kernel, this, own, spares);
  }

  /** Call it before an entity may be shown to anyone: none is reused afterwards. */
  public void expose() {
    if (!exposed) {
      exposed = true;
      for (Spares spares : stocks) {
        spares.closed = true;
      }
    }
  }

  /** Takes in an entity that the model made, unless it has entered before. */
  public void adopt(Token token) {
    byHand.take(token);
  }

  public static void exit(Token token, double now) {
    if (token.lifetime != null) {
      token.lifetime.record(now - token.createdAt);
    }
    discard(token);
  }

  /** An entity that has exited is back, so its lifetime will be recorded twice. */
  public static void warnOfReturn(Token token) {
    Lifetime lifetime = token.lifetime;
    if (lifetime != null && !lifetime.warned) {
      lifetime.warned = true;
      Series series = lifetime.ofClass == null ? lifetime.ofSource : lifetime.ofClass;
      if (series != null) {
        lifetime.kernel.warn(
            series.name()
                + " counts an entity at each exit, and some came back after exiting; for a time on"
                + " the way, route them through a station with servers = Queue.UNLIMITED");
      }
    }
  }

  /** An entity is gone, with no lifetime to record. */
  public static void discard(Token token) {
    Spares spares = token.lifetime == null ? null : token.lifetime.spares;
    if (spares != null) {
      spares.give(token);
    }
  }

  /** How many entities have entered; also the id of the latest. */
  public long made() {
    return made;
  }

  /** The latest entity to enter. It is kept only while the run is observed. */
  public @Nullable Token newest() {
    return newest;
  }

  void remember() {
    remembering = true;
    expose();
  }

  /** Returns the newcomer's id. */
  long admit(Token token) {
    if (remembering) {
      newest = token;
    }
    return ++made;
  }

  @Nullable Series seriesOf(Class<?> type) {
    Series series = null;
    for (Class<?> at = type; at != null && series == null; at = at.getSuperclass()) {
      series = byClass.get(at);
    }
    return series;
  }
}
