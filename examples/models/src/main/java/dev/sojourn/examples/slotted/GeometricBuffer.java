package dev.sojourn.examples.slotted;

import dev.sojourn.*;

/** {@link SlottedBuffer} from event to event: the gaps of a Bernoulli source are geometric. */
@Model(until = 100_000)
public class GeometricBuffer {
  @Param double p = 0.45;

  @Source(dist = "geometric(p=p)", to = "buffer")
  static class Cell1 extends Entity {}

  /** Of two cells in one slot, this one takes the later place. */
  @Source(dist = "geometric(p=p)", to = "buffer", order = 1)
  static class Cell2 extends Entity {}

  @Queue(capacity = 5)
  @Service(dist = "const", mean = 1)
  Station<Entity> buffer;
}
