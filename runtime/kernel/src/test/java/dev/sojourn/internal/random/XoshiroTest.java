package dev.sojourn.internal.random;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;

class XoshiroTest {
  @Test
  void exponentialHasTheLibrarysDigits() {
    Xoshiro ours = new Xoshiro(1, 2, 3, 4);
    ZigguratSampler.Exponential theirs =
        ZigguratSampler.Exponential.of(new XoShiRo256PlusPlus(1, 2, 3, 4));
    for (int i = 0; i < 500_000; i++) {
      assertEquals(theirs.sample(), ours.exponential());
    }
  }

  @Test
  void entityStreamIsTheLibrarysXoroshiro() {
    EntityStream ours = new EntityStream(1, 2);
    XoRoShiRo128PlusPlus source = new XoRoShiRo128PlusPlus(1, 2);
    ZigguratSampler.Exponential theirs = ZigguratSampler.Exponential.of(source);
    for (int i = 0; i < 100_000; i++) {
      assertEquals(source.nextLong(), ours.nextLong());
      assertEquals(theirs.sample(), ours.exponential());
    }
  }

  @Test
  void bernoulliComparesTheUniformExactly() {
    Xoshiro values = new Xoshiro(1, 2, 3, 4);
    Xoshiro level = new Xoshiro(1, 2, 3, 4);
    Xoshiro above = new Xoshiro(1, 2, 3, 4);
    for (int i = 0; i < 10_000; i++) {
      double u = values.uniform();
      assertEquals(false, level.bernoulli(u));
      assertEquals(true, above.bernoulli(Math.nextUp(u)));
    }
  }
}
