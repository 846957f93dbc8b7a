package dev.sojourn.tests.observe;

import dev.sojourn.Experiment;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.run.Monitor;
import dev.sojourn.internal.experiment.run.Outcome;
import dev.sojourn.internal.experiment.run.Runner;
import dev.sojourn.internal.experiment.run.Task;
import dev.sojourn.internal.experiment.run.Work;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;

/** Runs a serialized copy of each task, as a cluster does. */
final class Elsewhere implements Runner {
  static Experiment run(Experiment experiment) {
    return ((Experiments) experiment).runner(new Elsewhere());
  }

  @Override
  public void run(Work work) {
    Task task = work.next();
    while (task != null && work.accept(Outcome.of(copy(task), Monitor.NONE))) {
      task = work.next();
    }
  }

  @Override
  public int breadth() {
    return 1;
  }

  private static Task copy(Task task) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(task);
      out.flush();
      return (Task)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }
}
