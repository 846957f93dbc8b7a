package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import com.microsoft.playwright.Page;
import dev.sojourn.Estimate;
import dev.sojourn.examples.basics.MultiplexerSimulator;
import dev.sojourn.examples.choice.StockroomSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The estimates of a report, and the curves behind them. */
class ResultsPageTest extends InBrowser {
  @Test
  void theAnswerComesFirstAndChartsAreDrawn() {
    Page page =
        open(
            report(
                MultiplexerSimulator.experiment(),
                "--until=3000",
                "--sweep=Packet.rate=0.6,0.7,0.8,0.9"));
    assertThat(page.locator("h2").first().innerText()).isEqualTo("Results");
    Estimate wait =
        MultiplexerSimulator.experiment()
            .until(3000)
            .set("Packet.rate", 0.9)
            .run()
            .estimate("link.wait");
    page.selectOption("#results select", "Packet.rate=0.9");
    List<String> cells =
        page.locator("#results tr:has(th:text-is('link.wait')) td").allInnerTexts();
    assertThat(Double.parseDouble(cells.get(0))).isWithin(wait.halfWidth() / 10).of(wait.mean());
    assertThat(Double.parseDouble(cells.get(1).substring(2)))
        .isWithin(wait.halfWidth() / 10)
        .of(wait.halfWidth());
    for (String section :
        List.of("#sweep", "#sample-paths", "#histograms", "#convergence", "#warm-up")) {
      assertDrawn(page, section);
    }
    assertThat(page.innerText("#reproduce code"))
        .endsWith("--sweep=Packet.rate=0.6,0.7,0.8,0.9 --seed 1");
  }

  @Test
  void theCurvesHoldTheRightValues() {
    String[] options = {
      "--until=100000", "--warmup=auto", "--metrics=link.size,link.loss", "--set=Packet.rate=0.5"
    };
    Page page = open(report(MultiplexerSimulator.experiment(), options));
    // At load 1/2, an M/M/1 queue holds k with probability 2^-(k+1), and 1 on average.
    assertThat(leading(read(page, "#histograms", "link.size", "Home"))).isWithin(0.01).of(0.5);
    assertThat(leading(read(page, "#histograms", "link.size", "ArrowRight")))
        .isWithin(0.01)
        .of(0.25);
    String last = read(page, "#convergence", "link.size", "End");
    assertThat(last).endsWith("at 10");
    String mean = page.locator("#results tr:has(th:text-is('link.size')) td").first().innerText();
    assertThat(leading(last)).isWithin(0.001).of(Double.parseDouble(mean));
    assertThat(page.locator("#warm-up figcaption").first().innerText()).contains("MSER-5");
    assertThat(page.locator("#warm-up figure").count()).isEqualTo(4);
  }

  @Test
  void comparisonsAndExactValuesAreShown() {
    String sweep = "--sweep=Packet.rate=0.5,1";
    Page page =
        open(
            report(
                MultiplexerSimulator.experiment(),
                sweep,
                "--until=3000",
                "--compare",
                "--exact",
                "--sensitivity=link.wait"));
    page.click("#results button:text-is('Packet.rate=1')");
    assertThat(page.innerText("[aria-label^=Difference]"))
        .containsMatch("link.wait\\t3[.\\d]* ± [.\\d]+\\thigher");
    assertThat(page.innerText("[aria-label=Sensitivity]"))
        .containsMatch("link.wait\\tlink.rate\\t.*\\t-\\d");
    // At load 1, each of the 11 states is as likely.
    assertThat(read(page, "#sweep", "link.loss", "End")).contains("exact: 0.09091");

    Path file = folder.resolve("solved.html");
    assertThat(Cli.run(MultiplexerSimulator.experiment(), "solve", sweep, "--report", file).exit())
        .isEqualTo(0);
    page = open(file);
    assertThat(page.innerText("#results")).contains("0.0909091");
    assertThat(page.innerText("#reproduce code")).contains("MultiplexerSimulator solve " + sweep);
  }

  @Test
  void withoutIntervalsThereIsNoVerdictAndALossNeverSeenIsABound() {
    String[] options = {"--sweep=Packet.rate=0.9,0.1", "--until=2000", "--compare"};
    Page page = open(report(MultiplexerSimulator.experiment().replications(1), options));
    page.click("#results button:text-is('Packet.rate=0.1')");
    assertThat(page.innerText("[aria-label^=Difference]")).doesNotContainMatch("change|lower");
    page.reload();
    assertThat(page.innerText("#results [aria-pressed=true]")).isEqualTo("Packet.rate=0.1");
    page = open(report(MultiplexerSimulator.experiment(), options));
    assertThat(read(page, "#sweep", "link.loss", "Home")).matches("< 0.00\\d+, never seen.*");
  }

  @Test
  void theBusiestOfManyStationsHasASamplePath() {
    String[] options = {"--set=stage.copies=120", "--set=stage[61].mean=50", "--until=400"};
    Page page = open(report(ThousandSimulator.experiment(), options));
    assertThat(page.locator("#sample-paths figcaption b").first().innerText())
        .isEqualTo("stage[61]");
  }

  @Test
  void aThousandStationsCanBeSearchedAndReplayed() throws IOException {
    Path file = report(ThousandSimulator.experiment());
    assertThat(Files.size(file)).isLessThan(3_000_000L);
    Page page = open(file);
    assertThat(page.locator("*").count()).isLessThan(3000);
    page.locator("#results input").first().fill("stage[99].util");
    assertThat(page.locator("#results tbody th").allInnerTexts())
        .containsExactly("stage[99].utilization");
    page.locator(".controls input").press("End");
    assertThat(card(page, "stage")).containsMatch("waiting · [1-9]\\d* busy");
  }

  @Test
  void aSearchShowsItsFinalistsAndItsProgress() throws IOException {
    String question =
        "optimize --minimize=cost --over=s=0:60:1 --over=S=30:120:1 --subject-to=served>=0.9 --tolerance=3 --until=100";
    Page page = open(report(StockroomSimulator.experiment(), question.split(" ")));
    String best = page.innerText("#choice .notice.good strong").substring("Best: ".length());
    assertThat(page.innerText("[aria-label=Finalists] tbody tr")).startsWith(best + "\tchosen\t");
    assertThat(read(page, "#choice", "cost", "Home")).startsWith(best + ": ");
    assertThat(figure(page, "#choice", "served").textContent()).contains("served>=0.9");
    assertThat(page.locator("#search figcaption b").allInnerTexts())
        .containsExactly("cost", "s", "S");
    assertDrawn(page, "#search");
    // The search ends at the design that it chose.
    List<String> lead = savedCsv(figure(page, "#search", "S"));
    assertThat(best).endsWith("S=" + lead.get(lead.size() - 1).split(",", -1)[1]);
    assertThat(page.locator("#sweep").count()).isEqualTo(0);
  }

  @Test
  void theStagesOfARareLossFallAsTheTheorySays() throws IOException {
    String options =
        "--rare=link.loss --set=link.capacity=11 --set=Packet.rate=0.25 --until=200 --warmup=10";
    Page page = open(report(MultiplexerSimulator.experiment(), options.split(" ")));
    assertThat(page.innerText("#results dt")).isEqualTo("link.loss");
    assertThat(page.innerText("#splitting h3"))
        .matches("link.loss by RESTART: \\d\\.\\d{1,2}e-7 ± \\d\\.\\de-[89]");
    assertThat(page.getAttribute("#splitting button:text-is('Log')", "aria-pressed"))
        .isEqualTo("true");
    List<String> stages = savedCsv(page.locator("#splitting .pager").last());
    assertThat(stages.size()).isGreaterThan(5);
    for (String stage : stages.subList(1, stages.size())) {
      String[] cells = stage.split(",", -1);
      // An arrival crosses k if it finds k - 1.
      double crossings = 190 * 0.25 * 0.75 * Math.pow(0.25, Double.parseDouble(cells[0]) - 1);
      assertThat(Math.log(Double.parseDouble(cells[1]) / crossings)).isWithin(Math.log(2)).of(0);
    }
  }
}
