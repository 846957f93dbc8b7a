package dev.sojourn.internal.random;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.input.Input;
import dev.sojourn.internal.input.TraceRows;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LawsTest {
  private static final double NONE = Double.NaN;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ``                                       |  1 | expected a name or a number
          exp(rate=1                               | 11 | expected "," or ")", but the text ends
          exp(rate=1))                             | 12 | expected the end of the text
          exp(rate=)                               | 10 | expected a name or a number
          expp(rate=1)                             |  1 | did you mean "exp"?
          exponential(rate=1)                      |  1 | did you mean "exp"?
          rayleigh(scale=1)                        |  1 | choose from bernoulli, beta
          exp                                      |  1 | exp needs rate or mean; write it like
          exp(2)                                   |  5 | exp cannot tell what "2" is
          exp(raet=2)                              |  5 | did you mean "rate"?
          exp(rate=1, mean=1)                      | 13 | rate or mean, not both
          exp(rate=1, rate=2)                      | 13 | given twice
          exp(rate=-1)                             |  5 | rate is -1, but it must be a finite number above 0
          exp(rate=1e999)                          |  5 | rate is Infinity
          exp(rate=1e-320)                         |  1 | too extreme
          exp(rate=0,5)                            | 12 | cannot tell what "5" is
          exp(rate=1/3)                            |  5 | no units or arithmetic
          exp(rate=lamda)                          |  5 | did you mean "lambda"?
          exp(rate=exp(rate=1))                    |  5 | must be a number or a parameter
          uniform(min=3, max=1)                    | 16 | max is 1, but it must not be below its min, 3
          uniformInt(min=1, max=2.5)               | 19 | must be a whole number
          erlang(k=1.5, mean=lambda)               |  8 | must be a whole number
          erlang(k=2, rate=1)                      | 13 | choose from k, mean, stageRate
          geometric(p=0)                           | 11 | above 0 and at most 1
          lognormal(mean=1, sigma=1)               | 19 | mean or sigma, not both
          triangular(min=0, mode=5, max=3)         | 27 | must not be below its mode
          pareto(shape=1, mean=2)                  |  8 | only when the shape is above 1
          hyperexp(mean=1, cv=0.5)                 | 18 | 1 or more
          discrete(1, 2, weights=[1])              | 16 | one weight for each value, so 2, but has 1
          discrete(1, 2, weights=[0, 0])           | 16 | all 0
          discrete(1, 2, weights=[1, -1])          | 28 | weight is -1
          sequence()                               |  1 | sequence needs values
          empirical(file='a.csv)                   | 16 | never closed
          sum(exp(rate=lambda), exp(mean=0))       | 27 | mean is 0
          truncated(exp(rate=1))                   |  1 | needs min or max
          truncated(uniform(0, 1), min=2)          | 26 | no values between 2 and Infinity
          truncated(poisson(2), min=1.2, max=1.8)  | 23 | no values between 1.2 and 1.8
          truncated(sum(1, exp(rate=1)), min=50)   | 32 | under 1 value in 1000
          """)
  void refusesWithTheColumnAndTheCause(String text, int column, String cause) {
    BadInput bad = assertThrows(BadInput.class, () -> Laws.check(text, Set.of("lambda")));
    assertThat(bad).hasMessageThat().startsWith('"' + text + "\", column " + column + ": ");
    assertThat(bad).hasMessageThat().contains(cause);
  }

  @Test
  void takesParametersByNameAndSaysWhichOneIsBad() {
    Function<String, OptionalDouble> params =
        name -> name.equals("line.mu") ? OptionalDouble.of(-4) : OptionalDouble.empty();
    assertThat(Laws.parse(" normal ( sd = 1_000, mean = line.mu ) ", params).text())
        .isEqualTo("normal(mean=-4, sd=1000)");
    assertThat(Laws.parse("line.mu", params).text()).isEqualTo("const(value=-4)");
    assertThat(assertThrows(BadInput.class, () -> Laws.parse("exp(rate=line.mu)", params)))
        .hasMessageThat()
        .contains("-4 (from \"line.mu\")");
  }

  @Test
  void checkGivesALawOnlyWhenItNeedsNoParameterOrFile() {
    assertThat(Laws.check("shift(exp(rate=mu), by=1)", Set.of("mu"))).isEmpty();
    assertThat(Laws.check("empirical(file='absent.csv', column=2)", Set.of())).isEmpty();
    Law normal = Laws.check("normal(mean=7.7, sd=5.9)", Set.of("mu")).orElseThrow();
    assertThat(normal.negativeShare()).isWithin(0.0005).of(0.096);
  }

  @Test
  void everyTemplateIsCanonical() {
    assertThat(Laws.templates()).hasSize(Laws.families().size());
    Laws.templates().forEach(text -> assertThat(Fit.law(text).text()).isEqualTo(text));
  }

  @Test
  void aRateOrAMeanDeterminesSomeFamilies() {
    for (String name : Family.BY_MEAN) {
      Law law = Laws.family(name, NONE, 1);
      assertThat(law.mean()).isEqualTo(1);
      assertThat(Fit.law(law.text()).mean()).isEqualTo(1);
    }
    for (String name : List.of("exp", "const", "geometric")) {
      assertThat(Laws.family(name, 0.25, NONE).mean()).isEqualTo(4);
    }
    refused("exp", 1, 1, "remove one");
    refused("exp", NONE, NONE, "needs a rate or a mean");
    refused("exp", 0, NONE, "rate is 0");
    refused("geometric", NONE, 0.5, "1 or more");
    refused("normal", NONE, 1, "write it like normal(mean=5, sd=1)");
    refused("poisson", 2, NONE, "write dist = \"exp\", rate = 2");
    refused("cnst", NONE, 1, "did you mean \"const\"?");
  }

  @Test
  void nestingStopsAt32() {
    assertThat(Fit.law(nested(32)).mean()).isEqualTo(32);
    for (String text : List.of(nested(33), nested(20_000), "[".repeat(100_000))) {
      assertThat(assertThrows(BadInput.class, () -> Fit.law(text)))
          .hasMessageThat()
          .contains("nested over 32 deep");
    }
    assertThat(assertThrows(BadInput.class, () -> Fit.law("1".repeat(2_000_000))))
        .hasMessageThat()
        .contains("over 1 MB");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sequence(0, 2, 1)                         | 0 2 1
          scale(sequence(0, 2, 1), by=2)            | 0 4 2
          sum(sequence(1, 2, 3), cycle(10, 20))     | 11 22 13
          truncated(sequence(5, -1, 0, 9), min=0)   | 5 0 9
          mixture(sequence(4, 2), 7, weights=[1, 0]) | 4 2
          """)
  void aSequenceGivesItsValuesInOrderAndEnds(String text, String expected) {
    Law law = Fit.law(text);
    assertThat(law.ends()).isTrue();
    for (int round = 0; round < 2; round++) {
      Sampler sampler = law.sampler(Fit.stream("s", false));
      StringJoiner seen = new StringJoiner(" ");
      while (!sampler.ended()) {
        seen.add(Words.number(sampler.next()));
      }
      assertThat(seen.toString()).isEqualTo(expected);
      assertThrows(ModelFault.class, sampler::next);
    }
  }

  @Test
  void aSumEstimatesItsNegativeShare() {
    assertThat(Fit.law("sum(exp(rate=1), 2)").negativeShare()).isEqualTo(0);
    assertThat(Fit.law("sum(uniform(-1, 0), uniform(0, 1))").negativeShare())
        .isWithin(0.012)
        .of(0.5);
  }

  @Test
  void takesAnEmpiricalLawFromItsInput() {
    Input input =
        new Input() {
          @Override
          public double[] numbers(String file, String column) {
            return new double[] {0.5, 4, 4, 1};
          }

          @Override
          public TraceRows trace(TraceColumns columns, Consumer<String> warnings) {
            throw new AssertionError();
          }
        };
    Law law = Laws.parse("empirical(file='a.csv')", name -> OptionalDouble.empty(), input);
    for (boolean inversion : List.of(false, true)) {
      Sampler sampler = law.sampler(Fit.stream("file", inversion));
      Fit.check("file", sampler::next, 10_000, Fit.steps(0.5, 0.25, 1, 0.25, 4, 0.5));
    }
    assertThat(assertThrows(BadInput.class, () -> Fit.law("empirical(file='a.csv')")))
        .hasMessageThat()
        .contains("sojourn-runtime");
  }

  private static String nested(int depth) {
    return "shift(".repeat(depth) + "0" + ", by=1)".repeat(depth);
  }

  private static void refused(String name, double rate, double mean, String cause) {
    assertThat(assertThrows(BadInput.class, () -> Laws.family(name, rate, mean)))
        .hasMessageThat()
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "exp(rate=1) | Infinity",
        "pareto(shape=2.5, mean=1) | 2.5",
        "f(df1=3, df2=7) | 3.5",
        "student(df=3) | 3",
        "shift(pareto(shape=1.5, scale=1), by=-1) | 1.5",
        "sum(exp(rate=1), pareto(shape=3, scale=1)) | 3",
        "truncated(pareto(shape=1.5, scale=1), min=2) | 1.5",
        "truncated(pareto(shape=1.5, scale=1), max=50) | Infinity"
      })
  void aLawKnowsWhichOfItsMomentsExist(String text, double index) {
    assertThat(Laws.check(text, Set.of()).orElseThrow().tailIndex()).isEqualTo(index);
  }
}
