package dev.sojourn.internal.station;

import dev.sojourn.internal.kernel.Clock;
import java.util.List;

/**
 * LAS: those who have had the least service so far are served, and equals share. Of those in
 * service, the group that has had most gets what the others leave. The servers regroup when the
 * others catch up with that group, or when it catches up with the first in line.
 */
public final class LeastAttainedService extends Policy {
  public LeastAttainedService() {
    super(Order.SERVICE, true);
  }

  @Override
  public boolean shares() {
    return true;
  }

  @Override
  public boolean takesTurns() {
    return true;
  }

  @Override
  public String whyUnsolvable() {
    return "which ranks by the service received, and that is not in the state; use PS, which has"
        + " the same means when service times are exponential";
  }

  @Override
  TimedPool servers(StationNode<?> station) {
    return new Groups(station);
  }

  /** The rank of a request is the service that it has had, and its share is its rate. */
  private static final class Groups extends TimedPool {
    /** The reading up to which the ranks of those in service are counted. */
    private double counted;

    Groups(StationNode<?> station) {
      super(station);
    }

    @Override
    double remaining(Request served) {
      count();
      // A sliver left by rounding would wait until all who come later have caught up.
      return blurred(served.order) >= served.details().work
          ? 0
          : served.details().work - served.order;
    }

    @Override
    void run(Request request, boolean again) {
      count();
      super.run(request, again);
    }

    @Override
    Request endTurn() {
      count();
      Request request = super.endTurn();
      request.left = request.left == 0 ? 0 : remaining(request);
      return request;
    }

    @Override
    void pause(Request served) {
      count();
      super.pause(served);
      served.order = station.rules.preemption == QueueRules.Fate.RESTART ? 0 : served.order;
    }

    @Override
    boolean mayYieldTo(Request waiting) {
      return true;
    }

    @Override
    boolean makeRoom(Request next) {
      return servers() > 0 && regroup();
    }

    @Override
    boolean shed() {
      return servers() > 0 ? regroup() : super.shed();
    }

    /** Lets in the first group in line if it is entitled, or else ousts those who are not. */
    private boolean regroup() {
      List<Request> served = leastFirst();
      boolean isOneDone = served.stream().anyMatch(request -> remaining(request) == 0);
      if (served.size() < servers() || isOneDone || awaitsAnEnd()) {
        return false;
      }
      double level = served.get(servers() - 1).order;
      Request next = station.next();
      if (next != null && next.order <= blurred(level)) {
        double bound = blurred(Math.min(level, next.order));
        for (; next != null && next.order <= bound; next = station.next()) {
          station.start(next, false);
        }
        return true;
      }
      served.removeIf(request -> request.order <= blurred(level));
      // Giving way is the end of a turn and no preemption, so the work is always kept.
      for (Request request : served) {
        request.left = remaining(request);
        stop(request);
        station.requeue(request);
      }
      return !served.isEmpty();
    }

    @Override
    void retime() {
      List<Request> served = leastFirst();
      if (!served.isEmpty() && servers() > 0 && !awaitsAnEnd()) {
        plan(served);
      }
      super.retime();
      counted = reading();
    }

    /** Gives each its rate, and ends the turn of one when it is time to regroup. */
    private void plan(List<Request> served) {
      double level = served.get(Math.min(servers(), served.size()) - 1).order;
      int ahead = 0;
      while (blurred(served.get(ahead).order) < level) {
        ahead++;
      }
      double rate = Math.min(1, (double) (servers() - ahead) / (served.size() - ahead));
      Request next = station.next();
      double horizon = next == null ? Clock.NEVER : Math.max(0, next.order - level) / rate;
      if (ahead > 0 && rate < 1) {
        horizon = Math.min(horizon, (level - served.get(ahead - 1).order) / (1 - rate));
      }
      for (int i = 0; i < served.size(); i++) {
        Request request = served.get(i);
        station.ledger.setShare(request, i < ahead ? 1 : rate);
        double whole = remaining(request) / request.share();
        boolean isCut = i == ahead && horizon < whole;
        stop(request);
        beginTurn(request, isCut ? horizon : whole, isCut ? (whole - horizon) * rate : 0, false);
      }
    }

    private List<Request> leastFirst() {
      count();
      List<Request> served = members();
      served.sort(Request.BY_RANK);
      return served;
    }

    private void count() {
      double gone = reading() - counted;
      if (gone > 0) {
        members().forEach(request -> request.order += gone * request.share());
        counted = reading();
      }
    }

    /** The most service that differs from an amount only by rounding. */
    private double blurred(double amount) {
      return amount * (1 + 1e-12) + 64 * Math.ulp(Math.max(reading(), speed() * kernel.now()));
    }
  }
}
