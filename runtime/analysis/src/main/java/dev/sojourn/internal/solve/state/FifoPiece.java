package dev.sojourn.internal.solve.state;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.station.FifoStation;
import dev.sojourn.internal.station.Node.InService;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The plain station: the kinds and phases in service, and the kinds in line. A line of one kind is
 * lengthened or shortened in place, so that a long one costs no more than a short one.
 */
final class FifoPiece extends StationPiece {
  private final FifoStation<?> station;
  private final Delay delay;
  private final int phases;
  private Runs serving = new Runs();
  private Runs line = new Runs();

  FifoPiece(FifoStation<?> station, Kinds kinds, boolean markov) {
    super(station, kinds);
    this.station = station;
    delay = Delay.of(station.name(), station.law(), markov);
    phases = delay.initial.length;
  }

  @Override
  public void save(StateCode out, Markers markers) {
    out.put(station.servers());
    List<InService> services = station.inService();
    requireBounded(services.size());
    // Phases are chosen by kind, since the order of fresh residuals differs from run to run.
    services.sort(Comparator.comparingInt(service -> kinds.of(service.job()).number()));
    long[] codes = new long[services.size()];
    for (int i = 0; i < codes.length; i++) {
      InService service = services.get(i);
      long kind = kinds.of(service.job()).number();
      codes[i] = kind * phases + markers.phase(delay, service.due());
    }
    Runs.sorted(codes).put(out);
    Runs waiting = new Runs();
    int known = known();
    waiting.add(line.value(0), known);
    for (int i = known; i < station.waiting(); i++) {
      waiting.add(kinds.of(station.waitingAt(i)).number(), 1);
    }
    requireBounded(waiting.size() > 1 ? station.waiting() : 0);
    waiting.put(out);
  }

  /** How many at the head of the line are known to be of the one kind last restored. */
  private int known() {
    int count = line.size() == 1 ? station.waiting() : 0;
    while (count > 0 && Entities.arrivedAt(station.waitingAt(count - 1)) != Markers.PAST) {
      count--;
    }
    return count;
  }

  @Override
  public void restore(StateCode in, Timing timing) {
    int servers = in.takeInt();
    serving = Runs.take(in);
    List<InService> services = new ArrayList<>();
    for (int run = 0; run < serving.size(); run++) {
      for (int i = 0; i < serving.length(run); i++) {
        AbstractEntity job = kinds.make(kindIn(serving.value(run)), timing);
        services.add(new InService(job, timing.residual(delay, phaseIn(serving.value(run)))));
      }
    }
    Runs wanted = Runs.take(in);
    boolean alike = wanted.size() > 0 && wanted.value(0) == line.value(0);
    int kept = alike ? Math.min(known(), wanted.length(0)) : 0;
    List<AbstractEntity> joining = new ArrayList<>();
    for (int run = 0; run < wanted.size(); run++) {
      for (int i = run == 0 ? kept : 0; i < wanted.length(run); i++) {
        joining.add(kinds.make(kinds.get((int) wanted.value(run)), timing));
      }
    }
    line = wanted;
    station.restore(servers, services, kept, joining, timing.past());
  }

  private Kind kindIn(long code) {
    return kinds.get((int) (code / phases));
  }

  private int phaseIn(long code) {
    return (int) (code % phases);
  }

  @Override
  public void activities(List<Activity> active) {
    for (int run = 0; run < serving.size(); run++) {
      long code = serving.value(run);
      String name =
          serving.size() == 1 ? station.name() : station.path().nameOf(kindIn(code).name());
      active.add(new Activity(station, name, delay, phaseIn(code), 1, serving.length(run)));
    }
  }

  @Override
  public void count(Census census) {
    for (InService service : station.inService()) {
      count(census, service.job(), false);
    }
    int known = known();
    if (known > 0) {
      census.add(station, kinds.get((int) line.value(0)), known, true, true, true);
    }
    for (int i = known; i < station.waiting(); i++) {
      count(census, station.waitingAt(i), true);
    }
  }

  @Override
  public List<String> owners(Kind kind) {
    return List.of(station.name());
  }

  @Override
  public boolean isFair() {
    return true;
  }

  @Override
  String contents() {
    if (kinds.size() == 1 && !delay.hasPhases()) {
      return "";
    }
    return serving.text(code -> kindIn(code).name() + (phases > 1 ? "#" + (phaseIn(code) + 1) : ""))
        + (line.size() == 0 ? "" : " | " + line.text(kind -> kinds.get((int) kind).name()));
  }
}
