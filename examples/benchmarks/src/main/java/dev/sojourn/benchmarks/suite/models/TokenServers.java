package dev.sojourn.benchmarks.suite.models;

import dev.sojourn.*;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.SplittableRandom;

/**
 * The capacity study: a dated log of requests to a language model, replayed through its servers.
 */
@Model(replications = 1)
class TokenServers {
  static final int ROWS = 10_000;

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

  /** Writes a log that loads the servers to about 0.8, the same each time. */
  static Path log() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder text = new StringBuilder("TIMESTAMP,ContextTokens,GeneratedTokens\n");
    LocalDateTime time = LocalDateTime.of(2024, 3, 15, 9, 0);
    for (int row = 0; row < ROWS; row++) {
      time = time.plusNanos((long) (0.35e9 * random.nextExponential()));
      text.append(time).append(',').append(random.nextInt(4000));
      text.append(',').append(random.nextInt(60)).append('\n');
    }
    Path file = Files.createTempFile("requests", ".csv");
    file.toFile().deleteOnExit();
    return Files.writeString(file, text);
  }
}
