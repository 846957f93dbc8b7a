package dev.sojourn.internal.random;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PhasesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exp(rate=2)                                                  | 1 | 0.5 | 0.25
          erlang(k=3, mean=6)                                          | 3 | 6   | 12
          gamma(shape=2, scale=3)                                      | 2 | 6   | 18
          hyperexp(mean=3, cv=2)                                       | 2 | 3   | 36
          hyperexp(means=[1, 2, 5], weights=[2, 1, 1])                 | 3 | 2.25 | 10.4375
          scale(erlang(k=2, mean=2), by=3)                             | 2 | 6   | 18
          sum(hyperexp(mean=3, cv=2), hyperexp(mean=1, cv=3), exp(mean=2)) | 5 | 6 | 49
          mixture(erlang(k=2, mean=2), exp(mean=4))                    | 3 | 3   | 10
          """)
  void hasTheMomentsOfItsLaw(String text, int size, double mean, double variance) {
    Phases phases = Fit.law(text).phases().orElseThrow();
    assertThat(phases.size()).isEqualTo(size);
    double[] first = new double[size];
    double[] second = new double[size];
    double total = 0;
    double totalSquare = 0;
    for (int i = size - 1; i >= 0; i--) {
      double onward = phases.exit(i);
      first[i] = 1 / phases.rate(i);
      for (int j = i + 1; j < size; j++) {
        onward += phases.next(i, j);
        first[i] += phases.next(i, j) * first[j];
        second[i] += phases.next(i, j) * second[j];
      }
      second[i] += 2 * first[i] / phases.rate(i);
      assertThat(onward).isWithin(1e-12).of(1);
      total += phases.initial(i) * first[i];
      totalSquare += phases.initial(i) * second[i];
    }
    assertThat(total).isWithin(1e-9).of(mean);
    assertThat(totalSquare - total * total).isWithin(1e-9).of(variance);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "const(value=1)",
        "gamma(shape=1.5, scale=1)",
        "shift(exp(rate=1), by=1)",
        "sum(exp(rate=1), 1)",
        "mixture(1, exp(rate=1))",
        "truncated(exp(rate=1), max=2)"
      })
  void otherLawsHaveNone(String text) {
    assertThat(Fit.law(text).phases()).isEmpty();
  }
}
