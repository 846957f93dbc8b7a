package dev.sojourn.tests.solve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.sojourn.Experiment;
import dev.sojourn.internal.cli.Main;
import dev.sojourn.internal.experiment.Experiments;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SolveCommandTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int run(Experiment experiment, String args) {
    return Main.run(
        (Experiments) experiment, args.split(" "), new PrintWriter(out), new PrintWriter(err));
  }

  private String link(String args) {
    assertWithMessage("%s", err).that(run(LinkSimulator.experiment(), args)).isEqualTo(0);
    return out.toString();
  }

  @Test
  void table() {
    String text = link("solve --states --metrics link.loss");
    assertThat(text).contains("11 states");
    assertThat(text).containsMatch("link.loss +0.008645201348\n");
    assertThat(text).containsMatch("link=0 +0.3060516409\n");
    assertThat(text).doesNotContain("link.wait");
  }

  @Test
  void jsonOfASweepAtTwoTimes() {
    String json =
        link("solve --format json --states --at 0,1 --set link.rate=2 --sweep link.capacity=1,2");
    assertThat(json).contains("\"params\":{\"link.rate\":2,\"link.capacity\":2,\"at\":1}");
    assertThat(json).contains("\"link.wait\":{\"mean\":null,\"halfWidth\":null");
    assertThat(json).contains("\"law\":[{\"state\":{\"link\":0},\"probability\":1.0},");
  }

  @Test
  void exactValuesBesideIntervals() {
    assertThat(link("--exact --start steady"))
        .containsMatch("link.size +2.11144 +[\\d.]+ +[\\d.]+");
    assertThat(err.toString()).isEmpty();
  }

  @Test
  void aRunTooShortForItsSteadyStateSaysSo() {
    assertThat(link("--exact --until 3 --replications 200")).containsMatch("link.size .* outside");
    assertThat(err.toString()).contains("--start steady");
  }

  @Test
  void stateTable() {
    String text = link("describe --states --set link.capacity=3 --set link.servers=2");
    assertThat(text).startsWith("Link: 4 states, starting in 0\n");
    assertThat(text).containsMatch("link \\*2 +exp\\(rate=1\\) +1 +1\n");
  }

  @Test
  void graphviz() {
    assertThat(run(RepairSimulator.experiment(), "describe --states --format dot")).isEqualTo(0);
    assertThat(out.toString()).startsWith("digraph \"Repair\" {");
    assertThat(out.toString()).contains("0 -> 1 [label=\"failure C=6\"];");
  }

  @ParameterizedTest
  @CsvSource({
    "solve --set link.dist=const(value=1), link has the law",
    "solve --at -1, the time is -1",
    "solve --at soon, soon",
    "solve --set link.capcity=3, link.capacity",
    "solve --metrics link.los, link.loss",
    "solve --mode step --step 1, --mode event",
    "describe --states --sweep link.capacity=1:3:1, one point",
    "--start warm, steady"
  })
  void badInputPrintsNoNumber(String args, String reason) {
    assertThat(run(LinkSimulator.experiment(), args)).isEqualTo(2);
    assertThat(err.toString()).contains(reason);
    assertThat(out.toString()).isEmpty();
  }
}
