package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.meter.Series;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A way into the model for entities: one source, or the model's own code. */
public final class Origin {
  private final Kernel kernel;
  private final Population population;
  private final @Nullable Series ofSource;

  /** Few, and an array is quicker to search and to copy than a map. */
  private Cohort[] cohorts = {};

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
    int at = 0;
    while (at < cohorts.length && cohorts[at].type != type) {
      at++;
    }
    if (at == cohorts.length) {
      cohorts = Arrays.copyOf(cohorts, at + 1);
      cohorts[at] = population.cohort(type, ofSource);
    }
    last = cohorts[at];
    return last;
  }

  private static ModelFault foreign(AbstractEntity entity) {
    return new ModelFault(
        Entities.describe(entity)
            + " belongs to another replication; make a new entity in each,"
            + " and keep none in a static field");
  }
}
