package dev.sojourn;

import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The states that a finite model can reach, numbered from 0, each with a probability.
 *
 * <pre>
 * StateLaw law = MultiplexerSimulator.experiment().solve().point().law();
 * double full = law.probability(state -&gt; state.get("link").equals("10"));
 * </pre>
 */
public interface StateLaw {
  /** The number of states. */
  int size();

  /** The components of a state by name: the value of each variable, the size of each station. */
  Map<String, String> state(int number);

  /** The probability of one state. */
  double probability(int number);

  /** The probability of all the states that pass a test. */
  default double probability(Predicate<Map<String, String>> event) {
    return IntStream.range(0, size())
        .filter(number -> event.test(state(number)))
        .mapToDouble(this::probability)
        .sum();
  }
}
