package dev.sojourn.internal.kernel;

/** The source of a closed network: it fires once for each member, at time zero. */
public abstract class PopulationClock extends SourceClock {
  private final int population;

  protected PopulationClock(ComponentPath path, int population, int order) {
    super(path, null, Long.MAX_VALUE, order);
    this.population = path.settings().count("population", population, 0);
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
