package dev.sojourn.internal.process;

import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.station.RequestTable;
import dev.sojourn.internal.station.ResourceNode;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Tells who waits at the resources, and of requests that no resource has ever been able to meet.
 */
final class ResourceWaits implements Waitable {
  private final Kernel kernel;
  private final RequestTable requests;

  /** By resource, the largest request for more units than there had been. They may yet come. */
  private final Map<String, Claim> largest = new TreeMap<>();

  ResourceWaits(Kernel kernel, RequestTable requests) {
    this.kernel = kernel;
    this.requests = requests;
  }

  static String asked(SimProcess process, int units, Node<?> node) {
    return process + " asked for " + units + " units of " + node.name();
  }

  void note(Claim claim) {
    if (claim.units > claim.node.mostServers()) {
      largest.merge(claim.node.name(), claim, (old, next) -> next.units > old.units ? next : old);
    }
  }

  @Override
  public void addWaits(List<Wait> waits) {
    for (Node<?> node : requests.nodes()) {
      if (node instanceof ResourceNode<?> resource) {
        resource.waiters().stream()
            .filter(request -> !request.mayRenege())
            .forEach(request -> waits.add((Claim) request.requester()));
      }
    }
  }

  @Override
  public void finish(boolean nothingLeft) {
    for (Claim claim : largest.values()) {
      int most = Math.max(1, claim.node.mostServers());
      if (claim.units > most) {
        String text =
            asked(claim.process, claim.units, claim.node)
                + ", which has never had more than "
                + most
                + ", and nobody overtakes a request that waits; ask for fewer, or raise "
                + claim.node.path().nameOf("servers");
        if (nothingLeft && claim.process.awaited == claim) {
          throw new ModelFault(text);
        }
        kernel.warn(text);
      }
    }
  }
}
