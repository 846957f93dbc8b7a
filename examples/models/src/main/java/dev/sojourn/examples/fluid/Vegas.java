package dev.sojourn.examples.fluid;

import dev.sojourn.*;
import java.util.Arrays;

/**
 * TCP Vegas as a fluid. Each connection steers its window to keep between alpha and beta packets in
 * the link's buffer. Try {@code --set connections=20}, or a buffer below connections x alpha.
 */
@Model(until = 200, warmup = 100, step = 0.01, replications = 1)
public class Vegas {
  @Param int connections = 3;
  @Param double linkRate = 1000;
  @Param double buffer = 500;
  @Param double alpha = 2;
  @Param double beta = 4;
  @Param double gamma = 0.5;

  /** Connection i has i + 1 times this latency. */
  @Param double latency = 0.05;

  @Level(rate = "growth", min = 0)
  double[] window;

  @State double backlog;
  @State double throughput;

  @OnStart
  void connect() {
    window = new double[connections];
    Arrays.fill(window, 1);
  }

  double[] growth() {
    double queued = queued();
    double[] growth = new double[connections];
    for (int i = 0; i < connections; i++) {
      double roundTrip = roundTrip(i, queued);
      double own = window[i] * (1 - roundTrip(i, 0) / roundTrip);
      growth[i] = (own < alpha ? 1 : own > beta ? -1 : 0) / roundTrip;
    }
    return growth;
  }

  boolean full() {
    return sent(buffer) >= linkRate;
  }

  @OnThreshold("full")
  void backOff() {
    while (full()) {
      Arrays.setAll(window, i -> gamma * window[i]);
    }
  }

  @OnTick
  void measure() {
    backlog = queued();
    throughput = sent(backlog);
  }

  /** The least share of the link that a connection ends with, against an equal share. */
  @Metric
  double fairness() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < connections; i++) {
      least = Math.min(least, window[i] / roundTrip(i, queued()));
    }
    return least / (linkRate / connections);
  }

  /** The backlog at which the connections together send at the link's rate, by bisection. */
  double queued() {
    double low = 0;
    double high = sent(0) > linkRate ? buffer : 0;
    while (high - low > 1e-9 * buffer) {
      double middle = (low + high) / 2;
      if (sent(middle) > linkRate) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  double sent(double queued) {
    double total = 0;
    for (int i = 0; i < connections; i++) {
      total += window[i] / roundTrip(i, queued);
    }
    return total;
  }

  double roundTrip(int i, double queued) {
    return (i + 1) * latency + queued / linkRate;
  }
}
