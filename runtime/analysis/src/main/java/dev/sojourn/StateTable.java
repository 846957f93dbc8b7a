package dev.sojourn;

import java.util.List;
import java.util.SortedMap;

/**
 * The scheme of a finite model with any laws: for each state x, Active(x), C(α, x) and p(α, x, y).
 * The probability of a state is that of starting in it.
 *
 * <pre>
 * StateTable table = MultiplexerSimulator.experiment().states();
 * List&lt;StateTable.Active&gt; whenEmpty = table.active(0);
 * </pre>
 */
public interface StateTable extends StateLaw {
  /** The sources that run in a state. */
  List<Active> active(int number);

  /**
   * One member of Active(x).
   *
   * @param source its name
   * @param law the law of its residuals
   * @param count how many run side by side, as the services of one station do
   * @param speed C(α, x)
   * @param jumps p(α, x, y) by the number of y; empty while the source is frozen
   */
  record Active(
      String source, String law, int count, double speed, SortedMap<Integer, Double> jumps) {}
}
