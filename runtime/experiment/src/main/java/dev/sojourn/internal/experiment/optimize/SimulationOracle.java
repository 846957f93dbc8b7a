package dev.sojourn.internal.experiment.optimize;

import dev.sojourn.internal.experiment.plan.Plan;
import dev.sojourn.internal.experiment.plan.Scenario;
import dev.sojourn.internal.experiment.replicate.ReplicationStudy;
import dev.sojourn.internal.experiment.replicate.Response;
import dev.sojourn.internal.experiment.replicate.ResponseRun;
import dev.sojourn.internal.experiment.replicate.Responses;
import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.experiment.run.Runner;
import dev.sojourn.internal.experiment.run.Study;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.run.Work;
import dev.sojourn.internal.experiment.stats.Student;
import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.ModelFault;
import dev.sojourn.internal.kernel.RunFailure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Answers by replications, which a runner spreads over threads or a cluster. */
final class SimulationOracle implements Oracle {
  /** A scenario keeps its parsed laws, and any pilot of a rare event. */
  private static final int MOST_KEPT = 512;

  private record Origin(SeedSet seeds, Design design) {}

  private final Plan plan;
  private final Runner runner;
  private final DesignSpace space;
  private final List<Response> responses;
  private final Student student;
  private final Map<Origin, Study> studies = new LinkedHashMap<>();

  /** Takes a plan that measures the responses. */
  SimulationOracle(Plan plan, Runner runner, DesignSpace space, List<Response> responses) {
    this.plan = plan;
    this.runner = runner;
    this.space = space;
    this.responses = responses;
    student = new Student(plan.confidence);
  }

  /** A user who asks for one replication expects no chance in it, and a second one checks that. */
  @Override
  public int runsToTrust() {
    return plan.replications == 1 ? 2 : 0;
  }

  @Override
  public void answer(List<Query> queries, BiConsumer<Query, Answer> told) {
    Batchwork work = new Batchwork(queries, told);
    runner.run(work);
    if (work.fault instanceof Error error) {
      throw error;
    } else if (work.fault instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private Task task(Query query) {
    Origin origin = new Origin(query.seeds(), query.design());
    Study study = studies.get(origin);
    if (study == null) {
      if (studies.size() == MOST_KEPT) {
        studies.remove(studies.keySet().iterator().next());
      }
      // The first other seed is that of pilot runs.
      Scenario scenario = plan.scenario(0, space.settings(query.design())).reseeded().reseeded();
      study =
          new ReplicationStudy(
              plan,
              query.seeds() == SeedSet.SEARCH ? scenario : scenario.reseeded(),
              plan.warmup,
              student);
      studies.put(origin, study);
    }
    return new ResponseRun(study.task(query.replication()), responses);
  }

  private final class Batchwork implements Work {
    private final Deque<Query> waiting;
    private final Deque<Query> issued = new ArrayDeque<>();
    private final Set<Design> out = new HashSet<>();
    private final BiConsumer<Query, Answer> told;
    private @Nullable Throwable fault;

    Batchwork(List<Query> queries, BiConsumer<Query, Answer> told) {
      waiting = new ArrayDeque<>(queries);
      this.told = told;
    }

    @Override
    public @Nullable Task next() {
      for (Query query = waiting.poll(); query != null; query = waiting.poll()) {
        if (!out.contains(query.design())) {
          issued.add(query);
          return task(query);
        }
      }
      return null;
    }

    @Override
    public boolean accept(Outcome outcome) {
      Query query = issued.removeFirst();
      Throwable failure = outcome.failure();
      if (outcome.value() instanceof Responses given) {
        told.accept(query, Answer.of(given));
        if (given.overflowed()) {
          out.add(query.design());
        }
      } else if (failure instanceof RunFailure
          || failure instanceof BadInput
          || failure instanceof ModelFault) {
        told.accept(query, new Answer(null, (RuntimeException) failure));
        out.add(query.design());
      } else {
        fault = failure instanceof CancellationException ? null : failure;
        return false;
      }
      return true;
    }

    @Override
    public void tick(double underway) {}

    @Override
    public void shipped(String file) {
      // Asking for its path has a journal note the file.
      if (plan.storage.exists(file)) {
        plan.storage.path(file);
      }
    }
  }
}
