package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.assertHolds;
import static dev.sojourn.tests.experiment.Models.draw;
import static dev.sojourn.tests.experiment.Models.mm1;

import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.Results;
import dev.sojourn.Results.Bin;
import dev.sojourn.Results.Effect;
import dev.sojourn.Results.Window;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.experiment.result.PointResult;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContrastsTest {
  @Test
  void severalSweepsGiveEveryCombination() {
    List<Results.Point> points =
        draw().replications(1).sweep("n", 1, 2).sweep("scale", "0.1:0.3:0.1").run().points();
    assertThat(points.stream().map(point -> point.params().values().toString()).toList())
        .containsExactly("[1, 0.1]", "[1, 0.2]", "[1, 0.3]", "[2, 0.1]", "[2, 0.2]", "[2, 0.3]")
        .inOrder();
  }

  @Test
  void aPairedDifferenceIsSharperThanEitherMean() {
    List<Results.Point> points =
        mm1().warmup(500).sweep("server.rate", 1, 1.01).compare().confidence(0.999).run().points();
    Estimate difference = points.get(1).difference("server.sojourn");
    assertHolds(difference, 1 / 0.21 - 1 / 0.2);
    assertThat(difference.mean())
        .isWithin(1e-9)
        .of(points.get(1).mean("server.sojourn") - points.get(0).mean("server.sojourn"));
    assertThat(difference.halfWidth())
        .isLessThan(points.get(1).estimate("server.sojourn").halfWidth() / 3);
    assertThat(points.get(1).difference("server.arrivals")).isEqualTo(new Estimate(0, 0, 10));
  }

  @Test
  void antitheticPairsCancelALinearResponse() {
    Results results = draw().replications(9).antithetic().run();
    assertThat(results.mean("value")).isWithin(1e-12).of(4);
    assertThat(results.estimate("value").halfWidth()).isLessThan(1e-12);
    assertThat(results.estimate("value").n()).isEqualTo(5);
    assertThat(results.point().replications()).isEqualTo(10);
  }

  @Test
  void sensitivityGivesEachParameterItsSlope() {
    Results.Point point = draw().sensitivity("value").confidence(0.999).run().point();
    assertThat(point.effects().stream().map(Effect::parameter).toList())
        .containsExactly("n", "scale")
        .inOrder();
    assertThat(point.effects().get(0).slope().mean()).isWithin(1e-9).of(1);
    assertHolds(point.effects().get(1).slope(), 0.5);
    assertHolds(point.effects().get(1).elasticity(), 0.25);
  }

  @Test
  void sensitivityOfAQueueFollowsItsFormula() {
    List<Effect> effects =
        mm1()
            .warmup(500)
            .sensitivity("server.sojourn")
            .vary("server.rate")
            .confidence(0.999)
            .run()
            .point()
            .effects();
    assertThat(effects).hasSize(1);
    assertHolds(effects.get(0).slope(), (1 / 0.25 - 1 / 0.15) / 0.1);
  }

  @Test
  void aFinalValueAndAStartHandlersTallyHaveDistributions() {
    Results results =
        draw().stats("value", "p25", "sd").stats("seen", "p75").confidence(0.999).run();
    assertHolds(results.estimate("value.p25"), 3.5);
    assertHolds(results.estimate("value.sd"), 2 / Math.sqrt(12));
    assertHolds(results.estimate("seen.p75"), 1.5);
  }

  @Test
  void aHistogramOfASizeSharesOutTheTime() {
    List<Bin> bins =
        mm1()
            .warmup(500)
            .stats("server.size", "histogram")
            .confidence(0.999)
            .run()
            .point()
            .histogram("server.size");
    for (int size = 0; size < 4; size++) {
      assertHolds(bins.get(size).share(), 0.2 * Math.pow(0.8, size));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void transientMeansFollowTheStart(boolean antithetic) {
    Experiment experiment =
        mm1()
            .set("server.servers", 1000)
            .until(2.5)
            .transientMeans(1)
            .replications(2000)
            .confidence(0.999);
    Results.Point point = (antithetic ? experiment.antithetic() : experiment).run().point();
    List<Window> sizes = point.transientMeans("server.size");
    assertThat(sizes.stream().map(Window::to).toList()).containsExactly(1.0, 2.0, 2.5).inOrder();
    for (Window w : sizes) {
      assertHolds(
          w.estimate(),
          0.8 * (1 - (Math.exp(-w.from()) - Math.exp(-w.to())) / (w.to() - w.from())));
    }
    assertHolds(point.transientMeans("server.arrivals").get(1).estimate(), 0.8);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void curvesForAReportChangeNoDigit(Method method, @TempDir Path folder) {
    Experiments experiment = (Experiments) mm1().method(method).warmup(123);
    Map<String, Estimate> plain = experiment.run().point().metrics();
    experiment.report(folder.resolve("report.html"));
    PointResult point = experiment.run().details().get(0);
    assertThat(point.metrics()).isEqualTo(plain);
    for (Map<String, ?> curves :
        List.of(
            point.curves.running,
            point.curves.histograms,
            point.curves.trajectories,
            point.curves.deletion)) {
      assertThat(curves).containsKey("server.wait");
    }
  }
}
