package dev.sojourn.internal.random.teaching;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.internal.random.Generator;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RecurrencesTest {
  @Test
  void minstdReachesItsCheckValue() {
    assertThat(outputs("minstd", 1, 10_000).get(9_999)).isEqualTo(1_043_618_065L);
    assertThat(outputs("lcg(16807, 0, 2^31-1)", 1, 3)).isEqualTo(outputs("minstd", 1, 3));
  }

  @Test
  void blumBlumShubGivesTheParityOfItsSquares() {
    assertThat(outputs("blumBlumShub(m=133)", 100, 3)).containsExactly(25L, 93L, 4L).inOrder();
    int firstBits = (int) (8 * Generator.parse("bbs(7, 19)").start(100).uniform());
    assertThat(firstBits).isEqualTo(0b110);
  }

  @Test
  void midSquareTakesTheMiddleDigits() {
    assertThat(outputs("midSquare(4)", 7182, 3)).containsExactly(5811L, 7677L, 9363L).inOrder();
  }

  @Test
  void tauswortheOnAPrimitiveTrinomialVisitsEveryWordButZero() {
    List<Long> words = outputs("tausworthe(r=3, q=5, bits=5)", 31, 32);
    assertThat(words.get(0)).isEqualTo(0b00011);
    assertThat(new HashSet<>(words)).hasSize(31);
    assertThat(words.get(31)).isEqualTo(words.get(0));
  }

  @Test
  void laggedFibonacciObeysItsRecurrence() {
    List<Long> x = outputs("laggedFibonacci(7, 10)", 1, 50);
    for (int n = 10; n < x.size(); n++) {
      assertThat(x.get(n)).isEqualTo((x.get(n - 7) + x.get(n - 10)) % (1L << 32));
    }
  }

  @Test
  void combinedAddsUniformsModOne() {
    double expected = (171_000 / 30269.0 + 172_000 / 30307.0 + 170_000 / 30323.0) % 1;
    assertThat(Generator.parse("combined").start(1000).uniform()).isWithin(1e-12).of(expected);
  }

  @Test
  void knownPeriods() {
    assertThat(Congruential.of(17, 1, 250).period(1).longValue()).isEqualTo(100);
    assertThat(Congruential.of(17, 1, 250).unmetConditions())
        .containsExactly("the prime 5 divides m but not a - 1 = 16");
    assertThat(((Congruential) rule("minstd")).period(1).longValue()).isEqualTo(2_147_483_646);
    Congruential powerOfTwo = Congruential.of(69_069, 0, 1L << 32);
    assertThat(powerOfTwo.period(1).longValue()).isEqualTo(1L << 30);
    assertThat(powerOfTwo.bestPeriod().longValue()).isEqualTo(1L << 30);
    assertThat(powerOfTwo.period(2).longValue()).isEqualTo(1L << 29);
    Congruential wide = (Congruential) rule("lcg(a=6364136223846793005, c=1, m=2^64)");
    assertThat(wide.period(0)).isEqualTo(BigInteger.ONE.shiftLeft(64));
  }

  @Test
  void factorsLargeNumbers() {
    BigInteger p = BigInteger.valueOf(1_000_003);
    BigInteger q = BigInteger.valueOf(4_294_967_291L);
    assertThat(Factors.primes(p.multiply(q))).containsExactly(p, q);
    assertThat(Factors.primes(p.pow(3))).containsExactly(p);
  }

  @Test
  void thePeriodCheckAgreesWithWalkingEverySmallGenerator() {
    for (int m = 2; m <= 27; m++) {
      int longestWithoutC = 0;
      for (int a = 1; a < m; a++) {
        for (int c = 0; c < m; c++) {
          int walked = walk(a, c, m);
          Congruential generator = Congruential.of(a, c, m);
          assertWithMessage(generator.text())
              .that(generator.period(1).intValue())
              .isEqualTo(walked);
          assertWithMessage(generator.text())
              .that(generator.unmetConditions().isEmpty())
              .isEqualTo(walked == m);
          longestWithoutC = Math.max(longestWithoutC, c == 0 ? walked : 0);
        }
      }
      assertThat(Congruential.of(1, 0, m).bestPeriod().intValue()).isEqualTo(longestWithoutC);
    }
  }

  private static int walk(int a, int c, int m) {
    List<Integer> seen = new ArrayList<>();
    int x = 1;
    for (; !seen.contains(x); x = (a * x + c) % m) {
      seen.add(x);
    }
    return seen.size() - seen.indexOf(x);
  }

  private static Recurrence rule(String text) {
    return Generator.parse(text).recurrence().orElseThrow();
  }

  private static List<Long> outputs(String text, long seed, int count) {
    return Stream.generate(rule(text).start(seed)).limit(count).map(BigInteger::longValue).toList();
  }
}
