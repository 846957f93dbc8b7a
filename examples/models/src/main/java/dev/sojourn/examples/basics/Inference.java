package dev.sojourn.examples.basics;

import dev.sojourn.*;
import java.util.concurrent.TimeUnit;

/**
 * Replays a log of requests to a language model through two servers, until none is left. Point it
 * at a file with {@code --set Request.trace=FILE}.
 */
@Model(unit = TimeUnit.SECONDS, replications = 1)
class Inference {
  @Source(trace = "requests.csv", time = "TIMESTAMP", to = "gpu")
  static class Request extends Entity {
    int contextTokens;
    int generatedTokens;
  }

  @Queue(servers = 2)
  @Service(dist = "seconds")
  Station<Request> gpu;

  double seconds(Request request) {
    return 0.05 + request.contextTokens / 10_000.0 + request.generatedTokens / 100.0;
  }

  @Metric
  double lastDeparture(Sim sim) {
    return sim.now();
  }
}
