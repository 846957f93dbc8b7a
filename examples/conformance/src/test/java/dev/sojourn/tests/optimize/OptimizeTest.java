package dev.sojourn.tests.optimize;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sojourn.Experiment;
import dev.sojourn.InputException;
import dev.sojourn.ModelException;
import dev.sojourn.Results;
import dev.sojourn.examples.choice.HelplineSimulator;
import dev.sojourn.examples.choice.StockroomSimulator;
import dev.sojourn.examples.choice.TransferLineSimulator;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.Optimum;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeTest {
  @TempDir Path folder;

  @AfterEach
  void calm() {
    Choices.Bowl.eachRun = () -> {};
  }

  private static Experiment bowl() {
    return BowlSimulator.experiment().minimize("cost").over("a", "0:40:1").over("b", "0:60:1");
  }

  private static Experiment leastServers(String constraint) {
    return PoolSimulator.experiment()
        .minimize("desk.servers")
        .over("desk.servers", 1, 30)
        .subjectTo(constraint);
  }

  private static Map<String, String> best(Results results) {
    return results.best().orElseThrow().params();
  }

  private static List<Object> digits(Results results) {
    Optimum optimum = ((Findings) results).optimum;
    return List.of(
        best(results),
        results.point().metrics(),
        results.guarantee(),
        results.finalists(),
        optimum.progress(),
        optimum.replications());
  }

  @Test
  void aCallCentreIsStaffedAndItsNearMissIsShown() {
    Results results =
        HelplineSimulator.experiment()
            .minimize("agents.servers")
            .over("agents.servers", "1:200:1")
            .subjectTo("agents.wait.within20>=0.85")
            .optimize();
    assertThat(best(results)).containsExactly("agents.servers", "14");
    assertThat(results.mean("agents.wait.within20")).isWithin(0.02).of(0.88835);
    assertThat(results.points().get(1).params()).containsExactly("agents.servers", "13");
    assertThat(results.points().get(1).mean("agents.wait.within20")).isWithin(0.03).of(0.79559);
    assertThat(results.guarantee()).contains("agents.servers=13 does not");
  }

  @Test
  void anInventoryPolicyIsFoundNearZhengAndFedergruens() {
    Results results =
        StockroomSimulator.experiment()
            .minimize("cost")
            .over("s", "0:60:1")
            .over("S", "20:120:1")
            .optimize();
    Experiment longer = StockroomSimulator.experiment().until(100_000).seed(2);
    best(results).forEach(longer::set);
    assertThat(longer.run().mean("cost")).isWithin(0.35).of(35.0216);
    assertThat(results.guarantee()).contains("is local");
  }

  @ParameterizedTest
  @CsvSource({"1.1, 1.5, 10, 7, 0.923271", "1, 1, 10, 5, 0.830759", "1, 1, 0, 0, 0.564103"})
  void bufferPlacesAreSharedOutExactly(
      double rate2, double rate3, int places, String before2, double throughput) {
    Results results =
        TransferLineSimulator.experiment()
            .set("rate2", rate2)
            .set("rate3", rate3)
            .until(1)
            .warmup(0)
            .exact()
            .maximize("third.count")
            .over("before2", "0:10:1")
            .over("before3", "0:10:1")
            .subjectTo("before2 + before3 = " + places)
            .optimize();
    assertThat(best(results)).containsEntry("before2", before2);
    assertThat(results.mean("third.count")).isWithin(1e-6).of(throughput);
    assertThat(results.guarantee()).startsWith("By exact solution");
  }

  /** The 90th percentile of the wait is 3.90 at 3 servers, 0.775 at 4 and 0.106 at 5. */
  @ParameterizedTest
  @CsvSource({
    "desk.wait.p90<=1, 4",
    "desk.wait.p90 <= 0.5, 5",
    "0.1 >= desk.wait, 5",
    "desk.wait<=1e6, 3"
  })
  void limitsOnQuantilesAndMeansAreMetByStableDesigns(String constraint, String servers) {
    assertThat(best(leastServers(constraint).optimize())).containsExactly("desk.servers", servers);
  }

  /** With 5 servers the loss is 0.0652 / 2^(capacity - 5), which runs this short never see. */
  @Test
  void aRareLossIsLimitedBySplittingAndCannotBeWithoutIt() {
    Supplier<Experiment> question =
        () ->
            PoolSimulator.experiment()
                .set("desk.servers", 5)
                .warmup(5)
                .until(60)
                .minimize("desk.capacity");
    Results results =
        question
            .get()
            .over("desk.capacity", "6,18")
            .subjectTo("desk.loss<=1e-3")
            .rare("desk.loss")
            .optimize();
    assertThat(best(results)).containsEntry("desk.capacity", "18");
    assertThat(results.mean("desk.loss")).isWithin(7e-6).of(8e-6);
    Experiment blind = question.get().over("desk.capacity", "40,50").subjectTo("desk.loss<=1e-9");
    assertThat(assertThrows(InputException.class, blind::optimize))
        .hasMessageThat()
        .contains("add --rare desk.loss");
  }

  @Test
  void aQueueThatRunsAwayIsGivenUpEarly() {
    Results results =
        PoolSimulator.experiment()
            .until(1e12)
            .minimize("desk.wait")
            .over("desk.servers", "1,2")
            .optimize();
    assertThat(results.best()).isEmpty();
    assertThat(results.warnings().toString())
        .contains("desk.servers=2 is unstable: the queue of desk grew");
  }

  @Test
  void aLimitThatADesignJustReachesIsTooCloseToCall() {
    // With 4 servers the utilization is 0.625.
    Results results = leastServers("desk.utilization<=0.625").until(150).optimize();
    assertThat(results.guarantee()).contains("too close to call at desk.servers=4");
  }

  @Test
  void aModelWithNoChanceInItIsRunTwiceForEachDesign() {
    Results results =
        BurstSimulator.experiment()
            .minimize("desk.servers")
            .over("desk.servers", "1:10:1")
            .subjectTo("desk.wait.p99<=2")
            .optimize();
    assertThat(best(results)).containsExactly("desk.servers", "4");
    assertThat(results.guarantee()).contains("for this input");
    Optimum optimum = ((Findings) results).optimum;
    assertThat(optimum.replications()).isEqualTo(2L * optimum.designs() + 2);
  }

  @Test
  void theDigitsAreTheSameOnAnyNumberOfThreadsAndTheWinnersAreThoseOfAPlainRun() {
    Results one = bowl().threads(1).optimize();
    assertThat(best(one)).containsExactly("a", "12", "b", "30");
    assertThat(digits(bowl().threads(5).run())).isEqualTo(digits(one));
    Results plain =
        BowlSimulator.experiment()
            .set("a", 12)
            .set("b", 30)
            .replications((int) one.point().replications())
            .run();
    assertThat(one.estimate("cost")).isEqualTo(plain.estimate("cost"));
    assertThat(one.finalists().get(0).metrics().get("cost").mean())
        .isNotEqualTo(plain.mean("cost"));
  }

  @Test
  void aBestSoFarCountsTheEventsOfItsRuns() {
    AtomicInteger runs = new AtomicInteger();
    Thread caller = Thread.currentThread();
    Choices.Bowl.eachRun =
        () -> {
          if (runs.incrementAndGet() == 50) {
            caller.interrupt();
          }
        };
    Results partial =
        TickingBowlSimulator.experiment()
            .minimize("cost")
            .over("a", "0:20:1")
            .threads(1)
            .optimize();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(partial.point().events()).isEqualTo(3L * partial.point().replications());
  }

  @Test
  void anInterruptedSearchGivesTheBestSoFarAndResumesFromATornJournal() throws IOException {
    AtomicInteger runs = new AtomicInteger();
    Choices.Bowl.eachRun = runs::incrementAndGet;
    Results whole = bowl().optimize();
    int all = runs.getAndSet(0);

    Path journal = folder.resolve("journal");
    Thread caller = Thread.currentThread();
    Choices.Bowl.eachRun =
        () -> {
          if (runs.incrementAndGet() == all / 2) {
            caller.interrupt();
          }
        };
    Results partial = bowl().threads(1).journal(journal).optimize();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(partial.partial()).isTrue();
    assertThat(partial.best().orElseThrow().partial()).isTrue();
    assertThat(partial.guarantee()).contains("best so far");

    Files.writeString(journal, Files.readString(journal) + "runs 1234");
    runs.set(0);
    Choices.Bowl.eachRun = runs::incrementAndGet;
    assertThat(digits(bowl().journal(journal).optimize())).isEqualTo(digits(whole));
    assertThat(runs.getAndSet(0)).isLessThan(all * 2 / 3);
    assertThat(digits(bowl().journal(journal).optimize())).isEqualTo(digits(whole));
    assertThat(runs.get()).isEqualTo(0);
    assertThat(
            assertThrows(InputException.class, bowl().subjectTo("a<=5").journal(journal)::optimize))
        .hasMessageThat()
        .contains("belongs to another experiment");
  }

  @Test
  void aBudgetThatRanOutCanBeRaised() {
    Path journal = folder.resolve("journal");
    Results poor = bowl().budget(100).journal(journal).optimize();
    assertThat(((Findings) poor).optimum.replications()).isAtMost(100);
    assertThat(poor.partial()).isFalse();
    assertThat(poor.best().orElseThrow().precisionMet()).isFalse();
    assertThat(poor.guarantee()).contains("the budget of 100 replications ran out");
    assertThat(digits(bowl().journal(journal).optimize())).isEqualTo(digits(bowl().optimize()));
  }

  @ParameterizedTest
  @CsvSource({"false", "true"})
  void aDesignThatFailsIsNamedAndTheNextIsChosen(boolean onlyInTheLastEstimate) {
    double first =
        BowlSimulator.experiment().set("a", 12).set("b", 30).replications(1).run().mean("cost");
    Results results =
        BowlSimulator.experiment()
            .set("b", 30)
            .set(
                onlyInTheLastEstimate ? "failAtCost" : "failAt", onlyInTheLastEstimate ? first : 12)
            .minimize("cost")
            .over("a", "9,12,13")
            .optimize();
    assertThat(best(results)).containsEntry("a", "13");
    assertThat(results.warnings().get(0)).containsMatch("a=12 was left out.*broken on purpose");
  }

  @Test
  void aModelThatFailsEverywhereFails() {
    Experiment broken =
        BowlSimulator.experiment().set("failAt", 0).minimize("cost").over("b", "1:3:1");
    assertThat(assertThrows(ModelException.class, broken::optimize))
        .hasMessageThat()
        .contains("at b=1");
  }

  @Test
  void aModelThatNeverEndsIsGivenALength() {
    Results results =
        leastServers("desk.wait<=0.5").until(Double.POSITIVE_INFINITY).warmup(0).optimize();
    assertThat(best(results)).containsExactly("desk.servers", "4");
    assertThat(results.point().until()).isFinite();
  }
}
