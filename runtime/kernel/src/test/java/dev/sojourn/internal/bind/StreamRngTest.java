package dev.sojourn.internal.bind;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.sojourn.internal.random.Fit.steps;
import static dev.sojourn.internal.random.Fit.whole;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Rng;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.random.Fit;
import dev.sojourn.internal.random.Stream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import umontreal.ssj.probdist.BinomialDist;
import umontreal.ssj.probdist.NormalDist;

class StreamRngTest {
  /** Each method, under the text of the same law; the laws have their own goodness-of-fit tests. */
  private static Map<String, ToDoubleFunction<Rng>> methods() {
    Map<String, ToDoubleFunction<Rng>> methods = new TreeMap<>();
    methods.put("uniform(0, 1)", Rng::uniform);
    methods.put("uniform(2, 5)", rng -> rng.uniform(2, 5));
    methods.put("uniformInt(-1, 6)", rng -> rng.uniformInt(-1, 6));
    methods.put("uniformInt(-2e9, 2e9)", rng -> rng.uniformInt(-2_000_000_000, 2_000_000_000));
    methods.put("empirical(1, 4, 9)", rng -> rng.empirical(1, 4, 9));
    methods.put("binomial(9, 0.2)", rng -> rng.binomial(9, 0.2));
    methods.put("geometric(0.2)", rng -> rng.geometric(0.2));
    methods.put("negativeBinomial(r=3, p=0.2)", rng -> rng.negativeBinomial(3, 0.2));
    methods.put("poisson(7)", rng -> rng.poisson(7));
    methods.put("zipf(n=90, exponent=2)", rng -> rng.zipf(90, 2));
    methods.put("exp(mean=3)", rng -> rng.expMean(3));
    methods.put("exp(rate=3)", rng -> rng.expRate(3));
    methods.put("erlang(k=2, mean=3)", rng -> rng.erlang(2, 3));
    methods.put("hyperexp(mean=2, cv=3)", rng -> rng.hyperexp(2, 3));
    methods.put("gamma(shape=2.5, scale=3)", rng -> rng.gamma(2.5, 3));
    methods.put("beta(2, 3)", rng -> rng.beta(2, 3));
    methods.put("weibull(shape=2, scale=3)", rng -> rng.weibull(2, 3));
    methods.put("normal(mean=2, sd=3)", rng -> rng.normal(2, 3));
    methods.put("lognormal(mean=2, sd=3)", rng -> rng.lognormal(2, 3));
    methods.put("triangular(min=1, mode=2, max=6)", rng -> rng.triangular(1, 2, 6));
    methods.put("pareto(shape=2, scale=3)", rng -> rng.pareto(2, 3));
    methods.put("chiSquare(3)", rng -> rng.chiSquare(3));
    methods.put("student(3)", rng -> rng.student(3));
    methods.put("f(3, 8)", rng -> rng.f(3, 8));
    methods.put("sum(cycle(1, 2), exp(rate=1))", rng -> rng.draw("sum(cycle(1, 2), exp(rate=1))"));
    return methods;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void eachMethodDrawsWhatItsLawDraws(boolean inversion) {
    methods()
        .forEach(
            (text, method) -> {
              Rng rng = new StreamRng(Fit.stream("same", inversion));
              DoubleSupplier law = Fit.law(text).sampler(Fit.stream("same", inversion))::next;
              for (int i = 0; i < 200; i++) {
                assertWithMessage(text)
                    .that(method.applyAsDouble(rng))
                    .isWithin(1e-9)
                    .of(law.getAsDouble());
              }
            });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void choicesAndOwnLawsFit(boolean inversion) {
    Rng rng = new StreamRng(Fit.stream("own", inversion));
    int n = 20_000;
    Fit.check("bernoulli", () -> rng.bernoulli(0.3) ? 1 : 0, n, steps(0, 0.7, 1, 0.3));
    Fit.check("discrete", () -> rng.discrete(1, 0, 3), n, steps(0, 0.25, 2, 0.75));
    Fit.check("inverse", () -> rng.inverse(Math::sqrt), n, x -> x * x);
    Fit.check(
        "half normal",
        () -> rng.rejection(() -> rng.expMean(1), x -> Math.exp(x - x * x / 2), 1.65),
        n,
        x -> 2 * NormalDist.cdf01(x) - 1);
    Fit.check(
        "changing arguments",
        () -> rng.binomial(150, 0.4) + rng.binomial(7, 0.4),
        inversion ? 3000 : n,
        whole(new BinomialDist(157, 0.4)::cdf));
  }

  @Test
  void theSemicircleIsAcceptedWithProbabilityPiOverFour() {
    Rng rng = new StreamRng(Fit.stream("semicircle", false));
    int[] proposals = {0};
    DoubleUnaryOperator density =
        x -> {
          proposals[0]++;
          return 2 / Math.PI * Math.sqrt(1 - x * x);
        };
    Fit.check(
        "semicircle",
        () -> rng.rejection(density, -1, 1, 2 / Math.PI),
        40_000,
        x -> 0.5 + (x * Math.sqrt(1 - x * x) + Math.asin(x)) / Math.PI);
    assertThat(40_000.0 / proposals[0]).isWithin(0.006).of(Math.PI / 4);
  }

  @Test
  void aBoxMullerMethodGivesTheNormalLaw() {
    Rng rng = new StreamRng(Fit.stream("polar", false));
    DoubleSupplier normal =
        () -> Math.sqrt(2 * rng.expMean(1)) * Math.cos(2 * Math.PI * rng.uniform());
    Fit.check("Box-Muller", normal, 20_000, NormalDist::cdf01);
  }

  @Test
  void finiteLawsCanBeEnumerated() {
    enumerates(rng -> rng.bernoulli(0.3) ? 1 : 0, steps(0, 0.7, 1, 0.3));
    enumerates(rng -> rng.uniformInt(2, 3), steps(2, 0.5, 3, 0.5));
    enumerates(rng -> rng.pick(List.of(4, 1)), steps(4, 0.5, 1, 0.5));
    enumerates(rng -> rng.discrete(1, 3), steps(0, 0.25, 1, 0.75));
    enumerates(rng -> rng.binomial(5, 0.3), whole(new BinomialDist(5, 0.3)::cdf));
    enumerates(rng -> rng.zipf(100, 1.5), Fit.zipf(100, 1.5));
    enumerates(rng -> rng.draw("truncated(geometric(0.5), max=2)"), steps(1, 2.0 / 3, 2, 1.0 / 3));
    enumerates(
        rng -> rng.draw("sum(bernoulli(0.2), mixture(1, 3))"),
        steps(1, 0.4, 2, 0.1, 3, 0.4, 4, 0.1));
    enumerates(
        rng -> {
          List<Integer> items = Arrays.asList(0, 1, 2);
          rng.shuffle(items);
          return 3 * items.get(0) + items.get(1);
        },
        steps(1, 1 / 6.0, 2, 1 / 6.0, 3, 1 / 6.0, 5, 1 / 6.0, 6, 1 / 6.0, 7, 1 / 6.0));
    assertThrows(
        UnsupportedOperationException.class, () -> enumerates(rng -> rng.poisson(1), x -> 0));
    assertThrows(ModelFault.class, () -> enumerates(rng -> rng.draw("cycle(1, 2)"), x -> 0));
  }

  @Test
  void badArgumentsStopTheModel() {
    refused(rng -> rng.bernoulli(1.5), "p is 1.5, but it must be a probability");
    refused(rng -> rng.bernoulli(Double.NaN), "p is NaN");
    refused(rng -> rng.expMean(-1), "mean is -1");
    refused(rng -> rng.expRate(0), "rate is 0");
    refused(rng -> rng.uniform(2, 1), "max is 1");
    refused(rng -> rng.uniformInt(Integer.MAX_VALUE, Integer.MIN_VALUE), "must not be below");
    refused(rng -> rng.normal(0, -1), "sd is -1");
    refused(rng -> rng.discrete(1, -1, 1), "[1.0, -1.0, 1.0]");
    refused(rng -> rng.discrete(), "at least one above 0");
    refused(rng -> rng.pick(List.of()), "nothing to choose from");
    refused(rng -> rng.geometric(1e-18), "no int can hold");
    refused(rng -> rng.triangular(0, 5, 3), "mode, 5");
    refused(rng -> rng.draw("exp(1)"), "column 5");
    refused(rng -> rng.inverse(u -> Math.log(-u)), "gives NaN");
    refused(rng -> rng.rejection(x -> 2, 0, 1, 1), "raise the bound");
    refused(rng -> rng.rejection(x -> 0, 0, 1, 1), "kept none");
  }

  private static void refused(Consumer<Rng> call, String cause) {
    Rng rng = new StreamRng(Fit.stream("bad", false));
    assertThat(assertThrows(ModelFault.class, () -> call.accept(rng)))
        .hasMessageThat()
        .contains(cause);
  }

  private static void enumerates(ToDoubleFunction<Rng> draw, DoubleUnaryOperator cdf) {
    TreeMap<Double, Double> shares = new TreeMap<>();
    List<List<Integer>> paths = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < paths.size(); i++) {
      Walk walk = new Walk(paths.get(i), paths);
      shares.merge(draw.applyAsDouble(new StreamRng(walk)), walk.share, Double::sum);
    }
    double sum = 0;
    for (Map.Entry<Double, Double> outcome : shares.entrySet()) {
      sum += outcome.getValue();
      assertThat(sum).isWithin(1e-12).of(cdf.applyAsDouble(outcome.getKey()));
    }
    assertThat(sum).isWithin(1e-12).of(1);
  }

  /** Follows a path of choices, then takes the first branch and queues the others. */
  private static final class Walk extends Stream {
    private final List<Integer> path;
    private final List<List<Integer>> queue;
    private int depth;
    private double share = 1;

    Walk(List<Integer> path, List<List<Integer>> queue) {
      this.path = new ArrayList<>(path);
      this.queue = queue;
    }

    @Override
    public boolean enumerates() {
      return true;
    }

    @Override
    public long nextLong() {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean bernoulli(double p) {
      return choose(new double[] {p, 1 - p}) == 0;
    }

    @Override
    public int pick(int n) {
      return choose(Collections.nCopies(n, 1.0).stream().mapToDouble(one -> one).toArray());
    }

    @Override
    public int choose(double[] weights) {
      if (depth == path.size()) {
        for (int other = 1; other < weights.length; other++) {
          List<Integer> branch = new ArrayList<>(path);
          branch.add(other);
          queue.add(branch);
        }
        path.add(0);
      }
      int choice = path.get(depth++);
      share *= weights[choice] / Arrays.stream(weights).sum();
      return choice;
    }
  }
}
