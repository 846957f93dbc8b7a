package dev.sojourn.internal.experiment;

import dev.sojourn.Method;
import dev.sojourn.internal.data.Storage;
import dev.sojourn.internal.experiment.export.Exporter;
import dev.sojourn.internal.experiment.export.RawResults;
import dev.sojourn.internal.experiment.longrun.LongRunStudy;
import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.plan.Sweep;
import dev.sojourn.internal.experiment.replicate.ReplicationStudy;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.experiment.run.Runner;
import dev.sojourn.internal.experiment.run.Study;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.run.Work;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.experiment.store.Identity;
import dev.sojourn.internal.experiment.store.Journal;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.kernel.Clock;
import dev.sojourn.internal.kernel.RunFailure;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Feeds the rounds of each point's study to a runner, and gathers the results. */
final class Engine implements Work {
  private final Plan plan;
  private final Runner runner;
  private final Student student;
  private final int size;
  private final @Nullable PointResult[] results;
  // A study moves through these in turn: to be issued, awaiting outcomes, awaiting its next round.
  private final Deque<Open> ready = new ArrayDeque<>();
  private final Deque<Open> running = new ArrayDeque<>();
  private final Deque<Open> resting = new ArrayDeque<>();
  private @Nullable Journal journal;
  private @Nullable RawResults raw;
  private int opened;
  private int finished;
  private int failedPoint;
  private @Nullable Throwable failure;

  private static final class Open {
    final int point;
    final Study study;
    long issued;
    long folded;
    long began = Long.MAX_VALUE;
    long ended = Long.MIN_VALUE;
    long micros;

    Open(int point, Study study) {
      this.point = point;
      this.study = study;
    }

    void closeRound() {
      micros += folded == 0 ? 0 : Math.max(1, ended - began);
      issued = 0;
      folded = 0;
      began = Long.MAX_VALUE;
    }
  }

  Engine(Plan plan, Runner runner) {
    this.plan = plan;
    this.runner = runner;
    student = new Student(plan.confidence);
    size = plan.sweep.size();
    results = new PointResult[size];
  }

  Findings run() {
    if (plan.journal == null) {
      return resume(List.of(), List.of());
    }
    try (Journal opening = Journal.open(plan.journal, Identity.of(plan))) {
      journal = opening;
      plan.storage = opening.storage();
      return resume(opening.points(), plan.exports(0).any() ? Identity.of(plan) : List.of());
    } catch (IOException e) {
      throw new BadInput(
          "a file of the model could not be read for the journal: " + e.getMessage());
    } finally {
      plan.storage = Storage.LOCAL;
    }
  }

  @Override
  public void shipped(String file) {
    if (journal != null) {
      journal.note(file);
    }
  }

  /** A finished point is run again if its raw results are wanted, and were not kept. */
  private Findings resume(List<PointResult> kept, List<String> identity) {
    try (RawResults opening = plan.exports(0).any() ? new RawResults(plan, identity) : null) {
      raw = opening;
      for (PointResult point : kept) {
        if (opening == null || opening.holds(point.index)) {
          finished += results[point.index] == null ? 1 : 0;
          results[point.index] = point;
        }
      }
      return work();
    }
  }

  private void forget(int point) {
    if (raw != null) {
      raw.forget(point);
    }
  }

  private Findings work() {
    plan.base = plan.compare ? ComparisonBase.of(plan, runner, journal) : 0;
    boolean interrupted = false;
    while (!interrupted && (!resting.isEmpty() || (opened < size && failure == null))) {
      ready.addAll(resting);
      resting.clear();
      runner.run(this);
      interrupted = Thread.currentThread().isInterrupted();
    }
    if (failure instanceof RunFailure run && size > 1) {
      throw run.in("at " + Sweep.label(plan.sweep.at(failedPoint)));
    } else if (failure instanceof Error error) {
      throw error;
    } else if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    for (Deque<Open> unfinished : List.of(ready, running, resting)) {
      for (Open open : unfinished) {
        open.closeRound();
        keep(open);
      }
    }
    return findings();
  }

  @Override
  public @Nullable Task next() {
    Open open = running.peekLast();
    if (open == null || open.issued == open.study.roundSize()) {
      open = ready.isEmpty() ? openNext() : ready.removeFirst();
      if (open == null) {
        return null;
      }
      running.add(open);
    }
    return open.study.task(open.issued++);
  }

  private @Nullable Open openNext() {
    while (opened < size && results[opened] != null) {
      opened++;
    }
    if (opened == size || failure != null || resting.size() >= runner.breadth()) {
      return null;
    }
    int point = opened++;
    return new Open(point, study(point));
  }

  private Study study(int point) {
    if (plan.until == Clock.NEVER && !plan.blueprint.defaults().terminating()) {
      return new OpenEndedStudy(plan, point, student, this::study, () -> forget(point));
    }
    // Cycles begin in one and the same state, so there is no transient to look for.
    return plan.autoWarmup && plan.method != Method.REGENERATIVE
        ? new PilotedStudy(plan, plan.scenario(point), student, this::study)
        : study(plan.scenario(point), plan.warmup);
  }

  private Study study(Scenario scenario, double warmup) {
    return plan.method == Method.REPLICATIONS
        ? new ReplicationStudy(plan, scenario, warmup, student)
        : new LongRunStudy(plan, scenario, warmup);
  }

  @Override
  public boolean accept(Outcome outcome) {
    Open open = running.getFirst();
    Serializable value = outcome.value();
    if (value == null) {
      if (!(outcome.failure() instanceof CancellationException)) {
        // Earlier points run on, so that the failure reported is the first whatever the timing.
        failure = outcome.failure();
        failedPoint = open.point;
        running.clear();
        ready.clear();
      }
      return false;
    }
    if (raw != null && value instanceof Exporter.Parcel parcel) {
      raw.add(open.point, parcel);
      value = parcel.value();
    }
    open.study.accept(value);
    open.began = Math.min(open.began, outcome.began());
    open.ended = Math.max(open.ended, outcome.ended());
    if (++open.folded == open.study.roundSize()) {
      running.removeFirst();
      open.closeRound();
      open.study.endRound();
      if (open.study.roundSize() > 0) {
        resting.add(open);
      } else {
        keep(open);
      }
    }
    return true;
  }

  @Override
  public void tick(double underway) {
    if (plan.progress != null) {
      double done = finished;
      double left = underway;
      for (Open open : running) {
        double own = Math.min(left, (double) (open.issued - open.folded));
        done += open.study.progress(own);
        left -= own;
      }
      for (Deque<Open> waiting : List.of(ready, resting)) {
        for (Open open : waiting) {
          done += open.study.progress(0);
        }
      }
      plan.progress.accept(Math.min(1, done / size));
    }
  }

  private void keep(Open open) {
    PointResult result = open.study.result();
    if (result != null) {
      result.index = open.point;
      result.seconds = open.micros / 1e6;
      results[open.point] = result;
      if (!result.partial) {
        finished++;
        if (raw != null) {
          raw.finish(open.point);
        }
        if (journal != null) {
          journal.add(result);
        }
      }
    }
  }

  private Findings findings() {
    List<PointResult> points = new ArrayList<>();

    for (PointResult result : results) {
      if (result != null) {
        points.add(result);
      }
    }
    List<String> warnings = new ArrayList<>(plan.randomness().warnings());
    warnings.addAll(plan.notices);
    if (raw != null) {
      warnings.addAll(raw.publish(points));
    }
    if (finished < size) {
      warnings.add(
          "interrupted, so these results are partial: "
              + finished
              + " of "
              + size
              + " points were finished"
              + (journal == null ? "" : "; the same command goes on from the journal"));
    }
    if (journal != null) {
      warnings.addAll(journal.warnings());
    }
    return new Findings(plan, plan.methodName(), points, warnings, finished < size);
  }
}
