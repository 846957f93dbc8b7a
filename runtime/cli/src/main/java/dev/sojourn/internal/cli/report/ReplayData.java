package dev.sojourn.internal.cli.report;

import dev.sojourn.internal.cli.describe.Diagram;
import dev.sojourn.internal.cli.page.Data;
import dev.sojourn.internal.observe.DeclaredNames;
import dev.sojourn.internal.observe.Replay;
import dev.sojourn.internal.observe.ReplayTrack;
import dev.sojourn.internal.observe.Snapshot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A replay in the form that the page's {@code replay.js} reads. */
final class ReplayData {
  private static final int MOST_CHANGES = 16_000;

  private ReplayData() {}

  /** {@code keys} are those of the boxes that are drawn. */
  static Data of(Replay replay, Diagram diagram, List<String> keys, SizeBudget budget) {
    Function<String, Integer> place = name -> diagram.owner(name).map(keys::indexOf).orElse(-1);
    List<Data> tracks = new ArrayList<>();
    for (ReplayTrack track : replay.tracks()) {
      Data data = new Data().with("name", track.name()).with("node", place.apply(track.name()));
      if (keys.contains(DeclaredNames.of(track.name()))
          || keys.contains(DeclaredNames.labelled(track.name()))) {
        data.with("shown", true);
      }
      if (!track.labels().isEmpty()) {
        data.with("labels", track.labels());
      } else if (diagram.isBoolean(track.name())) {
        data.with("labels", List.of("false", "true"));
      }
      tracks.add(track.isContinuous() ? data.with("continuous", true) : data);
    }
    List<Data> frames = new ArrayList<>();
    int left = budget.of(MOST_CHANGES);
    for (Replay.Frame frame : replay.frames()) {
      if (left <= 0) {
        break;
      }
      left -= frame.changes().size();
      frames.add(
          new Data()
              .with("time", frame.time())
              .with("event", frame.event())
              .with("entity", frame.entity())
              .with("node", place.apply(frame.event()))
              .with(
                  "changes",
                  frame.changes().stream().map(change -> change(change, place)).toList()));
    }
    return new Data().with("tracks", tracks).with("frames", frames);
  }

  private static List<Object> change(Replay.Change change, Function<String, Integer> place) {
    int track = change.track();
    Snapshot snapshot = change.snapshot();
    if (snapshot instanceof Snapshot.Value v) {
      return List.of(track, "value", v.value(), v.reached());
    } else if (snapshot instanceof Snapshot.Residual r && r.active()) {
      return List.of(track, "residual", r.due(), r.speed(), r.frozen(), r.drawn());
    } else if (snapshot instanceof Snapshot.Queue q) {
      double servers = q.servers() == Integer.MAX_VALUE ? Double.POSITIVE_INFINITY : q.servers();
      return List.of(
          track,
          "queue",
          q.waiting(),
          q.busy(),
          servers,
          q.line(),
          pending(q.served(), place),
          q.inService());
    } else if (snapshot instanceof Snapshot.Agenda agenda) {
      return List.of(track, "agenda", pending(agenda.first(), place));
    }
    return List.of(track, "idle");
  }

  private static List<List<Object>> pending(
      List<Snapshot.Pending> events, Function<String, Integer> place) {
    return events.stream()
        .map(
            each ->
                List.<Object>of(each.event(), each.entity(), each.due(), place.apply(each.event())))
        .toList();
  }
}
