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
  private final Map<Class<?>, Cohort> byClass = new HashMap<>();
  private Cohort last;

  Origin(Kernel kernel, Population population, @Nullable Series ofSource) {
    this.kernel = kernel;
    this.population = population;
    this.ofSource = ofSource;
    last = new Cohort(kernel, Void.class, null, null);
  }

  /** Gives an entity its identity, unless it has entered before. */
  public void take(AbstractEntity entity) {
    if (entity.cohort == null) {
      Cohort cohort = entity.getClass() == last.type ? last : cohortOf(entity.getClass());
      entity.cohort = cohort;
      entity.id = population.admit(entity, this);
      entity.createdAt = kernel.now();
      cohort.enter(entity);
    } else if (entity.cohort.kernel != kernel) {
      throw foreign(entity);
    } else if (!entity.isCounted && entity.group == null) {
      entity.cohort.enter(entity);
    }
  }

  private Cohort cohortOf(Class<?> type) {
    Cohort cohort = byClass.get(type);
    if (cohort == null) {
      cohort = population.cohort(type, ofSource);
      byClass.put(type, cohort);
    }
    last = cohort;
    return cohort;
  }

  private static ModelFault foreign(AbstractEntity entity) {
    return new ModelFault(
        Entities.describe(entity)
            + " belongs to another replication; make a new entity in each,"
            + " and keep none in a static field");
  }
}
