package dev.sojourn.internal.bind;

import dev.sojourn.Tally;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Site;
import dev.sojourn.internal.meter.Series;
import org.jspecify.annotations.Nullable;

/** The series behind a tally field. */
public final class SeriesTally extends Series implements Tally {
  private SeriesTally(Site site) {
    super(site.name());
  }

  public static Tally of(Site site) {
    return site.kernel().measure(new SeriesTally(site));
  }

  public static void fill(Site site, @Nullable Tally @Nullable [] array) {
    Fields.fill(site, array, SeriesTally::of);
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
