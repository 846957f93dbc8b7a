package dev.sojourn.internal.experiment.measure;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.station.Node;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/**
 * A law of the model with so heavy a tail that the usual intervals may not hold.
 *
 * @param owner the source or the station that draws from it
 * @param index the order from which its moments do not exist
 * @param apparent the index that it seems to have in 10, 100, 1,000 and more draws
 * @param servers those that one long job keeps from an unbounded line; 0 if there is no such line
 */
public record HeavyLaw(String owner, String text, double index, List<Double> apparent, int servers)
    implements Serializable {
  /** The mean wait of a queue has a normal error only if its service has a fourth moment. */
  private static final double HARMLESS = 4;

  private static final int DECADES = 11;

  /** Disciplines under which a long job holds up nobody for long. */
  private static final Set<String> SHARING = Set.of("PS", "ROUND_ROBIN", "SRPT", "LAS");

  static List<HeavyLaw> in(Kernel kernel) {
    List<HeavyLaw> heavy = new ArrayList<>();
    Map<String, List<Double>> seen = new HashMap<>();
    boolean open = false;
    for (Clock clock : kernel.clocks()) {
      open |= clock instanceof SourceClock source && source.limit() == Long.MAX_VALUE;
    }
    for (Clock clock : kernel.clocks()) {
      Law law = clock.law();
      if (law == null) {
        continue;
      }
      int servers =
          open && clock instanceof Node<?> station && queues(station, kernel)
              ? station.servers()
              : 0;
      List<Double> apparent = servers == 0 ? List.of() : seen.get(law.text());
      if (apparent == null) {
        apparent = new ArrayList<>();
        for (int decade = 1; decade <= DECADES; decade++) {
          apparent.add(law.tailIndexAt(Math.pow(10, -Math.max(3, decade))));
        }
        seen.put(law.text(), apparent);
      }
      if (law.tailIndex() < HARMLESS
          || (!apparent.isEmpty() && Collections.min(apparent) < HARMLESS)) {
        heavy.add(new HeavyLaw(clock.name(), law.text(), law.tailIndex(), apparent, servers));
      }
    }
    return heavy;
  }

  /** The index that it seems to have at the edge of so many draws. */
  double indexAmong(double draws) {
    int decade = (int) Math.max(1, Math.min(DECADES, StrictMath.log10(draws)));
    return apparent.isEmpty() ? index : apparent.get(decade - 1);
  }

  private static boolean queues(Node<?> station, Kernel kernel) {
    String discipline = kernel.setup().parameters().valueOr(station.name() + ".discipline", "FIFO");
    return station.capacity() == Integer.MAX_VALUE
        && !SHARING.contains(discipline.toUpperCase(Locale.ROOT));
  }
}
