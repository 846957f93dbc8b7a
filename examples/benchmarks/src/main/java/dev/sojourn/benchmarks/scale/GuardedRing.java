package dev.sojourn.benchmarks.scale;

import dev.sojourn.*;
import java.util.Arrays;

/** The same ring as a family of guarded sources that declare what they read and write. */
@Model
class GuardedRing {
  @Param int length = 10;
  @State int[] jobs = new int[0];

  @OnStart
  void fill() {
    jobs = new int[length];
    Arrays.fill(jobs, 1);
  }

  @Source(
      dist = "exp",
      rate = 1,
      copies = 10,
      when = "busy",
      reads = "jobs[i]",
      writes = {"jobs[i]", "jobs[i+1]"})
  void pass(int i) {
    jobs[i]--;
    jobs[i + 1 == jobs.length ? 0 : i + 1]++;
  }

  boolean busy(int i) {
    return jobs[i] > 0;
  }
}
