package dev.sojourn.internal.random;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.teaching.Recurrences;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.random.RandomGeneratorFactory;
import org.jspecify.annotations.Nullable;

/** Any {@link RandomGenerator} that the JDK can find by name. */
record JdkGenerator(RandomGeneratorFactory<RandomGenerator> factory) implements Generator {
  /** With less state than this, streams that start at random places may overlap. */
  private static final int AMPLE_STATE_BITS = 128;

  static List<String> names() {
    return RandomGeneratorFactory.all()
        .filter(factory -> !factory.isStochastic())
        .map(RandomGeneratorFactory::name)
        .sorted()
        .toList();
  }

  static @Nullable Generator named(String name) {
    String wanted = Recurrences.plain(name.substring(name.lastIndexOf('.') + 1));
    return RandomGeneratorFactory.all()
        .filter(factory -> Recurrences.plain(factory.name()).equals(wanted))
        .findFirst()
        .map(JdkGenerator::new)
        .orElse(null);
  }

  @Override
  public String text() {
    return factory.name();
  }

  @Override
  public void check(long seed) {
    if (factory.isStochastic()) {
      throw new BadInput(
          text()
              + " does not follow from its seed, so no run could be repeated; choose from "
              + String.join(", ", names()));
    }
  }

  @Override
  public List<String> warnings() {
    return factory.stateBits() >= AMPLE_STATE_BITS
        ? List.of()
        : List.of(
            text()
                + " has only "
                + factory.stateBits()
                + " bits of state, so the streams of a long experiment may overlap; prefer "
                + Randomness.DEFAULT);
  }

  @Override
  public Streams streams(long seed, long replication) {
    return name -> start(Xoshiro.key(seed, replication, name));
  }

  @Override
  public Stream start(long seed) {
    RandomGenerator generator = factory.create(seed);
    return new Stream() {
      @Override
      public long nextLong() {
        return generator.nextLong();
      }
    };
  }
}
