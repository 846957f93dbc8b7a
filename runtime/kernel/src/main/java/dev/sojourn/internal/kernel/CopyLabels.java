package dev.sojourn.internal.kernel;

import dev.sojourn.internal.fault.BadInput;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The names that a model's method gives to the copies of one array. */
public final class CopyLabels {
  /** What would end a name in a flag, in a list or in a metric. */
  private static final Pattern UNFIT = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_>+-]+");

  private final ComponentPath array;
  private final Map<String, Integer> taken = new HashMap<>();

  public CopyLabels(ComponentPath array) {
    this.array = array;
  }

  /** The path of one copy, named by its label with _ for each run of unfit characters. */
  public ComponentPath at(int index, @Nullable String given) {
    String label = given == null ? "" : UNFIT.matcher(given.strip()).replaceAll("_");
    if (label.isEmpty() || label.equals("all")) {
      throw new BadInput(
          "the label of copy "
              + index
              + " of "
              + array.name()
              + " is "
              + (given == null ? "null" : '"' + given + '"')
              + ", but a label must not be empty, or be \"all\", which names the copies together; give that copy another");
    }
    Integer other = taken.putIfAbsent(label, index);
    if (other != null) {
      throw new BadInput(
          "copies "
              + other
              + " and "
              + index
              + " of "
              + array.name()
              + " both have the label \""
              + label
              + "\", but each needs its own; add what tells them apart, such as the index");
    }
    return array.at(index, label);
  }
}
