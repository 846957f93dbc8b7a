package dev.sojourn.examples.processes;

import dev.sojourn.*;

/** A sender repeats each frame until it is acknowledged, over a link that loses both ways. */
@Model(until = 10_000)
class StopAndWait {
  @Param double loss = 0.1;
  @Param double delay = 1;
  @Param double timeout = 3;

  Store<Integer> frames;
  Store<Integer> acks;
  Tally attempts;
  Tally duplicates;
  Sim sim;
  Rng link;

  @Source(population = 1)
  class Sender extends Entity {
    @Lifecycle
    void send() {
      for (int frame = 0; ; frame++) {
        int tries = 1;
        while (!deliver(frame)) {
          tries++;
        }
        attempts.add(tries);
      }
    }

    boolean deliver(int frame) {
      transmit(frames, frame);
      return acks.take(ack -> ack == frame, timeout) != null;
    }
  }

  @Source(population = 1)
  class Receiver extends Entity {
    @Lifecycle
    void receive() {
      int latest = -1;
      while (true) {
        int frame = frames.take();
        duplicates.add(frame == latest ? 1 : 0);
        latest = frame;
        transmit(acks, frame);
      }
    }
  }

  void transmit(Store<Integer> to, int frame) {
    if (!link.bernoulli(loss)) {
      sim.after(delay, () -> to.offer(frame));
    }
  }
}
