package dev.sojourn.internal.fit;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.statistics.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FindingsTest {
  @Test
  void zerosThatNoFamilyExplainsGetAPointMass() {
    String waits = "mixture(const(value=0), exp(mean=5), weights=[0.3, 0.7])";
    FitResult result = Draws.fit(Draws.of(waits, 1000));
    FittedLaw fit = Draws.family(result, "zero-inflated exp");
    assertThat(result.dist()).startsWith("mixture(const(value=0), ");
    assertThat(fit.rejected()).isFalse();
    assertThat(fit.parameters().get(0)).isWithin(0.6).of(5);
    assertThat(fit.parameters().get(1)).isWithin(0.045).of(0.3);
    assertThat(Draws.law(fit.dist()).mean()).isWithin(0.01).of(result.summary().mean());
  }

  @Test
  void aPoissonLawKeepsItsOwnShareOfTheZeros() {
    String visits = "mixture(const(value=0), poisson(mean=2), weights=[0.4, 0.6])";
    FittedLaw fit = Draws.family(Draws.fit(Draws.of(visits, 3000)), "zero-inflated poisson");
    assertThat(fit.parameters().get(0)).isWithin(0.12).of(2);
    assertThat(fit.parameters().get(1)).isWithin(0.035).of(0.4);
    assertThat(Draws.fit(Draws.of("poisson(mean=2)", 3000)).fits().toString())
        .doesNotContain("mixture");
  }

  @Test
  void countsAlwaysGetALawOfWholeNumbers() {
    assertThat(
            Draws.fit(Draws.of("shift(poisson(mean=1.5), by=1)", 2000)).wholeDist().orElseThrow())
        .startsWith("shift(");
    double[] sizes =
        Arrays.stream(Draws.of("lognormal(mean=300, sd=600)", 700)).map(Math::ceil).toArray();
    FitResult skewed = Draws.fit(sizes);
    assertThat(skewed.dist()).startsWith("lognormal");
    assertThat(skewed.wholeDist()).hasValue("empirical(file='t.csv', column='x')");
    assertThat(Draws.fit(Draws.of("exp(mean=1)", 50)).wholeDist()).isEmpty();
  }

  @Test
  void theGapsOfTheRealTraceAreNotPoisson() {
    Path trace = Path.of("../../../shared/data/llm-requests.csv");
    assumeTrue(Files.exists(trace));
    FitResult findings = Fitter.fit(trace.toString(), "timestamp", true);
    assertThat(findings.summary().n()).isEqualTo(8818);
    assertThat(findings.poisson().orElseThrow().reason()).contains("not Poisson");
    assertThat(Draws.family(findings, "exp").rejected()).isTrue();
    assertThat(findings.adequate()).isFalse();
    assertThat(findings.warnings().toString()).contains("autocorrelated");
    Draws.assertAllAreDelays(findings);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1, 30})
  void poissonArrivalsStampedToTheSecondStayPoisson(double meanGap) {
    double[] instants = Draws.of("exp(mean=" + meanGap + ")", 20_001);
    Arrays.parallelPrefix(instants, Double::sum);
    double[] gaps = new double[instants.length - 1];
    Arrays.setAll(gaps, i -> Math.floor(instants[i + 1]) - Math.floor(instants[i]));
    FitResult findings = Draws.fitGaps(gaps);
    FittedLaw exp = Draws.family(findings, "exp");
    assertThat(exp.parameters().get(0)).isWithin(0.03 * meanGap).of(meanGap);
    assertThat(exp.kolmogorovSmirnov().p()).isGreaterThan(0.001);
    assertThat(findings.autocorrelation().ljungBox().p()).isGreaterThan(0.001);
  }

  @Test
  void poissonArrivalsAreSeldomCalledOtherwise() {
    int alarms = 0;
    for (int replication = 0; replication < 40; replication++) {
      FitResult findings = Draws.fitGaps(Draws.of("exp(mean=2)", 100, replication));
      alarms += findings.poisson().orElseThrow().holds() ? 0 : 1;
    }
    // Three tests at 1% give more than 6 alarms in 40 less than once in a thousand.
    assertThat(alarms).isAtMost(6);
  }

  @Test
  void exponentialGapsInRunsAreNotPoisson() {
    double[] gaps = Draws.of("exp(mean=1)", 2000);
    for (int from = 0; from < gaps.length; from += 20) {
      Arrays.sort(gaps, from, from + 20);
    }
    FitResult findings = Draws.fitGaps(gaps);
    assertThat(findings.poisson().orElseThrow().reason())
        .isEqualTo("The arrivals are not Poisson: successive gaps are correlated.");
    assertThat(findings.warnings().toString()).contains("autocorrelated");
  }

  @Test
  void whenNothingFitsTheDataThemselvesAreOffered(@TempDir Path folder) throws IOException {
    double[] data = Draws.of("uniform(min=1, max=2)", 1000);
    Arrays.setAll(data, i -> data[i] + (data[i] > 1.5 ? 10 : 0));
    Path file = folder.resolve("two peaks.csv");
    Files.write(file, Arrays.stream(data).mapToObj(Double::toString).toList());
    FitResult findings = Fitter.fit(file.toString(), "", false);
    assertThat(findings.adequate()).isFalse();
    assertThat(findings.warnings().get(0)).startsWith("no family fits");
    assertThat(Draws.law(findings.dist()).mean()).isWithin(1e-9).of(findings.summary().mean());
  }

  @Test
  void kolmogorovSmirnovAgreesWithCommonsStatistics() {
    double[] data = Draws.of("gamma(shape=1.2, mean=1)", 400);
    FittedLaw exp = Draws.family(Draws.fit(data), "exp");
    KolmogorovSmirnovTest.OneResult other =
        KolmogorovSmirnovTest.withDefaults().test(data, exp.curve()::cdf);
    assertThat(exp.kolmogorovSmirnov().statistic()).isWithin(1e-12).of(other.getStatistic());
    assertThat(exp.kolmogorovSmirnov().p()).isWithin(0.01).of(other.getPValue());
  }

  @Test
  void chiSquareOfADieIsTheTextbookOne() {
    int[] counts = {20, 30, 25, 15, 35, 25};
    double[] rolls = new double[150];
    for (int face = 0, from = 0; face < 6; from += counts[face++]) {
      Arrays.fill(rolls, from, from + counts[face], face + 1);
    }
    Score score = Draws.family(Draws.fit(rolls), "uniformInt").chiSquare();
    assertThat(score.statistic()).isWithin(1e-9).of(10);
    assertThat(score.p()).isWithin(1e-5).of(0.018566);
  }

  @Test
  void aLawThatLosesTheMeanIsFlagged() {
    FitResult findings = Draws.fit(Draws.of("pareto(shape=0.7, scale=1)", 500));
    assertThat(findings.warnings().toString()).contains("the law's mean is infinite");
  }

  @Test
  void oddDataGetAWord() {
    assertThat(Draws.fit(new double[] {2.5, 2.5, 2.5}).dist()).isEqualTo("const(value=2.5)");
    assertThat(Draws.fitGaps(new double[] {1, 1, 1}).poisson().orElseThrow().holds()).isFalse();
    assertThat(Draws.fit(new double[] {1, 2, 4, 7, 9}).warnings().toString()).contains("--gaps");
    assertThat(Draws.fit(new double[] {1, -2}).warnings().toString()).contains("negative");
    assertThat(Draws.fit(new double[] {1, 2}).warnings().toString()).contains("only 2 values");
    assertThrows(BadInput.class, () -> Draws.fit(new double[] {1}));
    assertThrows(BadInput.class, () -> Draws.fit(new double[] {1, 1e200}));
  }

  @Provide
  Arbitrary<List<Double>> awkward() {
    return Arbitraries.of(0.0, 1e-90, 1e-9, 0.1, 1 / 3.0, 1.0, 1 + 1e-15, 2.0, 7.0, 1e9, 1e15, 1e90)
        .list()
        .ofMinSize(2)
        .ofMaxSize(40);
  }

  @Property(seed = "1", tries = 100)
  void anyDelaysGiveLawsThatAreDelays(@ForAll("awkward") List<Double> data, @ForAll boolean gaps) {
    double[] values = data.stream().mapToDouble(x -> x).toArray();
    FitResult findings = gaps ? Draws.fitGaps(values) : Draws.fit(values);
    Draws.assertAllAreDelays(findings);
    findings.fits().forEach(fit -> assertThat(fit.aic()).isFinite());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e4, 1e16})
  void wholeMinutesWrittenInHoursKeepTheirStep(double scale) {
    double[] hours =
        Arrays.stream(Draws.of("exp(mean=12)", 3000))
            .map(minutes -> Math.rint(Math.rint(minutes) / 60 * scale) / scale)
            .sorted()
            .distinct()
            .toArray();
    assertThat(Rounding.of(hours, true, false).step()).isWithin(1e-5).of(1.0 / 60);
  }
}
