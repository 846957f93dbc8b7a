package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.replicate.Responses;
import dev.sojourn.internal.fault.BadInput;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Keeps every replication that the methods have asked for, and counts them against the budget. What
 * it holds depends only on what was asked, so a search that is replayed takes the same path.
 */
final class Sampling {
  /** A design is unstable if it drifts in all but one of so many runs. */
  private static final int RUNS_TO_JUDGE = 10;

  private record Key(SeedSet seeds, Design design) {}

  private static final class Entry {
    final Evidence evidence = new Evidence();
    long fingerprint;
    boolean alike = true;
    int drifts;
  }

  final DesignSpace space;
  final Criteria criteria;
  final Progress progress;
  private final Oracle oracle;
  private final Map<Key, Entry> entries = new LinkedHashMap<>();
  private final Map<Design, Entry> certain = new HashMap<>();
  private final Map<Design, Setback> setbacks = new LinkedHashMap<>();
  private final Set<Design> tried = new HashSet<>();
  private long allowed = Long.MAX_VALUE;
  private long runs;
  private long events;
  private boolean halted;

  Sampling(DesignSpace space, Criteria criteria, Oracle oracle, Progress progress) {
    this.space = space;
    this.criteria = criteria;
    this.oracle = oracle;
    this.progress = progress;
  }

  /** Sets the most replications that may have been run in all. */
  void allow(long most) {
    allowed = most;
  }

  long allowed() {
    return allowed;
  }

  long runs() {
    return runs;
  }

  long events() {
    return events;
  }

  int designs() {
    return tried.size();
  }

  /** Whether anything that was asked for has been left undone. */
  boolean hasHalted() {
    return halted;
  }

  Map<Design, Setback> setbacks() {
    return setbacks;
  }

  boolean isOut(Design design) {
    return setbacks.containsKey(design);
  }

  /** The designs that have been asked about on a set of seeds. */
  List<Design> seen(SeedSet seeds) {
    return entries.keySet().stream().filter(key -> key.seeds == seeds).map(Key::design).toList();
  }

  Evidence evidence(SeedSet seeds, Design design) {
    return entry(seeds, design).evidence;
  }

  /** How a design looks after so many replications, or after fewer if it has no more. */
  Merit merit(SeedSet seeds, Design design, int count) {
    Evidence evidence = evidence(seeds, design);
    return isOut(design) ? Merit.WORST : criteria.merit(column -> evidence.mean(column, count));
  }

  /** Notes the best design so far. */
  void lead(SeedSet seeds, Design design, int count) {
    Merit merit = merit(seeds, design, count);
    if (merit.isFinite()) {
      progress.lead(
          runs, space.settings(design), criteria.stated(merit.cost()), merit.isFeasible());
    }
  }

  void reject(Design design, RuntimeException failure) {
    setbacks.putIfAbsent(design, new Setback(String.valueOf(failure.getMessage()), failure));
  }

  /**
   * Brings each design up to so many replications, unless it drops out on the way.
   *
   * @throws Halt after keeping what could be had
   */
  void observe(SeedSet seeds, Collection<Design> designs, int count) {
    if (oracle.runsToTrust() > 0) {
      fill(seeds, designs, oracle.runsToTrust());
    }
    fill(seeds, designs, count);
  }

  private void fill(SeedSet seeds, Collection<Design> designs, int count) {
    List<Oracle.Query> queries = queries(seeds, designs, count);
    boolean cut = queries.size() > allowed - runs;
    List<Oracle.Query> asked =
        cut ? queries.subList(0, (int) Math.max(0, allowed - runs)) : queries;
    Map<Oracle.Query, Oracle.Answer> answers = new HashMap<>();
    if (!asked.isEmpty() && !Thread.currentThread().isInterrupted()) {
      oracle.answer(
          asked,
          (query, answer) -> {
            answers.put(query, answer);
            progress.ran(runs + answers.size());
          });
    }
    for (Oracle.Query query : asked) {
      Oracle.Answer answer = answers.get(query);
      Entry entry = entry(seeds, query.design());
      if (answer != null
          && !isOut(query.design())
          && entry.evidence.size() == query.replication()) {
        take(query.design(), entry, answer);
      }
    }
    if (cut || Thread.currentThread().isInterrupted()) {
      halted = true;
      throw new Halt();
    }
  }

  /** By replication and then by design, so that a budget that ends among them treats all alike. */
  private List<Oracle.Query> queries(SeedSet seeds, Collection<Design> designs, int count) {
    List<Oracle.Query> queries = new ArrayList<>();
    for (Design design : new LinkedHashSet<>(designs)) {
      Evidence evidence = evidence(seeds, design);
      for (int r = evidence.size(); r < count && !evidence.isCertain() && !isOut(design); r++) {
        queries.add(new Oracle.Query(seeds, design, r));
      }
    }
    queries.sort(Comparator.comparingInt(Oracle.Query::replication));
    return queries;
  }

  private void take(Design design, Entry entry, Oracle.Answer answer) {
    runs++;
    tried.add(design);
    Responses responses = answer.responses();
    if (responses == null) {
      reject(design, Objects.requireNonNull(answer.failure()));
      return;
    }
    events += responses.events();
    if (responses.overflowed()) {
      setbacks.put(design, new Setback(responses.growth(), null));
      return;
    }
    double[] row = criteria.row(space, design, responses.sums());
    for (int column = 0; column < criteria.columns(); column++) {
      if (Double.isInfinite(row[2 * column])) {
        reject(design, new BadInput(criteria.name(column) + " is infinite"));
        return;
      }
    }
    entry.evidence.add(row);
    entry.evidence.events += responses.events();
    int size = entry.evidence.size();
    entry.alike &= size == 1 || entry.fingerprint == responses.fingerprint();
    entry.fingerprint = responses.fingerprint();
    if (entry.alike && size == oracle.runsToTrust()) {
      entry.evidence.trust();
      certain.put(design, entry);
    }
    if (size <= RUNS_TO_JUDGE
        && !responses.growth().isEmpty()
        && ++entry.drifts == RUNS_TO_JUDGE - 1) {
      setbacks.put(design, new Setback(responses.growth(), null));
    }
  }

  private Entry entry(SeedSet seeds, Design design) {
    Entry known = certain.get(design);
    return known != null
        ? known
        : entries.computeIfAbsent(new Key(seeds, design), key -> new Entry());
  }
}
