package dev.sojourn.examples.choice;

import dev.sojourn.*;

/** A busy hour that goes on, in seconds: 200 calls an hour, of three minutes each. */
@Model(until = 50 * 3600, warmup = 2 * 3600)
public class Helpline {
  @Source(dist = "exp", mean = 18, to = "agents")
  static class Call extends Entity {}

  @Queue(servers = 12)
  @Service(dist = "exp", mean = 180)
  Station<Call> agents;
}
