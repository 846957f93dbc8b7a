package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.station.Contents.Blocked;
import dev.sojourn.internal.station.Node;
import java.util.List;
import java.util.Map;

/**
 * The entities that wait to enter one station, in their order. They stand at other stations, so
 * this piece is restored after all of those.
 */
final class BlockingState implements StateComponent {
  private final StationState next;
  private final List<StationState> stations;
  private final Kinds kinds;
  private RunLengths line = new RunLengths();

  BlockingState(StationState next, List<StationState> stations) {
    this.next = next;
    this.stations = stations;
    kinds = next.kinds;
  }

  @Override
  public void save(StateCode out, Markers markers) {
    RunLengths waiting = new RunLengths();
    for (Blocked blocked : next.contents.blocked()) {
      long kind = kinds.of(blocked.entity()).number();
      waiting.add(kind * stations.size() + numberOf(blocked.from()), 1);
    }
    waiting.put(out);
  }

  @Override
  public void restore(StateCode in, Timing timing) {
    line = RunLengths.take(in);
    for (int run = 0; run < line.size(); run++) {
      long code = line.value(run);
      for (int i = 0; i < line.length(run); i++) {
        stationIn(code)
            .contents
            .block(kinds.make(kindIn(code), timing), next.contents, timing.past());
      }
    }
  }

  @Override
  public void count(Census census) {
    for (Blocked blocked : next.contents.blocked()) {
      stations
          .get(numberOf(blocked.from()))
          .count(census, blocked.entity(), blocked.arrivedAt(), false);
    }
  }

  @Override
  public void label(Map<String, String> parts) {
    if (line.size() > 0) {
      parts.put(next.node().path().nameOf("blocks"), "[" + line.text(this::nameOf) + "]");
    }
  }

  private String nameOf(long code) {
    return stationIn(code).node().name() + (kinds.size() == 1 ? "" : "." + kindIn(code).name());
  }

  private int numberOf(Node<?> station) {
    int number = 0;
    while (stations.get(number).node() != station) {
      number++;
    }
    return number;
  }

  private StationState stationIn(long code) {
    return stations.get((int) (code % stations.size()));
  }

  private Kind kindIn(long code) {
    return kinds.get((int) (code / stations.size()));
  }
}
