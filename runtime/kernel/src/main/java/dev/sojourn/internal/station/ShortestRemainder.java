package dev.sojourn.internal.station;

/** SRPT: the rank of a service is the work that is left of it. */
public final class ShortestRemainder extends Policy {
  public ShortestRemainder() {
    super(Order.WORK, true);
  }

  @Override
  TimedPool servers(StationNode<?> station) {
    return new TimedPool(station) {
      @Override
      double standing(Request served) {
        // Rounding can lift a remainder above its start, and equals would oust each other for ever.
        return Math.min(served.order, remaining(served));
      }

      @Override
      void pause(Request served) {
        super.pause(served);
        served.order = served.left;
      }
    };
  }
}
