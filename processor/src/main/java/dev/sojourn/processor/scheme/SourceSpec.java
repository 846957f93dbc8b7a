package dev.sojourn.processor.scheme;

import dev.sojourn.internal.table.SourceRow;
import java.util.List;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A declared source.
 *
 * @param copies the size of a family; 0 for a single source
 * @param law null for a trace and for a population
 * @param routine the user's method, or the constructor of the entity class
 * @param arrival null for a bare source
 * @param readsLocally whether it is asked again only when what it reads has been written
 * @param writesLocally whether its routine tells what it wrote
 */
public record SourceSpec(
    Owner owner,
    String name,
    SourceRow row,
    int copies,
    @Nullable LawSpec law,
    @Nullable LawSpec batch,
    @Nullable Call when,
    @Nullable Call speed,
    Call routine,
    @Nullable ArrivalSpec arrival,
    Renewal renewal,
    boolean readsLocally,
    boolean writesLocally) {
  /** How its routine gives it the next residual. */
  public enum Renewal {
    NEXT_ROW,
    /** It is always active, at speed 1. */
    REARM,
    /** The same by a law, which the event cannot change: the next event is then known sooner. */
    REARM_FIRST,
    REFRESH,
    /** The kernel refreshes it after every event. */
    AFTER_THE_EVENT
  }

  /**
   * The entities that a source brings.
   *
   * @param hasOwnLifetime false if the source is named as its class
   * @param columns the fields that a trace may fill
   * @param sealedFields the names of those that it cannot
   * @param route null when each is known to start its process
   * @param mayBeProcess whether only the run can tell if one has a lifecycle
   */
  public record ArrivalSpec(
      TypeMirror type,
      boolean hasOwnLifetime,
      List<Variable> columns,
      List<String> sealedFields,
      @Nullable RouteSpec route,
      boolean mayBeProcess) {}
}
