package dev.sojourn.examples.networks;

import dev.sojourn.*;

/** A week of calls, in minutes. Demand and staff follow the day, and callers hang up. */
@Model(until = 7 * 1440)
class CallCentre {
  @Source(rates = "0.1 for 480, 1.8 for 240, 1.2 for 360, 0.4 for 360", to = "agents")
  static class Call extends Entity {}

  @Queue(capacity = 30, shifts = "1 for 480, 8 for 600, 3 for 360", patience = "exp(mean=3)")
  @Service(dist = "lognormal(mean=4, sd=3)")
  Station<Call> agents;

  /** The share of calls answered within twenty seconds. */
  Tally serviceLevel;

  @OnService
  void answered(Call call) {
    serviceLevel.add(call.now() - call.createdAt() <= 1.0 / 3 ? 1 : 0);
  }

  @OnRenege
  @OnDrop
  void lost() {
    serviceLevel.add(0);
  }
}
