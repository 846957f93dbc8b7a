package dev.sojourn.tests.processes;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.*;
import dev.sojourn.tests.observe.Cli;
import java.util.ArrayList;
import java.util.List;

/** What one replication did, once it is known that both forms of its processes did the same. */
record Story(List<String> said, List<String> log, Results results) {
  static Story of(Experiment experiment) {
    assertThat(describe(experiment)).doesNotContainMatch("\\bthread\\b");
    Story compiled = run(experiment);
    compiled.assertSameAs(run(experiment.threadedProcesses()));
    return compiled;
  }

  /** The message with which both forms fail. */
  static String failure(Experiment experiment) {
    String message = thrown(experiment).getMessage();
    assertThat(thrown(experiment.threadedProcesses()).getMessage()).isEqualTo(message);
    return message;
  }

  static ModelException thrown(Experiment experiment) {
    return assertThrows(ModelException.class, () -> run(experiment));
  }

  static Story run(Experiment experiment) {
    Teller.takeSaid();
    List<String> log = new ArrayList<>();
    Results results = experiment.replications(1).listen(event -> log.add(line(event))).run();
    results.point().metrics().forEach((name, value) -> log.add(name + "=" + value.mean()));
    log.addAll(results.warnings());
    return new Story(Teller.takeSaid(), List.copyOf(log), results);
  }

  static String describe(Experiment experiment) {
    Cli cli = Cli.run(experiment, "describe");
    assertThat(cli.out()).contains("compiled");
    return cli.out();
  }

  void assertSameAs(Story other) {
    assertThat(said).isEqualTo(other.said);
    assertThat(log).isEqualTo(other.log);
  }

  /** Asserts all that was said, in order. */
  Story says(String... lines) {
    assertThat(said).containsExactlyElementsIn(lines).inOrder();
    return this;
  }

  Story has(String metric, double value) {
    assertThat(results.mean(metric)).isWithin(1e-12).of(value);
    return this;
  }

  String warnings() {
    return String.join("\n", results.warnings());
  }

  private static String line(Event event) {
    return event.time() + " " + event.source() + " " + event.entity().map(Entity::id).orElse(0L);
  }
}
