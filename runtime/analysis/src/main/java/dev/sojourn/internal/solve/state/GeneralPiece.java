package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Timers;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.station.Contents;
import dev.sojourn.internal.station.Contents.Place;
import dev.sojourn.internal.station.Contents.Status;
import dev.sojourn.internal.station.GeneralStation;
import dev.sojourn.internal.station.Rule;
import dev.sojourn.internal.station.StationRules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A general station, as runs of equal {@link Seat}s. The order of the services is kept only where a
 * preemption could tell it, so processor sharing is a count for each kind and phase.
 */
final class GeneralPiece extends StationPiece {
  final Contents<?> contents;
  private final GeneralStation<?> station;
  private final boolean markov;
  private final boolean keepsOrder;
  private final @Nullable Timers timers;
  private final @Nullable Delay patience;
  private final Map<Integer, Delay> services = new HashMap<>();
  private final List<Run> runs = new ArrayList<>();

  private record Run(Seat seat, int length) {}

  GeneralPiece(GeneralStation<?> station, Kinds kinds, boolean markov) {
    super(station, kinds);
    this.station = station;
    this.markov = markov;
    contents = new Contents<>(station);
    StationRules rules = contents.rules();
    StationLimits.require(station.path(), rules, markov);
    keepsOrder =
        rules.rule() == Rule.PS ? rules.fate() == StationRules.Fate.DROP : rules.preempts();
    timers = contents.patience();
    patience = timers == null ? null : Delay.of(timers.name(), rules.patienceLaw(), markov);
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
    AbstractEntity job = station.subject();
    if (clock == station && job != null) {
      return service(kinds.of(job).number()).isImmediate();
    }
    return clock == timers && patience != null && patience.isImmediate();
  }

  @Override
  public void save(StateCode out, Markers markers) {
    out.put(contents.servers());
    requireBounded(station.size());
    List<Seat> seats = new ArrayList<>(station.size());
    int begun = 0;
    for (Place place : contents.places()) {
      seats.add(seat(place, markers));
      begun += place.status() == Status.WAITING ? 0 : 1;
    }
    if (!keepsOrder) {
      seats.subList(0, begun).sort(Seat.CANONICAL);
    }
    for (int from = 0, to = 0; from < seats.size(); from = to) {
      while (to < seats.size() && seats.get(to).equals(seats.get(from))) {
        to++;
      }
      out.put(to - from);
      seats.get(from).put(out);
    }
    out.put(0);
  }

  private Seat seat(Place place, Markers markers) {
    int kind = kinds.of(place.job()).number();
    Status status = place.status();
    int phase =
        status == Status.WAITING && place.residual() == Clock.NEVER
            ? Seat.PATIENT
            : markers.phase(delay(kind, status), place.residual());
    // Adding 0 turns -0.0 into 0.0, which a record would tell apart.
    return new Seat(kind, status, isOrdered(status) ? place.order() + 0.0 : 0, phase);
  }

  private boolean isOrdered(Status status) {
    return keepsOrder || status == Status.WAITING;
  }

  @Override
  public void restore(StateCode in, Timing timing) {
    int servers = in.takeInt();
    runs.clear();
    List<Place> places = new ArrayList<>();
    for (int length = in.takeInt(); length > 0; length = in.takeInt()) {
      Seat seat = Seat.take(in);
      runs.add(new Run(seat, length));
      for (int i = 0; i < length; i++) {
        double residual =
            seat.isActive()
                ? timing.residual(delay(seat.kind(), seat.status()), seat.phase())
                : Clock.NEVER;
        AbstractEntity job = kinds.make(kinds.get(seat.kind()), timing);
        places.add(new Place(job, seat.status(), seat.order(), residual));
      }
    }
    contents.restore(servers, places, timing.past());
  }

  @Override
  public void activities(List<Activity> active) {
    for (Run run : runs) {
      Seat seat = run.seat();
      if (!seat.isActive()) {
        continue;
      }
      Delay delay = delay(seat.kind(), seat.status());
      Clock clock = seat.status() == Status.WAITING ? Objects.requireNonNull(timers) : station;
      String name = kinds.size() == 1 ? clock.name() : clock.path().nameOf(nameOf(seat));
      double speed =
          switch (seat.status()) {
            case SERVED -> contents.speed();
            case PAUSED -> 0;
            case WAITING -> 1;
          };
      // Whichever of a run ends, the same run is left; but it matters which one changes phase.
      int together = isOrdered(seat.status()) && delay.hasPhases() ? 1 : run.length();
      for (int i = 0; i < run.length(); i += together) {
        active.add(new Activity(clock, name, delay, seat.phase(), speed, together));
      }
    }
  }

  @Override
  public void count(Census census) {
    for (Place place : contents.places()) {
      count(census, place.job(), place.status() == Status.WAITING);
    }
  }

  @Override
  public List<String> owners(Kind kind) {
    return contents.owners(kind.sample());
  }

  @Override
  public boolean isFair() {
    Rule rule = contents.rules().rule();
    return (rule == Rule.FIFO || rule == Rule.PS || rule == Rule.RANDOM) && !contents.isBlocked();
  }

  @Override
  int servers() {
    return contents.servers();
  }

  @Override
  String contents() {
    StringJoiner text = new StringJoiner(" ");
    boolean isPlain = kinds.size() == 1;
    boolean inLine = false;
    for (Run run : runs) {
      Seat seat = run.seat();
      if (seat.status() == Status.WAITING && !inLine) {
        text.add("|");
        inLine = true;
      }
      boolean hasPhases = seat.isActive() && delay(seat.kind(), seat.status()).hasPhases();
      boolean isRanked =
          seat.order() != 0 && seat.order() != -kinds.get(seat.kind()).sample().priority();
      isPlain &= !hasPhases && !isRanked && seat.status() != Status.PAUSED;
      text.add(
          nameOf(seat)
              + (isRanked ? ":" + Words.number(seat.order()) : "")
              + (hasPhases ? "#" + (seat.phase() + 1) : "")
              + (seat.status() == Status.PAUSED ? "~" : "")
              + (run.length() > 1 ? "*" + run.length() : ""));
    }
    return isPlain ? "" : text.toString();
  }

  private String nameOf(Seat seat) {
    return kinds.get(seat.kind()).name();
  }
}
