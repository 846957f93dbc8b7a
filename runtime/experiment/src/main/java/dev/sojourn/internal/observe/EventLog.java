package dev.sojourn.internal.observe;

import dev.sojourn.Event;
import dev.sojourn.EventFilter;
import dev.sojourn.internal.experiment.store.Csv;
import dev.sojourn.internal.experiment.store.OutputFile;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.kernel.Blueprint;
import dev.sojourn.internal.kernel.Entities;
import dev.sojourn.internal.kernel.Replication;
import dev.sojourn.internal.time.TimeScale;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Writes events to a CSV file. What was written stays there when the model fails. */
final class EventLog implements Watch {
  private static final List<String> HEADS = List.of("time", "source", "entity");

  // With no limit given, these keep a long run from filling the disk.
  private static final long MOST_ROWS = 1_000_000;
  private static final long MOST_CELLS = 30_000_000;

  private final OutputFile file;
  private final boolean limited;
  private final Listening listening;
  private @Nullable Csv csv;
  private TimeScale scale = TimeScale.NONE;

  EventLog(OutputFile file, EventFilter filter) {
    this.file = file;
    limited = filter.limit() > 0;
    listening = new Listening(filter, this::write);
  }

  @Override
  public long replication() {
    return listening.replication();
  }

  @Override
  public void begin(Blueprint blueprint, Replication replication) {
    listening.begin(blueprint, replication);
    scale = replication.kernel().root().timeScale();
    List<String> own = new ArrayList<>(HEADS);
    own.addAll(scale.hasUnit() ? List.of("timeUnit") : List.of());
    own.addAll(scale.hasStart() ? List.of("date") : List.of());
    List<String> heads = new ArrayList<>(own);
    for (Component component : listening.stream().components()) {
      heads.add((own.contains(component.name()) ? "state." : "") + component.name());
    }
    if (!limited) {
      listening.stream().limit(Math.min(MOST_ROWS, MOST_CELLS / heads.size()));
    }
    csv = new Csv(file.open());
    writeRow(heads);
  }

  @Override
  public void end() {
    try (Csv open = csv) {
      if (open != null) {
        listening.end();
      }
    } catch (IOException | UncheckedIOException e) {
      throw file.failed(e);
    }
  }

  @Override
  public boolean isDone() {
    return listening.isDone();
  }

  /** Says so if events were left out that nobody asked to leave out. */
  Optional<String> notice() {
    return limited || !isDone()
        ? Optional.empty()
        : Optional.of(
            "the event log stops after "
                + listening.stream().kept()
                + " events; raise --log-limit, or keep fewer with --log-sources or --log-from");
  }

  private void write(Event event) {
    List<String> row = new ArrayList<>();
    row.add(Words.number(event.time()));
    row.add(event.source());
    row.add(event.entity().map(Entities::describe).orElse(""));
    if (scale.hasUnit()) {
      row.add(scale.unitName());
    }
    if (scale.hasStart()) {
      row.add(scale.timestamp(event.time()));
    }
    for (Component component : listening.stream().components()) {
      row.add(component.text(event.state(component.name())));
    }
    writeRow(row);
  }

  private void writeRow(List<String> row) {
    try {
      Objects.requireNonNull(csv).writeRecord(row);
    } catch (UncheckedIOException e) {
      throw file.failed(e);
    }
  }
}
