package dev.sojourn.internal.observe;

import dev.sojourn.internal.kernel.AbstractEntity;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.station.Node;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The start of a replication, event by event, for the replay. Its size and cost are bounded. */
public final class Replay extends EventObserver {
  private static final int MOST_TRACKS = 4000;
  private static final int MOST_FRAMES = 600;
  private static final int MOST_CHANGES = 30_000;
  private static final int MOST_WORK = 5_000_000;

  private final List<ReplayTrack> tracks = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();
  private final @Nullable Snapshot[] latest;
  private final int pieces;
  private int changes;
  private long work;

  /**
   * The moment after an event. The first frame is the start, and holds every track.
   *
   * @param event empty at the start, and where only levels have moved
   */
  public record Frame(double time, String event, String entity, List<Change> changes) {}

  /** A new snapshot of the track at this place in {@link #tracks}. */
  public record Change(int track, Snapshot snapshot) {}

  Replay(Kernel kernel, List<Component> components) {
    super(kernel);
    Map<String, ReplayTrack> all = new LinkedHashMap<>();
    for (Component component : components) {
      all.put(component.name(), new ReplayTrack(component));
    }
    for (Clock clock : kernel.clocks()) {
      // A station is both a clock and a component, and its clock tells more.
      if (clock instanceof Node<?> || !all.containsKey(clock.name())) {
        all.put(clock.name(), new ReplayTrack(clock));
      }
    }
    pieces = all.size();
    for (String name : DeclaredNames.sample(all.keySet(), MOST_TRACKS)) {
      tracks.add(Objects.requireNonNull(all.get(name)));
    }
    latest = new Snapshot[tracks.size()];
    saw("", null);
  }

  public List<ReplayTrack> tracks() {
    return tracks;
  }

  public List<Frame> frames() {
    return frames;
  }

  /** How many pieces of the model have no track, because there are too many. */
  public int untracked() {
    return pieces - tracks.size();
  }

  @Override
  void prepare() {
    tracks.forEach(ReplayTrack::prepare);
    work += tracks.size();
  }

  @Override
  void saw(String event, @Nullable AbstractEntity entity) {
    frames.add(new Frame(kernel.now(), event, ReplayTrack.describe(entity), snapshots()));
  }

  private List<Change> snapshots() {
    List<Change> changed = new ArrayList<>();
    for (int i = 0; i < latest.length; i++) {
      Snapshot snapshot = tracks.get(i).snapshot(kernel.now());
      work += tracks.get(i).cost();
      if (!snapshot.equals(latest[i])) {
        latest[i] = snapshot;
        changed.add(new Change(i, snapshot));
      }
    }
    changes += changed.size();
    return changed;
  }

  /** A step at the instant of an event is part of it, and a level that curves needs frames. */
  @Override
  void sawBookkeeping() {
    Frame last = frames.get(frames.size() - 1);
    double since = kernel.now() - last.time();
    if (since == 0) {
      last.changes().addAll(snapshots());
    } else if (since >= kernel.setup().until() / MOST_FRAMES) {
      saw("", null);
    }
  }

  @Override
  public boolean isDone() {
    return frames.size() > MOST_FRAMES || changes > MOST_CHANGES || work > MOST_WORK;
  }
}
