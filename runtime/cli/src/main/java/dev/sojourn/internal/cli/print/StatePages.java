package dev.sojourn.internal.cli.print;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** Prints rows about states a page at a time, so that millions of them need little memory. */
public final class StatePages {
  private static final int PAGE = 10_000;

  private StatePages() {}

  /** Such as "11 states". */
  public static String count(int states) {
    return states + (states == 1 ? " state" : " states");
  }

  /** Has {@code rows} add those of each state in turn. */
  public static void print(
      int states, List<String> heads, ObjIntConsumer<TextTable> rows, Writer out)
      throws IOException {
    for (int first = 0; first < states; first += PAGE) {
      TextTable page = new TextTable(heads.size(), heads);
      for (int state = first; state < Math.min(states, first + PAGE); state++) {
        rows.accept(page, state);
      }
      out.write('\n');
      page.print(out);
    }
  }
}
