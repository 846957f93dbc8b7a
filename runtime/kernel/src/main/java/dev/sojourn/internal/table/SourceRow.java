package dev.sojourn.internal.table;

import java.util.List;

/**
 * One row of the source table, as declared. An array is one row, named without an index.
 *
 * @param guard when it belongs to Active(x)
 * @param speed the factors of C(α, x); none for speed 1
 * @param reads what the guard and the speed depend on, if that is declared
 * @param writes what the routine may change, if that is declared
 * @param order of events at one instant, the lower goes first
 * @param limit the most firings
 * @param until the time of the last possible firing
 */
public record SourceRow(
    String name,
    SourceKind kind,
    SourceLaw law,
    SourceGuard guard,
    List<SpeedFactor> speed,
    Routine routine,
    List<StateAccess> reads,
    List<StateAccess> writes,
    int order,
    long limit,
    double until) {
  public SourceRow(
      String name,
      SourceKind kind,
      SourceLaw law,
      SourceGuard guard,
      List<SpeedFactor> speed,
      Routine routine,
      List<StateAccess> reads,
      List<StateAccess> writes,
      int order,
      long limit) {
    this(
        name,
        kind,
        law,
        guard,
        speed,
        routine,
        reads,
        writes,
        order,
        limit,
        Double.POSITIVE_INFINITY);
  }

  public SourceRow(
      String name,
      SourceKind kind,
      SourceLaw law,
      SourceGuard guard,
      List<SpeedFactor> speed,
      Routine routine,
      List<StateAccess> reads,
      List<StateAccess> writes) {
    this(name, kind, law, guard, speed, routine, reads, writes, 0, Long.MAX_VALUE);
  }

  public SourceRow(
      String name,
      SourceKind kind,
      SourceLaw law,
      SourceGuard guard,
      List<SpeedFactor> speed,
      Routine routine) {
    this(name, kind, law, guard, speed, routine, List.of(), List.of());
  }

  /** The law of a row whose residuals are drawn. */
  public LawText drawn() {
    return (LawText) law;
  }
}
