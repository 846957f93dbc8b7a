package dev.sojourn.internal.solve;

import dev.sojourn.Tally;
import dev.sojourn.internal.kernel.ClassMeters;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Probe;
import dev.sojourn.internal.kernel.SourceClock;
import dev.sojourn.internal.meter.Meter;
import dev.sojourn.internal.meter.Series;
import dev.sojourn.internal.solve.explore.Explorer;
import dev.sojourn.internal.solve.explore.TransitionListener;
import dev.sojourn.internal.solve.state.Activity;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The metrics under a law. They come from the simulator's own meters, so their definitions cannot
 * drift apart: each move is made once more, and what it adds to a meter is weighed by its flow.
 */
final class Rewards implements TransitionListener {
  private final Explorer explorer;
  private final Kernel kernel;
  private final Cohorts cohorts;
  private final List<Account> accounts = new ArrayList<>();
  private final List<Account> timed = new ArrayList<>();
  private final List<Account> finals = new ArrayList<>();
  private final int[] counted;
  private double probability;

  Rewards(Explorer explorer, double[] law) {
    this.explorer = explorer;
    kernel = explorer.replication().kernel();
    Set<String> tallies = new HashSet<>();
    for (Object piece : Probe.metered(kernel)) {
      if (piece instanceof Tally && piece instanceof Series series) {
        tallies.add(series.name());
      }
    }
    List<Meter> meters = explorer.replication().meters();
    cohorts = new Cohorts(explorer.model(), meters);
    List<Integer> byMove = new ArrayList<>();
    for (Meter meter : meters) {
      Account account = new Account(meter, tallies.contains(meter.name()));
      switch (meter.kind()) {
        case FINAL -> finals.add(account);
        case TIME_AVERAGE -> timed.add(account);
        default -> byMove.add(accounts.size());
      }
      accounts.add(account);
    }
    counted = byMove.stream().mapToInt(Integer::intValue).toArray();
    if (explorer.blueprint().hasEndHandlers()) {
      finals.forEach(account -> account.creditValue(1, Double.NaN));
      finals.clear();
    }
    for (int state = 0; state < law.length; state++) {
      probability = law[state];
      if (probability > 0) {
        explorer.expand(state, this);
      }
    }
  }

  @Override
  public void entered() {
    timed.forEach(Account::mark);
    Probe.setClock(kernel, 1);
    timed.forEach(account -> account.credit(probability));
    Probe.setClock(kernel, 0);
    cohorts.recurs();
    int[] sizes = cohorts.count();
    for (int meter : counted) {
      accounts.get(meter).enter(probability, sizes[meter]);
    }
    finals.removeIf(account -> !readFinal(account));
  }

  /** A metric that looks beyond the state, or fails in a state it never expected, has no value. */
  private boolean readFinal(Account account) {
    double[] value = {Double.NaN};
    try {
      if (explorer
          .hiddenReads()
          .looksDuring(() -> value[0] = account.meter.numerator().getAsDouble())) {
        value[0] = Double.NaN;
      }
    } catch (RuntimeException e) {
      value[0] = Double.NaN;
    }
    account.creditValue(probability, value[0]);
    return !Double.isNaN(value[0]);
  }

  @Override
  public void beforeFiring() {
    for (int meter : counted) {
      accounts.get(meter).mark();
    }
  }

  @Override
  public void moved(Activity by, int to, double rate, boolean fired) {
    if (fired) {
      double flow = probability * rate;
      int[] staying = cohorts.count();
      for (int meter : counted) {
        Account account = accounts.get(meter);
        account.leave(flow, staying[meter], account.credit(flow));
      }
    }
  }

  /**
   * Every metric; NaN where it cannot be derived.
   *
   * @param steady whether the law is stationary, as Little's law needs
   * @param span the time over which counts are expected; NaN for none
   */
  Map<String, Double> metrics(boolean steady, double span) {
    Set<String> limited = limitedCounts();
    Map<String, Double> metrics = new LinkedHashMap<>();
    for (int i = 0; i < accounts.size(); i++) {
      Account account = accounts.get(i);
      String name = account.meter.name();
      double value =
          switch (account.meter.kind()) {
            case COUNT -> limited.contains(name) ? Double.NaN : account.total() * span;
            case RATE, FINAL -> account.total();
            case PROPORTION, TIME_AVERAGE -> account.ratio();
            case MEAN -> mean(i, steady);
          };
      // A chain has no end at which to count who is left.
      if (!ClassMeters.isUnfinished(name)) {
        metrics.put(name, Double.isFinite(value) ? value : Double.NaN);
      }
    }
    return metrics;
  }

  private double mean(int meter, boolean steady) {
    Account account = accounts.get(meter);
    if (account.isTally()) {
      return explorer.hiddenReads().spoils(account.meter.name()) ? Double.NaN : account.ratio();
    }
    return steady && cohorts.has(meter) ? account.meanTime(cohorts.isFair(meter)) : Double.NaN;
  }

  /** A source with a limit fires on the way to the steady state, and never in it. */
  private Set<String> limitedCounts() {
    Set<String> names = new HashSet<>();
    for (Clock clock : kernel.clocks()) {
      if (clock instanceof SourceClock source && source.limit() < Long.MAX_VALUE) {
        names.add(source.path().nameOf("count"));
        names.add(source.name().replaceFirst("\\[[^]]*]$", "") + ".count");
      }
    }
    return names;
  }
}
