package dev.sojourn.internal.bind;

import dev.sojourn.Tally;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.meter.Series;
import org.jspecify.annotations.Nullable;

/** The series behind a tally field. */
public final class SeriesTally extends Series implements Tally {
  SeriesTally(String name) {
    super(name);
  }

  public static Tally of(ComponentPath path) {
    return path.kernel().measure(new SeriesTally(path.name()));
  }

  public static void fill(ComponentPath path, @Nullable Tally @Nullable [] array) {
    Fields.fill(path, array, SeriesTally::of);
  }

  @Override
  public void add(double value) {
    if (!(Math.abs(value) < Double.POSITIVE_INFINITY)) {
      throw new ModelFault(
          name()
              + ".add was given "
              + Words.number(value)
              + ", which would spoil its mean; add"
              + " only finite values");
    }
    record(value);
  }
}
