package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.assertHolds;
import static dev.sojourn.tests.experiment.Models.draw;
import static dev.sojourn.tests.experiment.Models.mm1;

import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.Method;
import dev.sojourn.Results;
import dev.sojourn.Results.Effect;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatisticsAsMetricsTest {
  private static final String WAIT = "server.wait";

  @ParameterizedTest
  @EnumSource(Method.class)
  void aServiceLevelFollowsItsFormulaAndTakesAPrecision(Method method) {
    Estimate share =
        mm1()
            .method(method)
            .warmup(300)
            .confidence(0.999)
            .precision(WAIT + ".within2.5", method == Method.LEGALL ? 0.3 : 0.05)
            .run()
            .estimate(WAIT + ".within2.5");
    assertHolds(share, 1 - 0.8 * Math.exp(-0.5));
  }

  @Test
  void aShareOfFinalValuesIsOfTheReplications() {
    assertHolds(
        draw().stats("value", "within:3.5").confidence(0.999).run().estimate("value.within3.5"),
        0.25);
  }

  @Test
  void aServiceLevelThatLeavesOutTheLostSaysSo() {
    assertThat(mm1().set("server.capacity", 3).stats(WAIT, "within:5").run().warnings().toString())
        .contains("of all arrivals, about 0.8");
  }

  @Test
  void quantilesAndSharesAreCompared() {
    List<Results.Point> points =
        mm1()
            .warmup(500)
            .sweep("server.rate", 1, 1.02)
            .stats("server.sojourn", "p90", "sd", "within:5")
            .compare()
            .confidence(0.999)
            .run()
            .points();
    Estimate quantile = points.get(1).difference("server.sojourn.p90");
    assertHolds(quantile, Math.log(10) * (1 / 0.22 - 1 / 0.2));
    assertThat(quantile.mean())
        .isWithin(1e-9)
        .of(points.get(1).mean("server.sojourn.p90") - points.get(0).mean("server.sojourn.p90"));
    assertThat(quantile.halfWidth())
        .isLessThan(points.get(1).estimate("server.sojourn.p90").halfWidth() / 2);
    assertHolds(points.get(1).difference("server.sojourn.sd"), 1 / 0.22 - 1 / 0.2);
    assertHolds(points.get(1).difference("server.sojourn.within5"), Math.exp(-1) - Math.exp(-1.1));
  }

  @Test
  void aQuantileHasASensitivity() {
    Results.Point point =
        draw().sensitivity("seen.p75").vary("scale").confidence(0.999).run().point();
    assertThat(point.effects().stream().map(Effect::metric).toList()).containsExactly("seen.p75");
    assertHolds(point.effects().get(0).slope(), 0.75);
  }

  @Test
  void windowsEndWithAFiniteRunAndHoldItsStatistics() {
    Results.Point point = backlog().run().point();
    assertThat(means(point, "server.arrivals")).containsExactly(3.0, 2.0, 0.0, 0.0).inOrder();
    assertThat(means(point, WAIT)).containsExactly(0.0, 6.0, 12.0, 16.0).inOrder();
    assertThat(means(point, WAIT + ".max")).containsExactly(0.0, 8.0, 12.0, 16.0).inOrder();
    assertThat(means(point, WAIT + ".within4")).containsExactly(1.0, 0.5, 0.0, 0.0).inOrder();
  }

  @Test
  void windowsCanGoByArrival() {
    Results.Point point = backlog().transientByArrival().run().point();
    assertThat(means(point, WAIT)).containsExactly(4.0, 14.0, Double.NaN, Double.NaN).inOrder();
    assertThat(means(point, WAIT + ".max").subList(0, 2)).containsExactly(8.0, 16.0).inOrder();
    assertThat(means(point, WAIT + ".within4").get(0)).isWithin(1e-12).of(2 / 3.0);
  }

  /** Arrivals at 3, 6, 9, 12 and 15 start at 3, 10, 17, 24 and 31, and the last leaves at 38. */
  private static Experiment backlog() {
    return mm1()
        .until(Double.POSITIVE_INFINITY)
        .replications(1)
        .set("Customer.dist", "const(value=3)")
        .set("Customer.limit", 5)
        .set("server.dist", "const(value=7)")
        .stats(WAIT, "max", "within:4")
        .transientMeans(9.75);
  }

  private static List<Double> means(Results.Point point, String metric) {
    return point.transientMeans(metric).stream().map(window -> window.estimate().mean()).toList();
  }
}
