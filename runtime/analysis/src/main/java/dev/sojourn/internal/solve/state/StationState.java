package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Probe;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.station.Contents;
import dev.sojourn.internal.station.Contents.Position;
import dev.sojourn.internal.station.Contents.Status;
import dev.sojourn.internal.station.Node;
import dev.sojourn.internal.station.QueueRules;
import dev.sojourn.internal.station.StationNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A station, as runs of equal {@link EntityState}s. The order of the services is kept only where a
 * preemption could tell it, so processor sharing is a count for each kind and phase. A plain line
 * of one kind is lengthened or shortened in place, so that a long one costs no more than a short
 * one.
 */
final class StationState implements StateComponent, Occupancy {
  final Contents<?> contents;
  final Kinds kinds;
  private final StationNode<?> station;
  private final StationLimits limits;
  private final int declaredServers;
  private final boolean markov;
  private final boolean keepsOrder;
  private final @Nullable Delay patience;
  private final Map<Integer, Delay> services = new HashMap<>();

  /** The state last restored. */
  private List<Run> runs = List.of();

  private record Run(EntityState each, int length) {}

  StationState(StationNode<?> station, Kinds kinds, boolean markov) {
    this.station = station;
    this.kinds = kinds;
    this.markov = markov;
    contents = new Contents<>(station);
    declaredServers = station.servers();
    QueueRules rules = contents.rules();
    limits = new StationLimits(station, rules, markov);
    keepsOrder =
        station.policy().shares() ? rules.fate() == QueueRules.Fate.DROP : rules.preempts();
    Clock deadlines = contents.patience();
    patience = deadlines == null ? null : Delay.of(deadlines.name(), rules.patienceLaw(), markov);
  }

  private Delay service(int kind) {
    Delay delay = services.get(kind);
    if (delay == null) {
      AbstractEntity sample = kinds.get(kind).sample();
      Law law = contents.lawOf(sample);
      boolean isCommon = Objects.equals(law, station.law());
      String own = station.path().nameOf(sample.getClass().getSimpleName());
      delay = Delay.of(isCommon ? station.name() : own, law, markov);
      services.put(kind, delay);
    }
    return delay;
  }

  private Delay delay(int kind, Status status) {
    return status == Status.WAITING ? Objects.requireNonNull(patience) : service(kind);
  }

  @Override
  public boolean isImmediate(Clock clock) {
    // Asking also vets the law of a service that happened to take no time, and is never saved.
    AbstractEntity served = clock == station ? station.subject() : null;
    if (served != null) {
      return service(kinds.of(served).number()).isImmediate();
    }
    return clock == contents.patience() && patience != null && patience.isImmediate();
  }

  @Override
  public void save(StateCode out, Markers markers) {
    int known = known();
    List<EntityState> begun = new ArrayList<>();
    List<Run> line = new ArrayList<>();
    if (known > 0) {
      line.add(new Run(runs.get(runs.size() - 1).each(), known));
    }
    for (Position position : contents.positions(known)) {
      EntityState each = stateOf(position, markers);
      if (position.status() == Status.WAITING) {
        append(line, each);
      } else {
        begun.add(each);
      }
    }
    boolean isInPlace = line.size() == 1 && contents.hasPlainLine();
    limits.requireBounded(station.size() - (isInPlace ? line.get(0).length() : 0));
    if (!keepsOrder) {
      begun.sort(EntityState.CANONICAL);
    }
    List<Run> all = new ArrayList<>();
    begun.forEach(each -> append(all, each));
    all.addAll(line);
    out.put(contents.servers());
    for (Run run : all) {
      out.put(run.length());
      run.each().put(out);
    }
    out.put(0);
  }

  private static void append(List<Run> runs, EntityState each) {
    int last = runs.size() - 1;
    if (last >= 0 && runs.get(last).each().equals(each)) {
      runs.set(last, new Run(each, runs.get(last).length() + 1));
    } else {
      runs.add(new Run(each, 1));
    }
  }

  /** How many at the head of the line are left of a line of one run that was last restored. */
  private int known() {
    int first = firstInLine(runs);
    return first == runs.size() - 1 ? contents.waitingSince(Markers.PAST) : 0;
  }

  private static int firstInLine(List<Run> runs) {
    int first = 0;
    while (first < runs.size() && runs.get(first).each().status() != Status.WAITING) {
      first++;
    }
    return first;
  }

  private EntityState stateOf(Position position, Markers markers) {
    int kind = kinds.of(position.entity()).number();
    Status status = position.status();
    int phase =
        status == Status.WAITING && position.residual() == Clock.NEVER
            ? EntityState.PATIENT
            : markers.phase(delay(kind, status), position.residual());
    // Adding 0 turns -0.0 into 0.0, which a record would tell apart.
    return new EntityState(kind, status, isOrdered(status) ? position.order() + 0.0 : 0, phase);
  }

  private boolean isOrdered(Status status) {
    return keepsOrder || status == Status.WAITING;
  }

  @Override
  public void restore(StateCode in, Timing timing) {
    int servers = in.takeInt();
    List<Run> wanted = new ArrayList<>(2);
    for (int length = in.takeInt(); length > 0; length = in.takeInt()) {
      wanted.add(new Run(EntityState.take(in), length));
    }
    int first = firstInLine(wanted);
    int known = first < wanted.size() && timing.past() == Markers.PAST ? known() : 0;
    boolean isAlike =
        known > 0 && wanted.get(first).each().equals(runs.get(runs.size() - 1).each());
    int kept = isAlike ? Math.min(known, wanted.get(first).length()) : 0;
    List<Position> positions = new ArrayList<>();
    for (int run = 0; run < wanted.size(); run++) {
      EntityState each = wanted.get(run).each();
      for (int i = run == first ? kept : 0; i < wanted.get(run).length(); i++) {
        double residual =
            each.isActive()
                ? timing.residual(delay(each.kind(), each.status()), each.phase())
                : Clock.NEVER;
        AbstractEntity entity = kinds.make(kinds.get(each.kind()), timing);
        positions.add(new Position(entity, each.status(), each.order(), residual, timing.past()));
      }
    }
    runs = wanted;
    contents.restore(servers, kept, positions);
  }

  @Override
  public void activities(List<Activity> active) {
    for (Run run : runs) {
      EntityState each = run.each();
      if (!each.isActive()) {
        continue;
      }
      Delay delay = delay(each.kind(), each.status());
      Clock clock =
          each.status() == Status.WAITING ? Objects.requireNonNull(contents.patience()) : station;
      String name = kinds.size() == 1 ? clock.name() : clock.path().nameOf(nameOf(each));
      double speed =
          switch (each.status()) {
            case SERVED -> contents.speed();
            case PAUSED -> 0;
            case WAITING -> 1;
          };
      // Whichever of a run ends, the same run is left; but it matters which one changes phase.
      int together = isOrdered(each.status()) && delay.hasPhases() ? 1 : run.length();
      for (int i = 0; i < run.length(); i += together) {
        active.add(new Activity(clock, name, delay, each.phase(), speed, together));
      }
    }
  }

  @Override
  public void count(Census census) {
    int known = known();
    if (known > 0) {
      Kind kind = kinds.get(runs.get(runs.size() - 1).each().kind());
      census.add(station, kind, known, true, true, true);
    }
    for (Position position : contents.positions(known)) {
      count(census, position.entity(), position.arrivedAt(), position.status() == Status.WAITING);
    }
  }

  void count(Census census, AbstractEntity entity, double arrivedAt, boolean awaiting) {
    boolean existed = Probe.createdAt(entity) == Markers.PAST;
    census.add(station, kinds.of(entity), 1, awaiting, arrivedAt == Markers.PAST, existed);
  }

  @Override
  public Node<?> node() {
    return station;
  }

  @Override
  public List<String> owners(Kind kind) {
    return contents.owners(kind.sample());
  }

  @Override
  public boolean isFair() {
    return station.policy().isFair() && !contents.isBlocked();
  }

  @Override
  public void label(Map<String, String> parts) {
    parts.put(station.name(), Integer.toString(station.size()));
    String who = who();
    if (!who.isEmpty()) {
      parts.put(station.path().nameOf("holds"), "[" + who + "]");
    }
    if (contents.servers() != declaredServers) {
      parts.put(station.path().nameOf("servers"), Integer.toString(contents.servers()));
    }
  }

  /** Who is where, for a model in which the size does not say it all; else empty. */
  private String who() {
    StringJoiner text = new StringJoiner(" ");
    boolean isPlain = kinds.size() == 1;
    int first = firstInLine(runs);
    for (int i = 0; i < runs.size(); i++) {
      EntityState each = runs.get(i).each();
      boolean hasPhases = each.isActive() && delay(each.kind(), each.status()).hasPhases();
      boolean isRanked =
          each.order() != 0 && each.order() != -kinds.get(each.kind()).sample().priority();
      isPlain &= !hasPhases && !isRanked && each.status() != Status.PAUSED;
      text.add(
          (i == first ? "| " : "")
              + nameOf(each)
              + (isRanked ? ":" + Words.number(each.order()) : "")
              + (hasPhases ? "#" + (each.phase() + 1) : "")
              + (each.status() == Status.PAUSED ? "~" : "")
              + (runs.get(i).length() > 1 ? "*" + runs.get(i).length() : ""));
    }
    return isPlain ? "" : text.toString();
  }

  private String nameOf(EntityState each) {
    return kinds.get(each.kind()).name();
  }
}
