package dev.sojourn.tests.experiment;

import static com.google.common.truth.Truth.assertThat;
import static dev.sojourn.tests.experiment.Models.draw;
import static dev.sojourn.tests.experiment.Models.mm1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.sojourn.Experiment;
import dev.sojourn.tests.observe.Cli;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  private static final String EVERYTHING =
      "--format json --until 100 --warmup auto --set server.capacity=99 --sweep Customer.rate=0.5,0.6 --compare --metrics server.loss --stats server.size=p50,histogram --transient 50 --sensitivity server.size --vary server.rate";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      --untl 5                           | did you mean "--until"
      --until                            | --until
      --seed 2 solve                     | must come before the options
      --until soon                       | "soon", but must be a number
      --until 0                          | above 0
      --warmup 20000                     | must end before the horizon
      --warmup auto --until inf --set Customer.limit=9          | needs a horizon
      --replications 0                   | at least 1
      --threads 1.5                      | whole number
      --confidence 95                    | between 0 and 1
      --format xml                       | one of table, json, csv
      --method batches                   | one of replications, batch
      --set server.rat=1                 | did you mean "server.rate"
      --set server.rate                  | an equals sign
      --sweep server.rate=1:2:0          | never reaches its end
      --sweep server.rate=1:2:1e-9       | at most a million
      --sweep failAt=1:2000:1 --sweep server.rate=1:2000:1 | at most a million
      --sweep server.rate=1,2,-3         | server.rate
      --precision server.wiat=0.1        | did you mean "server.wait"
      --precision server.wait=5          | between 0 and 1
      --precision server.wait=tight      | abs:0.5
      --precision server.wait.max=0.1    | has no interval
      --precision end=0.1 --method batch | --method replications
      --budget 5                         | add --precision
      --stats server.wait=p100           | no statistic is named "p100"
      --stats server.loss=p99            | no single observations
      --metrics sever                    | no metric is named
      --transient 0.001                  | at least 1
      --dead-time 5                      | add --method batch
      --dead-time 501 --method batch     | 500 at most
      --compare                          | two points
      --antithetic --method legall       | needs replications
      --sensitivity end --vary note      | cannot be moved
      --output missing/results.csv       | there is no folder
      --journal .                        | it is a folder
      """)
  void badUsageIsExplainedBeforeAnyResult(String args, String reason) {
    Cli run = run(mm1(), args);
    assertThat(run.err()).startsWith("error: ");
    assertThat(run.err()).contains(reason);
    assertThat(run.err()).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
    assertThat(run.exit()).isEqualTo(2);
  }

  @Test
  void aFailureNamesItsPointAndShowsOnlyTheUsersFrames() {
    Cli run = run(mm1(), "--sweep failAt=-1,7");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.err())
        .containsMatch(
            "(?s)broken on purpose.*time 7.*replication 1, seed 1.*Models.java.*at failAt=7");
    assertThat(run.err()).doesNotContain("dev.sojourn.internal");
  }

  @Test
  void jsonKeepsEveryFieldOfVersionOne() throws IOException {
    try (InputStream sample = getClass().getResourceAsStream("results-1.json")) {
      Set<String> old = fields(new String(sample.readAllBytes(), StandardCharsets.UTF_8));
      assertThat(old).contains("/points/*/metrics/server.loss/halfWidth number");
      String now = run(mm1(), EVERYTHING).out();
      assertThat(now).startsWith("{\"format\":1,");
      assertThat(fields(now)).containsAtLeastElementsIn(old);
    }
  }

  @Test
  void whatDoesNotExistIsNull() {
    assertThat(run(mm1(), "--format json --replications 1 --until 1e-9").out())
        .contains("\"server.wait\":{\"mean\":null,\"halfWidth\":null,\"n\":0");
  }

  @Test
  void warningsGoToStandardErrorAndIntoTheJson() {
    Cli run = run(mm1(), "--format json --set server.capacity=200");
    assertThat(run.exit()).isEqualTo(0);
    assertThat(run.err()).startsWith("warning: server.loss saw no loss");
    assertThat(run.out()).contains("\"warnings\":[\"server.loss saw no loss");
  }

  @Test
  void csvHasARowForEachEstimateAndNoFormula() {
    assertThat(run(mm1(), "--format csv --until 5 --metrics end --sweep note==1+1,b").out())
        .isEqualTo(
            "note,metric,mean,halfWidth,n,relativeError\n'=1+1,end,5,0,10,0\nb,end,5,0,10,0\n");
    assertThat(run(draw(), "--format csv --set n=1").out()).startsWith("param.n,metric,");
  }

  @Test
  void outputGoesToItsFileUnlessThatHasAnotherUse() throws IOException {
    Path file = folder.resolve("results.txt");
    assertThat(Cli.run(mm1(), "--output", file).out()).isEmpty();
    assertThat(Files.readString(file)).isEqualTo(Cli.run(mm1()).out());
    assertThat(Cli.run(mm1(), "--output", file, "--journal", file).err())
        .contains("that file is the journal");
  }

  @Test
  void theTableShowsAllThatWasAskedFor() {
    assertThat(run(mm1(), EVERYTHING.replace("json", "table")).out())
        .containsMatch(
            "(?s)automatic.*relative.*server.size.p50.*less the first point.*elasticity.*histogram of server.size.*over time");
  }

  @Test
  void theReferenceHasEveryFlag() throws IOException {
    String page =
        Files.readString(
            Path.of(System.getProperty("sojourn.root"), "docs/reference/command-line.md"));
    List<String> flags =
        Pattern.compile("--[a-z-]+")
            .matcher(run(mm1(), "--help").out())
            .results()
            .map(flag -> flag.group())
            .toList();
    assertThat(flags).contains("--precision");
    assertThat(flags.stream().filter(flag -> !page.contains("`" + flag)).toList()).isEmpty();
  }

  private static Cli run(Experiment experiment, String args) {
    return Cli.run(experiment, (Object[]) args.split(" "));
  }

  /** The path and the type of each value that exists. */
  private static Set<String> fields(String json) throws IOException {
    Set<String> fields = new TreeSet<>();
    try (JsonParser parser = new JsonFactory().createParser(json)) {
      for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
        if (token.isScalarValue() && token != JsonToken.VALUE_NULL) {
          String path =
              parser.getParsingContext().pathAsPointer().toString().replaceAll("/\\d+", "/*");
          fields.add(
              path + (token.isNumeric() ? " number" : token.isBoolean() ? " boolean" : " text"));
        }
      }
    }
    return fields;
  }

  @ParameterizedTest
  @CsvSource({"--log", "--report", "--journal"})
  void noOutputOverwritesAnotherOrAProgram(String flag) throws IOException {
    Path file = folder.resolve("both");
    assertThat(Cli.run(Models.mm1(), "--output", file, flag, file).exit()).isEqualTo(2);
    assertThat(Files.exists(file)).isFalse();
    Path source = Files.writeString(folder.resolve("Mm1.java"), "class Mm1 {}");
    assertThat(Cli.run(Models.mm1(), flag, source).err()).contains("that file is a program");
    assertThat(Files.readString(source)).isEqualTo("class Mm1 {}");
  }
}
