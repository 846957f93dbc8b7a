package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.station.ProcessorSharing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * When the services at a station will end if nobody else comes. The kernel times each at its
 * present speed, but those who share a server speed up whenever one of them leaves.
 */
final class ServiceEnds {
  private ServiceEnds() {}

  /** The soonest first; an end that is not known is infinite. */
  static List<Node.InService> of(Node<?> node) {
    List<Node.InService> services = new ArrayList<>(node.inService());
    services.sort(Comparator.comparingDouble(Node.InService::due));
    int timed = (int) services.stream().filter(service -> service.due() < Clock.NEVER).count();
    int busy = node.busy();
    if (!node.policy().shares() || services.size() <= busy) {
      return services;
    }
    boolean evenly = node.policy() instanceof ProcessorSharing;
    List<Node.InService> ends = new ArrayList<>();
    // Under LAS the shares change at each end, and at a regrouping, for which one end is not timed.
    int known = evenly ? timed : timed == services.size() ? 1 : 0;
    for (int i = 0; i < services.size(); i++) {
      double due = i < known ? services.get(i).due() : Clock.NEVER;
      if (i > 0 && i < known) {
        double work = (due - services.get(i - 1).due()) * speed(busy, timed);
        due = ends.get(i - 1).due() + work / speed(busy, timed - i);
      }
      ends.add(new Node.InService(services.get(i).job(), due));
    }
    return ends;
  }

  private static double speed(int servers, int sharing) {
    return Math.min(1, (double) servers / sharing);
  }
}
