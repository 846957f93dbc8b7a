package dev.sojourn.internal.random;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import java.util.List;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.statistics.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import umontreal.ssj.rng.MRG32k3a;

class RandomnessTest {
  private static final long[] REFERENCE = {12345, 12345, 12345, 12345, 12345, 12345};

  static List<String> generators() {
    return List.of(
        "xoshiro256++",
        "MRG32k3a",
        "L64X128MixRandom",
        "java.util.Random",
        "minstd",
        "lcg(a=6364136223846793005, c=1, m=2^64)",
        "mid-square(18)",
        "tausworthe",
        "laggedFibonacci",
        "combined",
        "bbs");
  }

  @Test
  void xoshiroMatchesTheLibrary() {
    Stream ours = new Xoshiro(1, -2, 3, 4);
    XoShiRo256PlusPlus theirs = new XoShiRo256PlusPlus(1, -2, 3, 4);
    for (int i = 0; i < 1000; i++) {
      assertThat(ours.nextLong()).isEqualTo(theirs.nextLong());
    }
  }

  @Test
  void mrg32k3aGivesThePublishedValues() {
    Stream stream = Generator.parse("mrg32k3a").start(12_345);
    assertThat(new double[] {stream.uniform(), stream.uniform(), stream.uniform()})
        .isEqualTo(new double[] {0.12701112204657714, 0.3185275653967945, 0.3091860155832701});
    assertThat(Mrg32k3a.streamsOn(REFERENCE, 1))
        .isEqualTo(
            new long[] {
              3692455944L, 1366884236L, 2968912127L, 335948734L, 4161675175L, 475798818L
            });
  }

  @Test
  void mrg32k3aSubstreamsMatchSsj() {
    MRG32k3a theirs = new MRG32k3a();
    theirs.setSeed(REFERENCE.clone());
    for (int substream = 1; substream < 20; substream++) {
      theirs.resetNextSubstream();
      assertThat(Mrg32k3a.substreamsOn(REFERENCE, substream)).isEqualTo(theirs.getState());
    }
  }

  @ParameterizedTest
  @MethodSource("generators")
  void aStreamDependsOnSeedReplicationAndNameOnly(String generator) {
    long seed = 123_456_789_012_345L;
    Streams streams = new Randomness(generator, seed, false).streams(2, false);
    double other = streams.stream("BB").uniform();
    double value = streams.stream("Aa").uniform();
    assertThat(first(generator, seed, 2, "Aa")).isEqualTo(value);
    assertThat(
            List.of(
                value, other, first(generator, seed + 2, 2, "Aa"), first(generator, seed, 3, "Aa")))
        .containsNoDuplicates();
    assertThat(new Randomness(generator, seed, false).streams(2, true).stream("Aa").uniform())
        .isEqualTo(1 - value);
  }

  @ParameterizedTest
  @MethodSource("generators")
  void everyGeneratorFeedsTheSamplers(String generator) {
    Streams streams = new Randomness(generator, 123_456_789_012_345L, false).streams(0, false);
    Sampler exp = Fit.law("exp(mean=2)").sampler(streams.stream("exp"));
    Fit.check(generator, exp::next, 3000, x -> 1 - Math.exp(-x / 2));
    Sampler die = Fit.law("discrete(1, 2, 3, weights=[5, 3, 2])").sampler(streams.stream("die"));
    Fit.check(generator, die::next, 3000, Fit.steps(1, 0.5, 2, 0.3, 3, 0.2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256++", "mrg32k3a"})
  void neighbouringSeedsReplicationsAndNamesAreIndependent(String generator) {
    long[][] pairs = new long[3][64];
    for (int i = 1; i <= 4000; i++) {
      int base = 8 * (int) (8 * first(generator, i, i, "stage[" + i + "]"));
      pairs[0][base + (int) (8 * first(generator, 2L * i, i, "stage[" + i + "]"))]++;
      pairs[1][base + (int) (8 * first(generator, i, i + 1, "stage[" + i + "]"))]++;
      pairs[2][base + (int) (8 * first(generator, i, i, "stage[" + (i + 1) + "]"))]++;
    }
    for (long[] counts : pairs) {
      assertThat(ChiSquareTest.withDefaults().test(counts).getPValue()).isGreaterThan(1e-4);
    }
  }

  @Test
  void onlyWeakGeneratorsWarn() {
    for (String sound : List.of("xoshiro256++", "mrg32k3a", "L128X256MixRandom")) {
      assertThat(new Randomness(sound, 0, false).warnings()).isEmpty();
    }
    assertThat(new Randomness("randu", 1, false).warnings().get(0)).contains("for teaching");
    assertThat(new Randomness("Random", 1, false).warnings().get(0)).contains("48 bits");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          minstd                  | 0          | its state starts at 0, which leads only to itself; try --seed 1
          minstd                  | 2147483647 | starts at 0
          lcg(a=2, c=0, m=64)     | 1          | after 6 steps is 0
          lcg(a=1, c=0, m=64)     | 5          | every seed tried does
          lcg(a=3, c=2, m=7)      | 6          | starts at 6
          midSquare(4)            | 3792       | starts at 3792
          midSquare               | 1          | after 1 step is 0
          tausworthe(r=3, q=5)    | 32         | first 5 bits are all 0
          combined                | 30307      | in lcg(a=172, c=0, m=30307)
          bbs(m=133)              | 14         | shares the factor 7
          bbs(m=133)              | 132        | after 1 step is 1
          bbs(m=35)               | 2          | 3 mod 4
          bbs(p=7, q=15)          | 2          | 3 mod 4
          bbs(p=7)                | 2          | q is missing
          lcg(a=300, c=1, m=250)  | 1          | from 1 to 249
          lcg(a=3, c=1, m=2^65)   | 1          | column 15
          midSquare(5)            | 1          | must be even
          combined(minstd, bbs)   | 1          | not a congruential generator
          minstd(a=3)             | 1          | no argument named
          mrg32k3a(1)             | 1          | takes no arguments
          mrg32k3                 | 1          | did you mean "mrg32k3a"?
          mersenne                | 1          | L64X128MixRandom
          SecureRandom            | 1          | no run could be repeated
          """)
  void refusesWithTheReason(String generator, long seed, String reason) {
    assertThat(assertThrows(BadInput.class, () -> new Randomness(generator, seed, false)))
        .hasMessageThat()
        .contains(reason);
  }

  private static double first(String generator, long seed, long replication, String name) {
    return new Randomness(generator, seed, false)
        .streams(replication, false).stream(name).uniform();
  }
}
