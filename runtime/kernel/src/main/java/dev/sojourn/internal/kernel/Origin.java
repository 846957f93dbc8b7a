package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.meter.Series;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A way into the model for entities: one source, or the model's own code. */
public final class Origin {
  private final Kernel kernel;
  private final Population population;
  private final @Nullable Series ofSource;
  private final Map<Class<?>, Lifetime> byClass = new HashMap<>();
  private Lifetime last;
  private final @Nullable Spares spares;

  Origin(Kernel kernel, Population population, @Nullable Series ofSource, @Nullable Spares spares) {
    this.spares = spares;
    this.kernel = kernel;
    this.population = population;
    this.ofSource = ofSource;
    last = new Lifetime(kernel, Void.class, null, null, null);
  }

  /** Gives an entity its identity, unless it has entered before. */
  public void take(Token token) {
    if (token.lifetime == null) {
      token.lifetime = token.getClass() == last.type ? last : lifetimeOf(token.getClass());
      identify(token);
    } else if (token.lifetime.kernel != kernel) {
      throw foreign(token);
    }
  }

  /** One of its entities that has left, under a new identity; null if there is none. */
  public @Nullable Token reuse() {
    if (spares == null || spares.isEmpty()) {
      return null;
    }
    Token token = spares.take();
    identify(token);
    return token;
  }

  private void identify(Token token) {
    token.id = population.admit(token);
    token.createdAt = kernel.now();
  }

  private Lifetime lifetimeOf(Class<?> type) {
    Lifetime lifetime = byClass.get(type);
    if (lifetime == null) {
      lifetime = new Lifetime(kernel, type, population.seriesOf(type), ofSource, spares);
      byClass.put(type, lifetime);
    }
    last = lifetime;
    return lifetime;
  }

  private static ModelFault foreign(Token token) {
    return new ModelFault(
        Tokens.describe(token)
            + " belongs to another replication; make a new entity in each,"
            + " and keep none in a static field");
  }
}
