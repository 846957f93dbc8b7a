package dev.sojourn.tests.optimize;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Estimate;
import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.Metric;
import dev.sojourn.Model;
import dev.sojourn.Param;
import dev.sojourn.Results;
import dev.sojourn.Rng;
import dev.sojourn.tests.observe.Cli;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasesAndStepsTest {
  @TempDir Path folder;

  /** The mean sojourn of M/M/1 at 0.8 arrivals, with noise. Its slope in the service time is 25. */
  @Model
  static class Curve {
    @Param double service = 1;

    @Metric
    double sojourn(Rng rng) {
      return service / (1 - 0.8 * service) * rng.normal(1, 0.01);
    }
  }

  private static Experiment sweep() {
    return BowlSimulator.experiment().set("b", 30).sweep("a", 10, 12, 15);
  }

  @ParameterizedTest
  @CsvSource({"first, 0", "2, 1", "a=15.0, 2", "min:cost, 1", "max:cost, 2"})
  void anyPointCanBeTheBase(String text, int base) {
    List<Results.Point> points = sweep().compare(text).run().points();
    assertThrows(InputException.class, () -> points.get(base).difference("cost"));
    Results.Point other = points.get((base + 1) % 3);
    assertThat(other.difference("cost").mean())
        .isWithin(1e-9)
        .of(other.mean("cost") - points.get(base).mean("cost"));
  }

  @Test
  void theCommandLineNamesTheBaseAndRefusesOneThatIsNoPoint() {
    assertThat(Cli.run(sweep(), "--compare", "min:cost").out()).contains("less a=12, on common");
    assertThat(Cli.run(sweep(), "--compare", "--seed", "2").out()).contains("less the first point");
    assertThat(Cli.run(sweep(), "--compare=3", "--format=json").out()).contains("\"base\":2");
    assertThat(Cli.run(sweep(), "--compare=4").err()).contains("give a number from 1 to 3");
    assertThat(Cli.run(sweep(), "--compare=best").err()).contains("min:METRIC or max:METRIC");
  }

  @Test
  void aJournalKeepsWhichPointWasTheBest() {
    Path journal = folder.resolve("journal");
    Estimate first =
        sweep().compare("min:cost").journal(journal).run().points().get(0).difference("cost");
    Choices.Bowl.eachRun =
        () -> {
          throw new IllegalStateException("nothing need be run again");
        };
    try {
      assertThat(
              sweep().compare("min:cost").journal(journal).run().points().get(0).difference("cost"))
          .isEqualTo(first);
    } finally {
      Choices.Bowl.eachRun = () -> {};
    }
  }

  @Test
  void aPrecisionCanBeAskedOfTheDifference() {
    List<Results.Point> points = sweep().absoluteDifferencePrecision("cost", 0.05).run().points();
    assertThat(points.get(0).replications()).isEqualTo(10);
    assertThat(points.get(1).precisionMet()).isTrue();
    assertThat(points.get(1).difference("cost").halfWidth()).isAtMost(0.05);
    assertThat(points.get(1).replications()).isAtLeast(100);
    assertThat(Cli.run(sweep(), "--precision", "diff:cost=0.01%", "--budget", "20").err())
        .contains("the difference in cost is within");
  }

  @ParameterizedTest
  @CsvSource({"0.1, 29.76, true", "0.01, 25.04, false"})
  void aStepThatIsTooLongIsFoundOut(double step, double slope, boolean warns) {
    Results results =
        CurveSimulator.experiment()
            .replications(400)
            .sensitivity("sojourn")
            .sensitivityStep(step)
            .run();
    Estimate found = results.point().effects().get(0).slope();
    assertThat(found.mean()).isWithin(0.05).of(slope);
    assertThat(found.mean() - found.details().get("stepBias")).isWithin(0.3).of(25);
    assertThat(results.warnings().toString().contains("the step of service is too long"))
        .isEqualTo(warns);
  }
}
