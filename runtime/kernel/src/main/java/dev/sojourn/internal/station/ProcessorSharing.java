package dev.sojourn.internal.station;

/**
 * Everyone is in service, and the common speed falls as their number grows. So an event costs one
 * climb, as under the other disciplines.
 */
public final class ProcessorSharing extends Policy {
  public ProcessorSharing() {
    super(Order.FIRST_COME, false);
  }

  @Override
  public boolean shares() {
    return true;
  }

  @Override
  TimedPool servers(StationNode<?> station) {
    return new SharedServers(station);
  }

  private static final class SharedServers extends TimedPool {
    private final VirtualTime serverTime = new VirtualTime();

    SharedServers(StationNode<?> station) {
      super(station);
    }

    @Override
    int limit(int servers) {
      return servers > 0 ? Integer.MAX_VALUE : 0;
    }

    @Override
    double serverTime() {
      return serverTime.at(kernel.now());
    }

    @Override
    void retime() {
      double share = (double) busy() / Math.max(1, held());
      if (station.hasClasses()) {
        serverTime.setSpeed(share, kernel.now());
      }
      retime(share);
    }
  }
}
