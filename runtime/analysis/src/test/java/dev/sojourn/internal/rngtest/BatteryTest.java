package dev.sojourn.internal.rngtest;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.random.Randomness;
import dev.sojourn.internal.random.Stream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BatteryTest {
  @Test
  void randuLooksUniformInOneAndTwoDimensionsAndFailsInThree() {
    RngReport report = run("randu", 100_000);
    assertThat(verdict(report, "frequency")).isEqualTo(Verdict.PASS);
    assertThat(verdict(report, "Kolmogorov-Smirnov")).isEqualTo(Verdict.PASS);
    assertThat(verdict(report, "serial 2D")).isEqualTo(Verdict.PASS);
    assertThat(verdict(report, "serial 3D")).isEqualTo(Verdict.FAIL);
    assertThat(report.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(report.triples()).hasSize(3000);
    for (RngReport.Triple t : report.triples()) {
      double plane = 9 * t.x() - 6 * t.y() + t.z();
      assertThat(plane).isWithin(1e-12).of(Math.rint(plane));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xoshiro256++", "mrg32k3a", "L64X128MixRandom", "combined", "bbs"})
  void soundGeneratorsDoNotFail(String generator) {
    assertThat(run(generator, 10_000).verdict()).isNotEqualTo(Verdict.FAIL);
  }

  @Test
  void aShortCycleFails() {
    RngReport report = run("lcg(a=17, c=1, m=250)", 2000);
    assertThat(report.period().length().intValue()).isEqualTo(100);
    assertThat(report.period().verdict()).isEqualTo(Verdict.FAIL);
    assertThat(run("midSquare(4)", 2000).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void alternatingBitsAreOneUniformAndNotTwoUniform() {
    double[] bits = sample(i -> i % 2 * 0.5);
    assertThat(Tests.cells("", bits, 1, 2).statistic()).isEqualTo(0);
    assertThat(Tests.cells("", bits, 1, 2).tooEven()).isTrue();
    assertThat(Tests.cells("", bits, 2, 2).pValue()).isLessThan(1e-15);
  }

  @Test
  void eachTestCatchesTheFlawItIsFor() {
    Stream stream = stream("flawed");
    double[] skewed = sample(i -> Math.pow(stream.uniform(), 1.3));
    assertThat(Tests.frequency(skewed).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Tests.kolmogorovSmirnov(skewed).verdict()).isEqualTo(Verdict.FAIL);
    double[] sticky = sample(i -> stream.uniform());
    for (int i = 1; i < sticky.length; i++) {
      sticky[i] = stream.bernoulli(0.3) ? Math.nextUp(sticky[i - 1]) : sticky[i];
    }
    assertThat(Tests.poker(sticky).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Tests.runs(sticky).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Tests.spectral(sticky).verdict()).isEqualTo(Verdict.FAIL);
    assertThat(Tests.spectral(sample(i -> 0.25)).verdict()).isEqualTo(Verdict.FAIL);
  }

  @Test
  void pValuesOfASoundGeneratorAreThemselvesUniform() {
    Map<String, Function<double[], TestResult>> tests =
        Map.of(
            "frequency", Tests::frequency,
            "ks", Tests::kolmogorovSmirnov,
            "serial", u -> Tests.serial(u, 3),
            "poker", Tests::poker,
            "runs", Tests::runs,
            "spectral", Tests::spectral);
    tests.forEach(
        (name, test) -> {
          Stream stream = stream(name);
          double[] ps =
              DoubleStream.generate(() -> test.apply(sample(i -> stream.uniform())).pValue())
                  .limit(200)
                  .toArray();
          assertWithMessage(name)
              .that(KolmogorovSmirnovTest.withDefaults().test(ps, p -> p).getPValue())
              .isGreaterThan(1e-5);
        });
  }

  @Test
  void thePeriodogramFindsATone() {
    double[] power = Periodogram.of(sample(i -> Math.cos(2 * Math.PI * 37 * i / 4096 + 1)));
    assertThat(power[36]).isWithin(1e-6).of(1024);
    assertThat(Arrays.stream(power).sum()).isWithin(1e-6).of(1024);
  }

  @Test
  void refusesASampleTooSmallToJudge() {
    assertThrows(BadInput.class, () -> run("minstd", 10));
    assertThat(
            assertThrows(
                BadInput.class, () -> Battery.run("minstd", OptionalLong.of(1), 2000, List.of(8))))
        .hasMessageThat()
        .contains("at least 10240");
  }

  private static double[] sample(IntToDoubleFunction values) {
    double[] u = new double[4096];
    Arrays.setAll(u, values);
    return u;
  }

  private static RngReport run(String generator, int samples) {
    return Battery.run(generator, OptionalLong.empty(), samples, List.of(2, 3));
  }

  private static Verdict verdict(RngReport report, String test) {
    return report.outcomes().stream()
        .filter(o -> o.test().equals(test))
        .findFirst()
        .orElseThrow()
        .verdict();
  }

  private static Stream stream(String name) {
    return new Randomness(Randomness.DEFAULT, 1, false).streams(0, false).stream(name);
  }
}
