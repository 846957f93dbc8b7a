package dev.sojourn.internal.cli.rngtest;

import dev.sojourn.internal.rngtest.RngReport;
import java.util.List;
import java.util.Optional;

/** Parallel planes, on each of which {@code a x + b y + c z} has one fractional part. */
record Planes(int a, int b, int c) {
  private static final int REACH = 12;
  private static final int SAMPLE = 300;

  /** For points in general position the score is near 1 / sqrt(SAMPLE), and on planes it is 1. */
  private static final double CONVINCING = 0.8;

  /** The most widely spaced planes that hold the triples, if any are wide enough to see. */
  static Optional<Planes> holding(List<RngReport.Triple> triples) {
    List<RngReport.Triple> sample = triples.subList(0, Math.min(SAMPLE, triples.size()));
    Planes best = null;
    for (int a = 0; a <= REACH; a++) {
      for (int b = -REACH; b <= REACH; b++) {
        for (int c = -REACH; c <= REACH; c++) {
          Planes planes = new Planes(a, b, c);
          if (planes.norm() > 0
              && (best == null || planes.norm() < best.norm())
              && planes.score(sample) > CONVINCING) {
            best = planes;
          }
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The elevation, in degrees, from which {@link #turn} can look along the planes. */
  double tilt() {
    return Math.min(20, Math.toDegrees(Math.atan2(Math.hypot(a, b), Math.abs(c))));
  }

  /** The azimuth, in degrees, at which the line of sight is at right angles to (a, b, c). */
  double turn() {
    double level = Math.hypot(a, b);
    double cosine = level == 0 ? 0 : -c * Math.tan(Math.toRadians(tilt())) / level;
    return (Math.toDegrees(Math.atan2(b, a) + Math.acos(Math.max(-1, Math.min(1, cosine)))) + 360)
        % 360;
  }

  private int norm() {
    return a * a + b * b + c * c;
  }

  private double score(List<RngReport.Triple> triples) {
    double cosines = 0;
    double sines = 0;
    for (RngReport.Triple point : triples) {
      double phase = 2 * Math.PI * (a * point.x() + b * point.y() + c * point.z());
      cosines += Math.cos(phase);
      sines += Math.sin(phase);
    }
    return Math.hypot(cosines, sines) / triples.size();
  }
}
