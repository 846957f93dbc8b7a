package dev.sojourn.internal.station;

/** Each in turn, for one quantum. */
public final class RoundRobin extends Policy {
  /** Keeps rounding from leaving a sliver of work that would wait a whole round for its turn. */
  private static final double SLACK = 1 + 1e-9;

  public RoundRobin() {
    super(Order.FIRST_COME, false);
  }

  @Override
  public boolean takesTurns() {
    return true;
  }

  @Override
  public String whyUnsolvable() {
    return "whose turns have a fixed length; use PS, its limit";
  }

  @Override
  TimedPool servers(StationNode<?> station) {
    return new TimedPool(station) {
      @Override
      void run(Request request, boolean again) {
        double quantum = station.rules.quantum;
        double turn = request.left <= quantum * SLACK ? request.left : quantum;
        beginTurn(request, turn, request.left - turn, again);
      }
    };
  }
}
