package dev.sojourn.tests.optimize;

import static com.google.common.truth.Truth.assertThat;

import dev.sojourn.tests.observe.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizeCommandTest {
  private static final String FEW = "--set b=30 --minimize cost --over a=10:14:1";

  @TempDir Path folder;

  private static Cli bowl(String args) {
    return Cli.run(BowlSimulator.experiment(), (Object[]) ("optimize " + args).split(" "));
  }

  @Test
  void theTableSaysWhatWasChosenAndWhatItCost() {
    Cli run = bowl(FEW + " --tolerance 0.5");
    assertThat(run.exit()).isEqualTo(0);
    assertThat(run.out()).contains("Best: a=12\n  cost = ");
    assertThat(run.out())
        .contains(
            "With 95% confidence, this design is within 0.5 in cost of the best of the 5 designs.");
    assertThat(run.out()).containsMatch("\na=1[13] +no better ");
    assertThat(run.out()).containsMatch("Ranking tried 5 designs, and took \\d+ replications");
  }

  @Test
  void jsonAndCsvMarkTheBest() {
    String json = bowl(FEW + " --format json").out();
    assertThat(json).contains("\"best\":{\"params\":{\"b\":30,\"a\":12},\"events\":");
    assertThat(json).contains("\"guarantee\":\"With 95% confidence");
    assertThat(json).contains("\"strategy\":\"ranking\",\"ending\":\"finished\",\"designs\":5");
    assertThat(bowl(FEW + " --format csv").out())
        .containsMatch("^b,a,metric,.*,best\r?\n30,12,cost,.*,yes\r?\n$");
  }

  @Test
  void scenariosAreCandidates() {
    assertThat(
            bowl("--maximize cost --scenario a=12,b=30 --scenario a=11,b=28 --scenario a=13,b=31")
                .out())
        .contains("Best: a=11, b=28");
  }

  @Test
  void aTableOfScenariosIsRankedByNameAndTheRawResultsAreTheWinners() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("plans.csv"), "name,a,b\nfar,1,1\nnear,12,29\nnot so,12,27\n");
    Path runs = folder.resolve("runs.csv");
    Cli run =
        bowl("--minimize cost --tolerance 2 --scenarios " + table + " --per-replication " + runs);
    assertThat(run.out()).contains("Best: near (a=12, b=29)");
    assertThat(run.out()).containsMatch("not so \\(a=12, b=27\\) +no better");
    List<String> rows = Files.readAllLines(runs);
    assertThat(rows).hasSize(11);
    assertThat(rows.get(10)).startsWith("near,12,29,10,");
  }

  @ParameterizedTest
  @CsvSource({
    "cost<=5, each one that was judged misses cost<=5",
    "a+b>100, no values in the ranges keep the sums"
  })
  void whenNothingMeetsTheConstraintsTheBestIsNull(String constraint, String why) {
    Path report = folder.resolve("none.html");
    Cli run = bowl(FEW + " --subject-to " + constraint + " --format json --report " + report);
    assertThat(run.exit()).isEqualTo(0);
    assertThat(run.out()).contains("\"best\":null");
    assertThat(run.out()).contains(why);
    assertThat(run.err()).contains("no design meets the constraints");
    assertThat(Files.exists(report)).isTrue();
  }

  @Test
  void theReportIsOfTheBest() throws IOException {
    Path report = folder.resolve("best.html");
    Cli run =
        Cli.run(
            PoolSimulator.experiment(),
            "optimize",
            "--minimize",
            "desk.servers",
            "--over",
            "desk.servers=1:9",
            "--subject-to",
            "desk.wait<=0.5",
            "--report",
            report);
    assertThat(run.exit()).isEqualTo(0);
    assertThat(Files.readString(report)).contains("Best: desk.servers=4");
    assertThat(Files.readString(report)).contains("replication 1 at desk.servers=4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --over a=1:3:1                                   | give --minimize NAME or --maximize NAME
          --minimize cost                                  | there is nothing to choose from
          --minimize cost --maximize a --over a=1,2        | there are two objectives
          --minimize cots --over a=1:900:1                 | no metric is named "cots"; did you mean "cost"?
          --minimize cost --over c=1,2                     | no parameter is named "c"
          --minimize cost --over a=5:1                     | the range a=5:1 is empty
          --minimize cost --over a=5:1:1                   | the range a=5:1:1 never reaches its end
          --minimize cost --over a=1.2:1.8                 | holds no whole number
          --minimize cost --over a=1:3:0.5                 | "1.5", but must be a whole number
          --minimize cost --over a=1,2 --over a=3          | a is given to --over twice
          --minimize cost --over a=1,2 --set a=3           | is also set or swept
          --minimize cost --over a=x,y                     | a whole number
          --minimize b --over a=1,2                        | the parameter b, which is not varied
          --minimize a+cost --over a=1,2                   | "cost" is no parameter with a number
          --minimize a*b --over a=1,2                      | must be one metric, or a sum
          --minimize cost.max --over a=1,2                 | use a quantile
          --minimize a --over a=1,2 --subject-to cost      | put it in quotes
          --minimize a --over a=1,2 --subject-to cost=3    | write <= or >=
          --minimize a --over a=1,2 --subject-to cots<3    | no metric is named "cots"
          --minimize cost --over a=1,2 --tolerance 0       | the tolerance is 0
          --minimize cost --over a=1,2 --method batch      | makes one long run
          """)
  void aBadQuestionIsRefused(String args, String message) {
    Cli run = bowl(args);
    assertThat(run.err()).contains(message);
    assertThat(run.exit()).isEqualTo(2);
  }
}
