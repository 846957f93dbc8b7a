package dev.sojourn.internal.kernel;

import dev.sojourn.internal.table.SourceLaw;
import dev.sojourn.internal.table.SourceRow;

/** The source of a closed network: it fires once for each member, at time zero. */
public abstract class PopulationClock extends SourceClock {
  private final int population;

  protected PopulationClock(ComponentPath path, SourceRow row) {
    super(path, row);
    int declared = ((SourceLaw.InitialPopulation) row.law()).size();
    population = path.settings().count("population", declared, 0);
  }

  @Override
  public final long limit() {
    return Math.min(population, super.limit());
  }

  @Override
  protected final double draw() {
    return 0;
  }
}
