package dev.sojourn.internal.experiment.optimize;

/** How good a design looks: first by how far it misses the constraints, and then by its cost. */
record Merit(double violation, double cost) implements Comparable<Merit> {
  static final Merit WORST = new Merit(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  boolean isFeasible() {
    return violation == 0;
  }

  boolean isFinite() {
    return Double.isFinite(cost);
  }

  boolean beats(Merit other) {
    return compareTo(other) < 0;
  }

  @Override
  public int compareTo(Merit other) {
    // Adding zero turns -0.0 into 0.0.
    return violation != other.violation
        ? Double.compare(violation, other.violation)
        : Double.compare(cost + 0.0, other.cost + 0.0);
  }
}
