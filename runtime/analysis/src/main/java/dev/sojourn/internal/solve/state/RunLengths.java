package dev.sojourn.internal.solve.state;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.function.LongFunction;

/** A sequence of numbers in which each run of equal ones is kept once, with its length. */
final class RunLengths {
  private long[] values = new long[2];
  private int[] lengths = new int[2];
  private int size;

  static RunLengths take(StateCode in) {
    RunLengths runs = new RunLengths();
    for (int left = in.takeInt(); left > 0; left--) {
      runs.add(in.take(), in.takeInt());
    }
    return runs;
  }

  /** The numbers in rising order, for things whose order does not matter. */
  static RunLengths sorted(long[] numbers) {
    Arrays.sort(numbers);
    RunLengths runs = new RunLengths();
    for (long number : numbers) {
      runs.add(number, 1);
    }
    return runs;
  }

  void add(long value, int length) {
    if (size > 0 && values[size - 1] == value) {
      lengths[size - 1] += length;
    } else if (length > 0) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
        lengths = Arrays.copyOf(lengths, 2 * size);
      }
      values[size] = value;
      lengths[size++] = length;
    }
  }

  int size() {
    return size;
  }

  long value(int run) {
    return values[run];
  }

  int length(int run) {
    return lengths[run];
  }

  void put(StateCode out) {
    out.put(size);
    for (int run = 0; run < size; run++) {
      out.put(values[run]);
      out.put(lengths[run]);
    }
  }

  /** Such as "Voice*2 Data". */
  String text(LongFunction<String> name) {
    StringJoiner text = new StringJoiner(" ");
    for (int run = 0; run < size; run++) {
      text.add(name.apply(values[run]) + (lengths[run] > 1 ? "*" + lengths[run] : ""));
    }
    return text.toString();
  }
}
