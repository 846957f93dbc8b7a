package dev.sojourn.processor.scheme;

import java.util.List;
import java.util.stream.Stream;

/** The members of one owner, each list in order of name. */
public record Submodel(
    Owner owner,
    List<Variable> params,
    List<Submodel> parts,
    List<SourceSpec> sources,
    List<StationSpec> stations,
    List<PlaceSpec> places,
    List<ProcessSpec> processes,
    List<Variable> states,
    List<LevelSpec> levels,
    List<ThresholdSpec> thresholds,
    List<Filled> filled,
    List<Tick> ticks,
    List<Call> onStart,
    List<Call> onEnd,
    List<Call> metrics) {
  /** This one and all those inside it, outermost first. */
  public Stream<Submodel> tree() {
    return Stream.concat(Stream.of(this), parts.stream().flatMap(Submodel::tree));
  }
}
