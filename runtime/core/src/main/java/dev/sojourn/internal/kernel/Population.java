package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives entities their identity when they enter the model, and records them when they exit. */
public final class Population {
  private final Kernel kernel;
  private final Map<Class<?>, Lifetime> byClass = new HashMap<>();
  private long made;
  private boolean remembering;
  private @Nullable Token newest;

  Population(Kernel kernel) {
    this.kernel = kernel;
  }

  /** Declares the lifetime of an entity class. Those made by hand count under the first. */
  public Lifetime declare(Site site, Class<?> type) {
    Lifetime lifetime = kernel.measure(new Lifetime(site.name(), null));
    byClass.putIfAbsent(type, lifetime);
    return lifetime;
  }

  /** Declares the lifetime of what a source method returns, which counts for its class too. */
  public Lifetime declareSource(Site site, Class<?> type) {
    return kernel.measure(new Lifetime(site.name(), byClass.get(type)));
  }

  /** Takes in an entity that a source has just constructed. */
  public void enter(Token token, @Nullable Lifetime lifetime) {
    token.kernel = kernel;
    token.lifetime = lifetime;
    token.id = ++made;
    token.createdAt = kernel.now();
    if (remembering) {
      newest = token;
    }
  }

  /** Takes in an entity that the model made, unless it has entered before. */
  public void adopt(Token token, @Nullable Lifetime ofSource) {
    if (token.kernel == null) {
      enter(token, ofSource != null ? ofSource : lifetimeOf(token.getClass()));
    } else if (token.kernel != kernel) {
      throw new ModelFault(
          Tokens.describe(token)
              + " belongs to another replication; make a new entity in each,"
              + " and keep none in a static field");
    }
  }

  public void exit(Token token) {
    Lifetime lifetime = token.lifetime;
    if (lifetime != null) {
      double age = kernel.now() - token.createdAt;
      lifetime.record(age);
      if (lifetime.wider != null) {
        lifetime.wider.record(age);
      }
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
  }

  private @Nullable Lifetime lifetimeOf(Class<?> type) {
    for (Class<?> at = type; at != null; at = at.getSuperclass()) {
      Lifetime lifetime = byClass.get(at);
      if (lifetime != null) {
        return lifetime;
      }
    }
    return null;
  }
}
