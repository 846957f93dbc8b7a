package dev.sojourn.internal.kernel;

import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Metered;
import dev.sojourn.internal.meter.Series;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is measured of one entity class: the lifetimes of those that exit, and who is left. */
public final class ClassMeters implements Metered {
  private static final String UNFINISHED = ".unfinished";
  private static final String ABORTED = ".aborted";

  final List<Cohort> cohorts = new ArrayList<>(1);
  final Class<?> type;
  private final Kernel kernel;
  private final String name;
  private final Series lifetimes;
  private @Nullable Aborted aborted;

  ClassMeters(Kernel kernel, String name, Class<?> type) {
    this.type = type;
    this.kernel = kernel;
    this.name = name;
    lifetimes = kernel.measure(new Series(name + ".lifetime"));
  }

  /** Whether a name, or a pattern, is that of a count of entities left at the end. */
  public static boolean isUnfinished(String metric) {
    return metric.endsWith(UNFINISHED);
  }

  public String name() {
    return name;
  }

  public Series lifetimes() {
    return lifetimes;
  }

  public long inside() {
    long inside = 0;
    for (Cohort cohort : cohorts) {
      inside += cohort.inside;
    }
    return inside;
  }

  /** The sum of the ages of those inside. */
  public double age() {
    double age = 0;
    for (Cohort cohort : cohorts) {
      age += cohort.inside == 0 ? 0 : (double) cohort.inside * kernel.now() - cohort.createdAt;
    }
    return age;
  }

  /** Lists the count of those aborted from the start, if a name or a pattern asks for it. */
  public void expect(String metric) {
    if (metric.endsWith(ABORTED)) {
      listAborted();
    }
  }

  /** A model with processes lists the count from the start, and any other once it aborts. */
  Aborted listAborted() {
    if (aborted == null) {
      aborted = kernel.measure(new Aborted());
      kernel.announce();
    }
    return aborted;
  }

  void countAborted() {
    listAborted().count++;
  }

  final class Aborted implements Metered {
    private long count;

    @Override
    public void addMeters(List<Meter> meters) {
      meters.add(Meter.count(name + ABORTED, () -> (double) count));
    }
  }

  @Override
  public void addMeters(List<Meter> meters) {
    meters.add(Meter.result(name + UNFINISHED, () -> (double) inside()));
  }
}
