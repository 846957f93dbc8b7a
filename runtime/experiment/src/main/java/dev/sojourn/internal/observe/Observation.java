package dev.sojourn.internal.observe;

import dev.sojourn.EventFilter;
import dev.sojourn.Listener;
import dev.sojourn.Results;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.store.OutputFile;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.RunFailure;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The listeners, the event log and the report of an experiment. */
public final class Observation {
  private final List<Map.Entry<EventFilter, Listener>> listeners = new ArrayList<>();
  private @Nullable Supplier<EntityStory> story;
  private EventFilter logged = EventFilter.all();
  private @Nullable OutputFile log;
  private @Nullable OutputFile report;
  private @Nullable List<String> arguments;
  private Runnable writing = () -> {};
  private final List<String> notices = new ArrayList<>();

  public void listen(EventFilter filter, Listener listener) {
    listeners.add(Map.entry(filter, listener));
  }

  public void follow(EventFilter filter, Consumer<String> lines) {
    story = () -> new EntityStory(filter, lines);
  }

  public void log(EventFilter filter, Path file) {
    logged = filter;
    log = new OutputFile("the event log", file);
  }

  public void report(Path file) {
    report = new OutputFile("the report", file);
  }

  /** Leaves {@link #writeReport} to a command line, so that a full disk loses it no results. */
  public void commandLine(List<String> given) {
    arguments = given;
  }

  /** Writes the report of the latest run, if one was asked for. */
  public void writeReport() {
    writing.run();
  }

  /** What the user should know of the files of the latest run. */
  public List<String> notices() {
    return notices;
  }

  /** Runs an experiment under observation. */
  public Findings around(Plan plan, Supplier<Findings> experiment) {
    notices.clear();
    checkFiles(plan);
    plan.curves = report != null;
    Reporter reporter = report == null ? null : reporter();
    Recorder recorder = new Recorder(Recording::observers);
    EventLog events = log == null ? null : new EventLog(log, logged);
    List<WatchHook> hooks = new ArrayList<>();
    listeners.forEach(
        each -> hooks.add(new WatchHook(new Listening(each.getKey(), each.getValue()))));
    Optional<EntityStory> told = Optional.ofNullable(story).map(Supplier::get);
    told.ifPresent(one -> hooks.add(new WatchHook(one)));
    if (events != null) {
      hooks.add(new WatchHook(events));
    }
    if (report != null) {
      hooks.add(new WatchHook(recorder));
    }
    Findings findings = watched(plan, hooks, experiment);
    told.flatMap(EntityStory::notice).ifPresent(notices::add);
    if (events != null) {
      events.notice().ifPresent(notices::add);
      if (plan.sweep.size() > 1) {
        notices.add("the event log is of the first point only, " + Sweep.label(plan.sweep.at(0)));
      }
    }
    if (reporter != null) {
      publish(
          reporter, plan, findings, recorder.recording(), told.map(EntityStory::kept).orElse(null));
    }
    return findings;
  }

  /** Solves a model. Its report has the replay of a short simulation; there is no event to log. */
  public Findings aroundSolving(Plan plan, Supplier<Findings> solver) {
    checkFiles(plan);
    Reporter reporter = report == null ? null : reporter();
    Findings findings = solver.get();
    if (reporter != null) {
      publish(reporter, plan, findings, TrialRun.filmed(plan), null);
    }
    return findings;
  }

  private void publish(
      Reporter reporter,
      Plan plan,
      Findings findings,
      @Nullable Recording recording,
      @Nullable StoryLines followed) {
    OutputFile file = Objects.requireNonNull(report);
    writing =
        () ->
            file.write(reporter.page(plan, findings, recording, followed, arguments))
                .ifPresent(notices::add);
    if (arguments == null) {
      writeReport();
    }
  }

  private Findings watched(Plan plan, List<WatchHook> hooks, Supplier<Findings> experiment) {
    plan.hooks.addAll(hooks);
    try {
      Findings findings;
      try {
        findings = experiment.get();
      } catch (RunFailure failure) {
        catchUpAfter(failure, plan, hooks);
        throw failure;
      }

      for (WatchHook hook : findings.partial() ? List.<WatchHook>of() : hooks) {
        Results.Point first = findings.points().get(0);
        hook.catchUp(plan.scenario(0).lasting(first.until()), first.warmup(), hooks);
      }
      return findings;
    } finally {
      plan.hooks.removeAll(hooks);
    }
  }

  /** The events that led to a failure are the ones most worth having. */
  private static void catchUpAfter(RunFailure failure, Plan plan, List<WatchHook> hooks) {
    for (WatchHook hook : hooks) {
      try {
        hook.catchUp(plan.scenario(0), plan.warmup, hooks);
      } catch (RunFailure again) {
        failure.addSuppressed(again);
      }
    }
  }

  /** Refuses a log or a report that could not be written. */
  public void checkFiles(Plan plan) {
    for (OutputFile file : Arrays.asList(log, report)) {
      if (file != null) {
        file.checked().apartFrom(plan);
      }
    }
  }

  private static Reporter reporter() {
    return ServiceLoader.load(Reporter.class, Reporter.class.getClassLoader())
        .findFirst()
        .orElseThrow(() -> new BadInput("a report needs sojourn-cli; put it on the class path"));
  }
}
