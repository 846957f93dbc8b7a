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

  Origin(Kernel kernel, Population population, @Nullable Series ofSource) {
    this.kernel = kernel;
    this.population = population;
    this.ofSource = ofSource;
    last = new Lifetime(kernel, Void.class, null, null);
  }

  /** Gives an entity its identity, unless it has entered before. */
  public void take(AbstractEntity entity) {
    if (entity.lifetime == null) {
      entity.lifetime = entity.getClass() == last.type ? last : lifetimeOf(entity.getClass());
      entity.id = population.admit(entity, this);
      entity.createdAt = kernel.now();
    } else if (entity.lifetime.kernel != kernel) {
      throw foreign(entity);
    }
  }

  private Lifetime lifetimeOf(Class<?> type) {
    Lifetime lifetime = byClass.get(type);
    if (lifetime == null) {
      lifetime = new Lifetime(kernel, type, population.seriesOf(type), ofSource);
      byClass.put(type, lifetime);
    }
    last = lifetime;
    return lifetime;
  }

  private static ModelFault foreign(AbstractEntity entity) {
    return new ModelFault(
        Entities.describe(entity)
            + " belongs to another replication; make a new entity in each,"
            + " and keep none in a static field");
  }
}
