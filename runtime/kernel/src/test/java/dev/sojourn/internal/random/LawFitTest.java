package dev.sojourn.internal.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.sojourn.internal.random.Fit.steps;
import static dev.sojourn.internal.random.Fit.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import umontreal.ssj.probdist.BetaDist;
import umontreal.ssj.probdist.BinomialDist;
import umontreal.ssj.probdist.ChiSquareDist;
import umontreal.ssj.probdist.FisherFDist;
import umontreal.ssj.probdist.GammaDist;
import umontreal.ssj.probdist.LognormalDist;
import umontreal.ssj.probdist.NegativeBinomialDist;
import umontreal.ssj.probdist.NormalDist;
import umontreal.ssj.probdist.ParetoDist;
import umontreal.ssj.probdist.PoissonDist;
import umontreal.ssj.probdist.StudentDist;
import umontreal.ssj.probdist.TriangularDist;
import umontreal.ssj.probdist.WeibullDist;

/** Every law against SSJ's distribution functions or a formula, under both ways of sampling. */
class LawFitTest {
  private static final double UNKNOWN = Double.NaN;
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  record Case(String text, DoubleUnaryOperator cdf, double mean) {
    @Override
    public String toString() {
      return text;
    }
  }

  static List<Case> cases() {
    List<Case> all = new ArrayList<>(continuous());
    all.addAll(discrete());
    all.addAll(combined());
    return all;
  }

  private static List<Case> continuous() {
    double v = Math.log(1 + 1.0 / 9);
    double p = (1 + Math.sqrt(0.6)) / 2;
    return List.of(
        new Case("exp(rate=4)", exp(4), 0.25),
        new Case("exp(mean=4)", exp(0.25), 4),
        new Case("uniform(-1, 3)", x -> clamp((x + 1) / 4), 1),
        of("erlang(k=3, mean=6)", new GammaDist(3, 0.5)),
        of("erlang(k=2, stageRate=4)", new GammaDist(2, 4)),
        new Case("hyperexp(rates=[1, 10], weights=[1, 3])", mix(0.25, exp(1), exp(10)), 0.325),
        new Case("hyperexp(means=[1, 10])", mix(0.5, exp(1), exp(0.1)), 5.5),
        new Case("hyperexp(mean=1, cv=2)", mix(p, exp(2 * p), exp(2 - 2 * p)), 1),
        of("gamma(shape=0.4, scale=2)", new GammaDist(0.4, 0.5)),
        of("gamma(shape=7.5, rate=3)", new GammaDist(7.5, 3)),
        of("gamma(mean=6, sd=3)", new GammaDist(4, 4.0 / 6)),
        of("beta(2, 5)", new BetaDist(2, 5)),
        of("beta(0.5, 0.7)", new BetaDist(0.5, 0.7)),
        of("weibull(shape=0.7, scale=2)", new WeibullDist(0.7, 0.5, 0)),
        of("weibull(shape=2, mean=1)", new WeibullDist(2, Math.sqrt(Math.PI) / 2, 0)),
        of("normal(mean=7.7, sd=5.9)", new NormalDist(7.7, 5.9)),
        of("lognormal(mean=3, sd=1)", new LognormalDist(Math.log(3) - v / 2, Math.sqrt(v))),
        of("lognormal(mu=-1, sigma=2)", new LognormalDist(-1, 2)),
        of("triangular(min=-1, mode=0.5, max=4)", new TriangularDist(-1, 4, 0.5)),
        of("pareto(shape=2.5, scale=3)", new ParetoDist(2.5, 3)),
        of("pareto(shape=2, mean=6)", new ParetoDist(2, 3)),
        new Case("pareto(shape=0.8, scale=1)", new ParetoDist(0.8, 1)::cdf, INFINITY),
        of("chiSquare(df=5)", new ChiSquareDist(5)),
        of("student(df=3)", new StudentDist(3)),
        of("f(df1=4, df2=9)", new FisherFDist(4, 9)));
  }

  private static List<Case> discrete() {
    return List.of(
        new Case("const(value=2.5)", steps(2.5, 1), 2.5),
        new Case("bernoulli(0.3)", steps(0, 0.7, 1, 0.3), 0.3),
        new Case("binomial(12, 0.3)", whole(new BinomialDist(12, 0.3)::cdf), 3.6),
        new Case("binomial(20000, 0.9)", whole(new BinomialDist(20_000, 0.9)::cdf), 18_000),
        new Case("binomial(20000, 0.0004)", whole(new BinomialDist(20_000, 0.0004)::cdf), 8),
        new Case("geometric(p=0.3)", whole(k -> k < 1 ? 0 : 1 - Math.pow(0.7, k)), 1 / 0.3),
        new Case("geometric(p=1e-12)", exp(1e-12), 1e12),
        new Case(
            "negativeBinomial(r=2.5, p=0.2)", whole(new NegativeBinomialDist(2.5, 0.2)::cdf), 10),
        new Case("poisson(3.5)", whole(new PoissonDist(3.5)::cdf), 3.5),
        new Case("poisson(400)", whole(new PoissonDist(400)::cdf), 400),
        new Case("uniformInt(-2, 5)", whole(k -> clamp((k + 3) / 8.0)), 1.5),
        new Case("uniformInt(1, 1e10)", x -> clamp(Math.floor(x) / 1e10), 5e9 + 0.5),
        new Case("zipf(n=3, exponent=1)", Fit.zipf(3, 1), 18.0 / 11),
        new Case("zipf(n=5000, exponent=0.8)", Fit.zipf(5000, 0.8), sum(Fit.zipf(5000, 0.8), 5000)),
        new Case("zipf(n=5000, exponent=2)", Fit.zipf(5000, 2), sum(Fit.zipf(5000, 2), 5000)),
        new Case(
            "discrete(5, -1, 9, 2, weights=[5, 3, 0, 2])", steps(5, 0.5, -1, 0.3, 2, 0.2), 2.6),
        new Case("empirical(3, 1, 3, 0.5)", steps(3, 0.5, 1, 0.25, 0.5, 0.25), 1.875),
        new Case("cycle(4, 1)", steps(4, 0.5, 1, 0.5), 2.5));
  }

  private static List<Case> combined() {
    DoubleUnaryOperator normal = new NormalDist(5, 2)::cdf;
    DoubleUnaryOperator cauchy = x -> 0.5 + Math.atan(x) / Math.PI;
    DoubleUnaryOperator poisson = cut(whole(new PoissonDist(3)::cdf), 5, 9);
    DoubleUnaryOperator zipf = cut(Fit.zipf(50_000, 0.5), 3, 40_000);
    return List.of(
        new Case(
            "mixture(1, exp(mean=5), weights=[0.3, 0.7])", mix(0.3, steps(1, 1), exp(0.2)), 3.8),
        new Case("sum(exp(rate=1), exp(rate=2))", x -> Math.pow(exp(1).applyAsDouble(x), 2), 1.5),
        new Case("shift(exp(rate=2), by=-1)", x -> exp(2).applyAsDouble(x + 1), -0.5),
        new Case("shift(uniformInt(1, 4), by=-2)", whole(k -> clamp((k + 2) / 4.0)), 0.5),
        new Case("scale(exp(rate=2), by=-4)", x -> 1 - exp(0.5).applyAsDouble(-x), -2),
        new Case("scale(scale(bernoulli(0.3), 10), -1)", steps(-10, 0.3, 0, 0.7), -3),
        new Case(
            "truncated(normal(mean=5, sd=2), min=0)",
            cut(normal, 0, INFINITY),
            5 + 2 * NormalDist.density01(2.5) / NormalDist.cdf01(2.5)),
        new Case(
            "truncated(normal(mean=0, sd=1), min=10)",
            x -> x < 10 ? 0 : 1 - NormalDist.barF01(x) / NormalDist.barF01(10),
            NormalDist.density01(10) / NormalDist.barF01(10)),
        new Case("truncated(exp(rate=1), min=100)", x -> exp(1).applyAsDouble(x - 100), 101),
        new Case("truncated(student(1), min=0)", cut(cauchy, 0, INFINITY), INFINITY),
        new Case(
            "truncated(pareto(shape=0.5, scale=1), max=100)",
            cut(new ParetoDist(0.5, 1)::cdf, 1, 100),
            10),
        new Case("truncated(poisson(3), min=5, max=9)", poisson, sum(poisson, 9)),
        new Case(
            "truncated(zipf(n=50000, exponent=0.5), min=2.5, max=40000)", zipf, sum(zipf, 40_000)),
        new Case(
            "truncated(scale(uniformInt(1, 10), by=0.1), max=0.3)",
            steps(0.1, 1.0 / 3, 0.2, 1.0 / 3, 0.3, 1.0 / 3),
            0.2),
        new Case(
            "truncated(mixture(uniform(0, 4), 1, 7), max=2)",
            mix(1.0 / 3, x -> clamp(x / 2), steps(1, 1)),
            1),
        new Case("truncated(truncated(uniform(0, 9), min=2), max=4)", x -> clamp((x - 2) / 2), 3),
        new Case(
            "truncated(sum(uniform(0, 1), uniform(0, 1)), max=1)",
            x -> clamp(x) * clamp(x),
            UNKNOWN));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void fastestSamplerFits(Case c) {
    Fit.check(c.text, Fit.law(c.text).sampler(Fit.stream(c.text, false))::next, 30_000, c.cdf);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void inversionFits(Case c) {
    Fit.check(c.text, Fit.law(c.text).sampler(Fit.stream(c.text, true))::next, 8_000, c.cdf);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void knowsItsMeanAndNegativeShareAndText(Case c) {
    Law law = Fit.law(c.text);
    if (Double.isFinite(c.mean)) {
      assertThat(law.mean()).isWithin(1e-6 * Math.max(1, Math.abs(c.mean))).of(c.mean);
    } else {
      assertThat(law.mean()).isEqualTo(c.mean);
    }
    assertThat(law.negativeShare()).isWithin(1e-7).of(c.cdf.applyAsDouble(-1e-9));
    Law again = Fit.law(law.text());
    assertThat(again.text()).isEqualTo(law.text());
    assertThat(again.sampler(Fit.stream("a", false)).next())
        .isEqualTo(law.sampler(Fit.stream("a", false)).next());
  }

  @Test
  void antitheticValuesMirrorEachOther() {
    Randomness randomness = new Randomness(Randomness.DEFAULT, 1, true);
    for (Case c : continuous()) {
      if (!c.text.startsWith("hyperexp")) {
        Sampler plain = Fit.law(c.text).sampler(randomness.streams(3, false).stream("x"));
        Sampler mirror = Fit.law(c.text).sampler(randomness.streams(3, true).stream("x"));
        for (int i = 0; i < 50; i++) {
          double both = c.cdf.applyAsDouble(plain.next()) + c.cdf.applyAsDouble(mirror.next());
          assertWithMessage(c.text).that(both).isWithin(1e-5).of(1);
        }
      }
    }
  }

  @Test
  void everyRandomFamilyHasACase() {
    Set<String> covered = new TreeSet<>(Set.of("sequence"));
    cases().forEach(c -> covered.add(c.text.substring(0, c.text.indexOf('('))));
    assertThat(covered).isEqualTo(Laws.families());
  }

  @Test
  void aMeanThatIsSixPercentOffDoesNotFit() {
    Sampler wrong = Fit.law("exp(mean=1.06)").sampler(Fit.stream("wrong", false));
    assertThat(Fit.pValue(wrong::next, 30_000, exp(1))).isLessThan(1e-5);
  }

  private static Case of(String text, umontreal.ssj.probdist.Distribution reference) {
    return new Case(text, reference::cdf, reference.getMean());
  }

  private static DoubleUnaryOperator exp(double rate) {
    return x -> x <= 0 ? 0 : 1 - Math.exp(-rate * x);
  }

  private static DoubleUnaryOperator mix(
      double share, DoubleUnaryOperator a, DoubleUnaryOperator b) {
    return x -> share * a.applyAsDouble(x) + (1 - share) * b.applyAsDouble(x);
  }

  private static DoubleUnaryOperator cut(DoubleUnaryOperator cdf, double min, double max) {
    double below = cdf.applyAsDouble(Math.nextDown(min));
    double upTo = max == INFINITY ? 1 : cdf.applyAsDouble(max);
    return x -> clamp((cdf.applyAsDouble(x) - below) / (upTo - below));
  }

  /** The mean of a law on 0 to {@code most}. */
  private static double sum(DoubleUnaryOperator cdf, int most) {
    double mean = 0;
    for (int k = 0; k < most; k++) {
      mean += 1 - cdf.applyAsDouble(k);
    }
    return mean;
  }

  private static double clamp(double p) {
    return Math.min(1, Math.max(0, p));
  }
}
