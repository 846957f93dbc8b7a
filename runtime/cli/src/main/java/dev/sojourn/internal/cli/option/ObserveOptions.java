package dev.sojourn.internal.cli.option;

import dev.sojourn.EventFilter;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.plan.Lists;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.param.Values;
import dev.sojourn.internal.time.TimeScale;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that ask for the report and the event log. */
public final class ObserveOptions {
  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the results, charts and a replay to one page that opens offline.")
  @Nullable String report;

  @Option(
      names = "--log",
      paramLabel = "FILE.csv",
      description = "Write the time, source, entity and state after each event of one replication.")
  @Nullable String log;

  @Option(
      names = "--follow",
      paramLabel = "ID",
      description = "Print the story of the entity with this id: its waits, children and notes.")
  @Nullable String follow;

  @Option(
      names = "--log-sources",
      paramLabel = "NAMES",
      description = "Log only the events of these sources.")
  List<String> sources = new ArrayList<>();

  @Option(
      names = "--log-state",
      paramLabel = "NAMES",
      description = "Log only these components of the state.")
  List<String> state = new ArrayList<>();

  @Option(
      names = "--log-entity",
      paramLabel = "ID",
      description = "Log only the events of the entity with this id.")
  @Nullable String entity;

  @Option(names = "--log-from", paramLabel = "T", description = "Log from this time on.")
  @Nullable String from;

  @Option(
      names = "--log-limit",
      paramLabel = "N|unlimited",
      description = "Log at most so many events (default: a million, or fewer if rows are wide).")
  @Nullable String limit;

  @Option(
      names = "--log-replication",
      paramLabel = "N",
      description = "The replication to log (default: 1).")
  @Nullable String replication;

  /** {@code arguments} is the whole command line, which the report quotes. */
  public void applyTo(Experiments experiment, List<String> arguments) {
    experiment.observation().commandLine(arguments);
    if (report != null) {
      experiment.report(OptionValues.path("--report", report));
    }
    if (log != null) {
      experiment.log(filter(experiment.plan().timeScale()), OptionValues.path("--log", log));
    } else if (!sources.isEmpty()
        || !state.isEmpty()
        || entity != null
        || (follow == null && (from != null || limit != null || replication != null))) {
      throw new BadInput("the event log is given a filter but no file; add --log FILE.csv");
    }
  }

  /** The story goes with a table, but must not spoil results that a program reads. */
  public void applyFollow(
      Experiments experiment, OutputOptions output, PrintWriter out, PrintWriter err) {
    if (follow != null) {
      PrintWriter to = output.format.equals("table") ? out : err;
      long id = OptionValues.whole("--follow", follow, 1, Long.MAX_VALUE);
      experiment.follow(
          filter(experiment.plan().timeScale()).withEntity(id),
          line -> {
            to.println(line);
            to.flush();
          });
    }
  }

  /** Call it once the results are printed. */
  public void finish(Experiments experiment, PrintWriter err) {
    try {
      experiment.observation().writeReport();
    } finally {
      for (String notice : experiment.observation().notices()) {
        err.println("note: " + notice);
      }
    }
  }

  private EventFilter filter(TimeScale scale) {
    EventFilter filter = EventFilter.all().withSources(names(sources)).withState(names(state));
    if (entity != null) {
      filter = filter.withEntity(OptionValues.whole("--log-entity", entity, 1, Long.MAX_VALUE));
    }
    if (from != null) {
      filter = filter.withFrom(Values.time("--log-from", from, scale));
    }
    if (limit != null) {
      filter = filter.withLimit(Values.whole("--log-limit", limit, 1, Long.MAX_VALUE));
    }
    if (replication != null) {
      filter = filter.withReplication(OptionValues.count("--log-replication", replication, 1));
    }
    return filter;
  }

  private static String[] names(List<String> given) {
    return given.stream().flatMap(list -> Lists.split(list).stream()).toArray(String[]::new);
  }
}
