package dev.sojourn.tests.stations;

import dev.sojourn.*;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** The base of models whose arrivals a test lists, and which tell it what happened when. */
abstract class Scripted {
  private static final List<Task> SCRIPT = new ArrayList<>();
  private static final List<String> LOG = new ArrayList<>();

  Sim sim;

  /** An entity that brings its own arrival time, work and priority. */
  static class Task extends Entity {
    final String name;
    final double at;
    final double work;
    final int priority;

    Task(String name, double at, double work, int priority) {
      this.name = name;
      this.at = at;
      this.work = work;
      this.priority = priority;
    }

    @Override
    public int priority() {
      return priority;
    }
  }

  /** The results of a run, and its log: "a@5" for an exit, "a dropped@1" and so on. */
  record Run(Results results, String log) {
    double mean(String metric) {
      return results.mean(metric);
    }
  }

  /**
   * Runs one replication.
   *
   * @param tasks each is "name arrival work", perhaps with a priority
   * @param settings each is "name=value"
   */
  static Run run(Experiment experiment, String tasks, String... settings) {
    SCRIPT.clear();
    LOG.clear();
    for (String task : tasks.split(", ")) {
      String[] words = (task + " 0").split(" ");
      SCRIPT.add(
          new Task(
              words[0],
              Double.parseDouble(words[1]),
              Double.parseDouble(words[2]),
              Integer.parseInt(words[3])));
    }
    Results results = Checks.with(experiment, settings).replications(1).threads(1).run();
    return new Run(results, String.join(", ", LOG));
  }

  abstract Station<Task> entry();

  @OnStart
  void play() {
    for (Task task : SCRIPT) {
      sim.after(
          task.at, () -> entry().send(new Task(task.name, task.at, task.work, task.priority)));
    }
  }

  double work(Task task) {
    return task.work;
  }

  @OnDrop
  void dropped(Task task) {
    log(task.name + " dropped");
  }

  @OnRenege
  void reneged(Task task) {
    log(task.name + " reneged");
  }

  void log(String what) {
    BigDecimal time = BigDecimal.valueOf(sim.now()).round(new MathContext(12));
    LOG.add(what + "@" + time.stripTrailingZeros().toPlainString());
  }
}
