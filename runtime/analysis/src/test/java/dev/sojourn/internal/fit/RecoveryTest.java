package dev.sojourn.internal.fit;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Arrays;
import org.apache.commons.numbers.gamma.Digamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecoveryTest {
  private static final int N = 4000;

  /** Each margin is about four standard errors at this sample size. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp              | exp(mean=2)                          | 2         | 0.13
          shifted exp      | shift(exp(mean=2), by=5)             | 2 5       | 0.13 0.005
          erlang           | erlang(k=3, mean=6)                  | 3 6       | 0 0.22
          gamma            | gamma(shape=0.4, mean=10)            | 0.4 10    | 0.03 1
          weibull          | weibull(shape=1.7, scale=3)          | 1.7 3     | 0.09 0.12
          lognormal        | lognormal(mean=3, sd=2)              | 3 2       | 0.13 0.18
          pareto           | pareto(shape=1.5, scale=2)           | 1.5 2     | 0.1 0.004
          normal           | truncated(normal(mean=5, sd=2), min=0) | 5 2     | 0.14 0.11
          uniform          | uniform(min=2, max=6)                | 2 6       | 0.01 0.01
          triangular       | triangular(min=1, mode=2, max=7)     | 1 2 7     | 0.08 0.15 0.18
          beta             | beta(alpha=2, beta=5)                | 2 5       | 0.17 0.45
          hyperexp         | hyperexp(means=[1, 20], weights=[0.8, 0.2]) | 1 20 0.8 | 0.1 3.3 0.035
          poisson          | poisson(mean=4)                      | 4         | 0.13
          geometric        | geometric(p=0.3)                     | 0.3       | 0.016
          negativeBinomial | negativeBinomial(r=2.5, p=0.3)       | 2.5 0.3   | 0.35 0.03
          binomial         | binomial(n=10, p=0.7)                | 10 0.7    | 0 0.01
          bernoulli        | bernoulli(p=0.2)                     | 0.2       | 0.026
          uniformInt       | uniformInt(min=1, max=6)             | 1 6       | 0 0
          """)
  void recoversKnownParameters(String family, String dist, String truth, String margins) {
    FitResult findings = Draws.fit(Draws.of(dist, N));
    FittedLaw fit = Draws.family(findings, family);
    for (int i = 0; i < fit.parameters().size(); i++) {
      assertWithMessage(fit.dist())
          .that(fit.parameters().get(i))
          .isWithin(Double.parseDouble(margins.split(" ")[i]))
          .of(Double.parseDouble(truth.split(" ")[i]));
    }
    assertThat(fit.aic() - findings.fits().get(0).aic()).isLessThan(10.0);
    assertThat(fit.kolmogorovSmirnov().p()).isGreaterThan(0.001);
    assertThat(findings.fits().stream().map(FittedLaw::aic).toList()).isInOrder();
    Draws.assertAllAreDelays(findings);
    findings.fits().forEach(RecoveryTest::assertTextIsTheCurve);
  }

  /** A model that pastes the text must get the law that was tested. */
  private static void assertTextIsTheCurve(FittedLaw fit) {
    double[] drawn = Draws.of(fit.dist(), 1000, 1);
    for (double p : new double[] {0.2, 0.8}) {
      double x = fit.curve().quantile(p);
      double share = Arrays.stream(drawn).filter(value -> value <= x).count() / 1000.0;
      assertWithMessage(fit.dist()).that(share).isWithin(0.07).of(fit.curve().cdf(x));
      assertWithMessage(fit.dist()).that(fit.curve().cdf(x)).isAtLeast(p - 1e-9);
    }
  }

  @Test
  void estimatesSolveTheLikelihoodEquations() {
    double[] data = Draws.of("gamma(shape=0.7, mean=3)", 50_000);
    double mean = Arrays.stream(data).average().orElseThrow();
    double meanLog = Arrays.stream(data).map(Math::log).average().orElseThrow();
    FitResult findings = Draws.fit(data);

    FittedLaw exp = Draws.family(findings, "exp");
    assertThat(exp.parameters().get(0)).isWithin(1e-4).of(mean);
    assertThat(exp.aic()).isWithin(0.01).of(2 + 2 * data.length * (Math.log(mean) + 1));
    double shape = Draws.family(findings, "gamma").parameters().get(0);
    assertThat(Math.log(shape) - Digamma.value(shape)).isWithin(2e-4).of(Math.log(mean) - meanLog);
  }

  @Test
  void roundingToWholeMinutesBiasesNothing() {
    double[] minutes =
        Arrays.stream(Draws.of("weibull(shape=0.8, scale=3)", N)).map(Math::rint).toArray();
    FitResult findings = Draws.fit(minutes);
    FittedLaw weibull = Draws.family(findings, "weibull");
    assertThat(findings.resolution()).isEqualTo(1.0);
    assertThat(weibull.parameters().get(0)).isWithin(0.05).of(0.8);
    assertThat(weibull.parameters().get(1)).isWithin(0.26).of(3);
    assertThat(weibull.chiSquare().p()).isGreaterThan(0.001);
  }

  @Test
  void aSmallSpreadFarFromZeroKeepsItsDigits() {
    FittedLaw normal =
        Draws.family(Draws.fit(Draws.of("normal(mean=123456789.5, sd=1)", N)), "normal");
    assertThat(normal.parameters().get(0)).isWithin(0.07).of(123456789.5);
  }
}
