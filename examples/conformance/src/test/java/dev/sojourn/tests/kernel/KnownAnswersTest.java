package dev.sojourn.tests.kernel;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.sojourn.*;
import dev.sojourn.examples.basics.ChannelSimulator;
import dev.sojourn.examples.basics.InferenceSimulator;
import dev.sojourn.examples.basics.MultiplexerSimulator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class KnownAnswersTest {
  @Model(replications = 1)
  static class ByHand {
    @Source(dist = "sequence(0, 2, 1, 3, 1, 1, 4, 2, 5, 1, 4, 2)", to = "line")
    static class Message extends Entity {}

    @Service(dist = "sequence(1, 3, 6, 2, 1, 1, 4, 2, 5, 1, 1, 3)")
    Station<Message> line;
  }

  @Test
  void twelveMessagesLeaveWhenTheTableSays() {
    List<Double> times = new ArrayList<>();
    ByHandSimulator.experiment()
        .listen(EventFilter.all().withSources("line"), event -> times.add(event.time()))
        .run();
    assertThat(times)
        .containsExactly(1.0, 5.0, 11.0, 13.0, 14.0, 15.0, 19.0, 21.0, 26.0, 27.0, 28.0, 31.0)
        .inOrder();

    Results results = ByHandSimulator.experiment().run();
    assertThat(results.mean("line.sojourn")).isWithin(1e-12).of(70 / 12.0);
    assertThat(results.mean("Message.lifetime")).isWithin(1e-12).of(70 / 12.0);
    assertThat(results.mean("line.wait")).isWithin(1e-12).of(40 / 12.0);
    assertThat(results.mean("line.size")).isWithin(1e-12).of(70 / 31.0);
    assertThat(results.point().events()).isEqualTo(24);
  }

  @Test
  void areaUnderTheSizeGrowsAsByHand() {
    for (double[] known : new double[][] {{5, 6}, {6, 7}, {8, 12}}) {
      double size = ByHandSimulator.experiment().until(known[0]).run().mean("line.size");
      assertThat(size * known[0]).isWithin(1e-12).of(known[1]);
    }
  }

  @Test
  void multiplexerIsAnMm1kQueue() {
    Results results = MultiplexerSimulator.experiment().replications(60).confidence(0.999).run();
    assertCovers(results, "link.loss", 0.0086452);
    assertCovers(results, "link.size", 2.111440);
    assertCovers(results, "found", 2.111440);
    assertCovers(results, "link.sojourn", 3.042647);
    assertCovers(results, "link.utilization", 0.693948);
  }

  @Test
  void channelFollowsPollaczekKhinchine() {
    Results results =
        ChannelSimulator.experiment().until(1e6).replications(20).confidence(0.999).run();
    assertCovers(results, "packets", 3.3);
  }

  /** The trace is not ours to publish; the variable says where a copy is. */
  @Test
  void realTraceGivesItsKnownAnswer() {
    Path trace = Path.of(System.getenv().getOrDefault("SOJOURN_TRACE", ""));
    assumeTrue(Files.isRegularFile(trace), "set SOJOURN_TRACE to llm-requests.csv to run this");
    Results results = InferenceSimulator.experiment().set("Request.trace", trace).run();
    assertThat(results.mean("gpu.departures")).isEqualTo(8819);
    assertThat(results.mean("gpu.wait")).isWithin(1e-6).of(44.306163);
    assertThat(results.mean("gpu.sojourn")).isWithin(1e-6).of(44.839773);
    assertThat(results.mean("lastDeparture")).isWithin(1e-6).of(3492.687111);
  }

  private static void assertCovers(Results results, String metric, double truth) {
    Estimate estimate = results.estimate(metric);
    assertWithMessage("%s: %s", metric, estimate).that(estimate.contains(truth)).isTrue();
    assertWithMessage(metric).that(estimate.relativeError()).isLessThan(0.05);
  }
}
