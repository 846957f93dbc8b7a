package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.sojourn.Discipline;
import dev.sojourn.Entity;
import dev.sojourn.Estimate;
import dev.sojourn.Event;
import dev.sojourn.Experiment;
import dev.sojourn.Model;
import dev.sojourn.Queue;
import dev.sojourn.Route;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;
import dev.sojourn.examples.basics.MultiplexerSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reports in a real browser. After each test, no page may have logged or requested anything. */
class BrowserTest {
  private static final String MARKUP = "</script><img src=x onerror=alert(1)><!--<b>&amp;";
  private static Chromium chromium;
  @TempDir Path folder;

  @BeforeAll
  static void launch() {
    chromium = new Chromium();
  }

  @AfterAll
  static void quit() {
    if (chromium != null) {
      chromium.close();
    }
  }

  @AfterEach
  void nothingWentWrong() {
    assertThat(chromium.closePages()).isEmpty();
  }

  private Path report(Experiment experiment, String... options) {
    Path file = folder.resolve("run.html");
    List<Object> args = new ArrayList<>(List.of("--report", file));
    args.addAll(List.of(options));
    assertThat(Cli.run(experiment, args.toArray()).exit()).isEqualTo(0);
    return file;
  }

  private static void assertDrawn(Page page, String section) {
    List<Integer> ink = Chromium.ink(page, section);
    assertThat(ink).isNotEmpty();
    assertThat(Collections.min(ink)).isGreaterThan(50);
  }

  private static String card(Page page, String name) {
    return page.locator(".card:has(b:text-is('" + name + "'))").innerText();
  }

  @Test
  void theAnswerComesFirstAndChartsAreDrawn() {
    Page page =
        chromium.open(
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

  /** What a chart says after some keys are pressed on it. */
  private static String read(Page page, String section, String title, String... keys) {
    Locator figure = page.locator(section + " figure:has(b:text-is('" + title + "'))").first();
    List.of(keys).forEach(figure.locator(".plot")::press);
    return figure.locator(".readout").textContent();
  }

  private static double leading(String readout) {
    return Double.parseDouble(readout.split("[ a]", -1)[0]);
  }

  @Test
  void theCurvesHoldTheRightValues() {
    String[] options = {
      "--until=100000", "--warmup=auto", "--metrics=link.size,link.loss", "--set=Packet.rate=0.5"
    };
    Page page = chromium.open(report(MultiplexerSimulator.experiment(), options));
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
        chromium.open(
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
    page = chromium.open(file);
    assertThat(page.innerText("#results")).contains("0.0909091");
    assertThat(page.innerText("#reproduce code")).contains("MultiplexerSimulator solve " + sweep);
  }

  @Test
  void aHoldRunsDownOnItsSourcesCard() {
    Page page =
        chromium.open(report(GarageSimulator.experiment(), "--set=Car.dist=const(value=100)"));
    // The second event begins the wash, which takes 1.
    page.locator(".controls input").fill("2.25");
    assertThat(card(page, "Car")).contains("Car 1 in 0.75");
    assertThat(card(page, "wash")).contains("0 waiting · 1 of 1 busy");
  }

  @Test
  void theReplayStepsAndScrubsThroughKnownStates() {
    Page page = chromium.open(report(ByHandSimulator.experiment()));
    assertThat(card(page, "link")).contains("0 waiting · 0 of 1 busy");
    for (int i = 0; i < 3; i++) {
      page.click("button:text-is('Step')");
    }
    assertThat(page.innerText(".clock")).isEqualTo("time 2 · event 3 of 6");
    assertThat(card(page, "Message")).contains("residual 1");
    page.locator(".controls input").fill("3.75");
    assertThat(card(page, "Message")).contains("residual 0.25");
    assertThat(page.locator(".lists table").last().innerText()).contains("link\tMessage 2\t2.25");
    page.locator(".controls input").press("ArrowRight");
    assertThat(card(page, "link")).contains("1 waiting · 1 of 1 busy");
    assertThat(card(page, "Message")).contains("inactive");
    assertThat(page.innerText(".slots")).isEqualTo("3");
    assertThat(page.innerText(".server.busy")).isEqualTo("2");
    page.click("button:text-is('Back')");
    assertThat(page.innerText(".clock")).startsWith("time 2 ");
  }

  @Model(until = 250, replications = 1)
  static class EveryDiscipline {
    @Source(dist = "exp", rate = 1.1)
    @Route({
      "fifo",
      "lifo",
      "random",
      "priority",
      "preemptive",
      "sjf",
      "srpt",
      "las",
      "ps",
      "turns",
      "batches"
    })
    static class Job extends Entity {
      @Override
      public int priority() {
        return (int) (id() % 3);
      }
    }

    @Queue(servers = 2, discipline = Discipline.FIFO)
    @Service(dist = "exp", mean = 17)
    Station<Job> fifo;

    @Queue(servers = 2, discipline = Discipline.LIFO)
    @Service(dist = "exp", mean = 17)
    Station<Job> lifo;

    @Queue(servers = 2, discipline = Discipline.RANDOM)
    @Service(dist = "exp", mean = 17)
    Station<Job> random;

    @Queue(servers = 2, discipline = Discipline.PRIORITY)
    @Service(dist = "exp", mean = 17)
    Station<Job> priority;

    @Queue(servers = 2, discipline = Discipline.PREEMPTIVE)
    @Service(dist = "exp", mean = 17)
    Station<Job> preemptive;

    @Queue(servers = 2, discipline = Discipline.SJF)
    @Service(dist = "exp", mean = 17)
    Station<Job> sjf;

    @Queue(servers = 2, discipline = Discipline.SRPT)
    @Service(dist = "exp", mean = 17)
    Station<Job> srpt;

    @Queue(servers = 2, discipline = Discipline.LAS)
    @Service(dist = "exp", mean = 17)
    Station<Job> las;

    @Queue(servers = 2, discipline = Discipline.PS)
    @Service(dist = "exp", mean = 17)
    Station<Job> ps;

    @Queue(servers = 2, discipline = Discipline.ROUND_ROBIN, quantum = 9)
    @Service(dist = "exp", mean = 17)
    Station<Job> turns;

    @Service(dist = "exp", mean = 17, batch = 3)
    Station<Job> batches;
  }

  @Test
  void theReplayShowsEveryEntityThatTheLogHas() {
    List<Event> log = new ArrayList<>();
    Page page = chromium.open(report(EveryDisciplineSimulator.experiment().listen(log::add)));
    Object seen =
        page.evaluate(
            """
            () => Array.from({ length: 300 }, () => {
              [...document.querySelectorAll(".controls button")].at(-1).click();
              return [...document.querySelectorAll(".card.station")].map(card => {
                const count = card.querySelectorAll(".line");
                const text = count[count.length - 1].textContent.match(/(\\d+) waiting · (\\d+)/);
                return card.querySelector("b").textContent + "=" + (Number(text[1]) + Number(text[2]));
              }).sort().join();
            })""");
    List<String> expected = new ArrayList<>();
    for (Event event : log.subList(0, 300)) {
      expected.add(
          event.stateNames().stream()
              .map(name -> name + "=" + (int) event.state(name))
              .sorted()
              .collect(Collectors.joining(",")));
    }
    assertThat(log.stream().limit(300).anyMatch(event -> event.state("ps") > 2)).isTrue();
    assertThat(seen).isEqualTo(expected);
  }

  @Test
  void withoutIntervalsThereIsNoVerdictAndALossNeverSeenIsABound() {
    String[] options = {"--sweep=Packet.rate=0.9,0.1", "--until=2000", "--compare"};
    Page page = chromium.open(report(MultiplexerSimulator.experiment().replications(1), options));
    page.click("#results button:text-is('Packet.rate=0.1')");
    assertThat(page.innerText("[aria-label^=Difference]")).doesNotContainMatch("change|lower");
    page.reload();
    assertThat(page.innerText("#results [aria-pressed=true]")).isEqualTo("Packet.rate=0.1");
    page = chromium.open(report(MultiplexerSimulator.experiment(), options));
    assertThat(read(page, "#sweep", "link.loss", "Home")).matches("< 0.00\\d+, never seen.*");
  }

  @Test
  void aSweepIsSortedComparedSavedAndPrintedWhole() throws IOException {
    String[] options = {
      "--sweep=Packet.rate=0.5:0.79:0.01", "--until=500", "--stats=link.wait=p99"
    };
    Page page =
        chromium.open(
            report(MultiplexerSimulator.experiment(), options),
            new Browser.NewPageOptions().setColorScheme(ColorScheme.DARK));
    assertThat(page.locator("#results thead th").allInnerTexts())
        .containsAtLeast("link.wait", "link.wait.p99", "link.loss");
    page.dblclick("#results thead th:text-is('Packet.rate')");
    assertThat(page.locator("#results tbody th").first().innerText()).isEqualTo("0.79");
    List<String> csv =
        Files.readAllLines(page.waitForDownload(() -> page.click("#results .tool")).path());
    assertThat(csv).hasSize(31);
    assertThat(csv.get(0)).contains("Packet.rate,link.wait,link.wait half-width,");
    double rise =
        Double.parseDouble(csv.get(1).split(",", -1)[1])
            - Double.parseDouble(csv.get(30).split(",", -1)[1]);
    page.selectOption("#results [aria-label=Show]", "Difference from Packet.rate=0.79");
    assertThat(leading(page.locator("#results tbody td").first().innerText()))
        .isWithin(0.1)
        .of(-rise);
    Path picture =
        page.waitForDownload(() -> page.locator("#sweep button:text-is('PNG')").first().click())
            .path();
    assertThat(ImageIO.read(picture.toFile()).getHeight()).isGreaterThan(220);

    page.evaluate("dispatchEvent(new Event('beforeprint'))");
    assertThat(page.locator("#results tbody tr").count()).isEqualTo(30);
    assertThat(page.innerText("#results .chosen")).isEqualTo("All points");
    assertThat(page.evaluate("getComputedStyle(document.querySelector('h2')).color"))
        .isEqualTo("rgb(23, 28, 38)");
    assertThat(
            page.evaluate(
                "[...document.querySelectorAll('.scroller, .plot, .stage')].filter(e => e.scrollWidth > e.clientWidth + 1).length"))
        .isEqualTo(0);
    page.evaluate("dispatchEvent(new Event('afterprint'))");
    assertThat(page.locator("#results tbody tr").count()).isEqualTo(12);
  }

  @Test
  void theBusiestOfManyStationsHasASamplePath() {
    String[] options = {"--set=stage.copies=120", "--set=stage[61].mean=50", "--until=400"};
    Page page = chromium.open(report(ThousandSimulator.experiment(), options));
    assertThat(page.locator("#sample-paths figcaption b").first().innerText())
        .isEqualTo("stage[61]");
  }

  @Test
  void theReplayPlaysAndPausesByKeyboard() {
    Page page = chromium.open(report(GarageSimulator.experiment()));
    page.locator(".stage").focus();
    page.keyboard().press("Tab");
    page.keyboard().press("Enter");
    page.locator(".clock:not(:has-text('event 0 '))").waitFor();
    page.keyboard().press("Space");
    String paused = page.innerText(".clock");
    Chromium.settle(page);
    assertThat(page.innerText(".clock")).isEqualTo(paused);
    assertThat(page.innerText(".play")).isEqualTo("Play");
    page.locator("#sample-paths .plot").first().press("End");
    assertThat(page.locator("#sample-paths .readout").first().innerText())
        .containsMatch("at (49\\d|500)");
  }

  @Test
  void markupInValuesStaysText() {
    Page page =
        chromium.open(
            report(ShopSimulator.experiment(), "--scenario=title=" + MARKUP, "--scenario=default"));
    assertThat(page.innerText("#results")).contains(MARKUP);
    assertThat(page.innerText("#reproduce code")).contains(MARKUP);
    assertThat(page.locator("img").count()).isEqualTo(0);
    assertDrawn(page, "#sweep");
  }

  @Test
  void aFitIsDrawnAndItsColumnNameStaysText() throws IOException {
    Path data = folder.resolve("data.csv");
    Path file = folder.resolve("fit.html");
    Files.writeString(
        data,
        new Random(1)
            .doubles(500)
            .mapToObj(u -> "" + -Math.log(u))
            .collect(Collectors.joining("\n", "\"</title>" + MARKUP + "\"\n", "\n")));
    assertThat(Cli.tool("fit", data, "--report", file).exit()).isEqualTo(0);
    Page page = chromium.open(file);
    assertThat(page.innerText("h1")).isEqualTo("</title>" + MARKUP);
    assertThat(page.title()).startsWith("</title>" + MARKUP);
    assertThat(page.locator("img").count()).isEqualTo(0);
    assertThat(page.locator("figcaption b").allInnerTexts())
        .containsAtLeast("Histogram and density", "Q-Q plot");
    assertDrawn(page, "#charts");
  }

  @Test
  void randusPlanesShowUntilTheCubeIsTurned() {
    Path file = folder.resolve("rng.html");
    assertThat(Cli.tool("rng-test", "randu", "--samples=10000", "--report", file).exit())
        .isEqualTo(0);
    Page page = chromium.open(file);
    assertDrawn(page, "#pairs-and-triples");
    int edgeOn = Chromium.ink(page, "#pairs-and-triples").get(1);
    page.locator(".turn input").first().fill("120");
    // On a few lines, the points hide each other.
    assertThat((double) edgeOn).isLessThan(0.8 * Chromium.ink(page, "#pairs-and-triples").get(1));
  }

  @Test
  void aThousandStationsCanBeSearchedAndReplayed() throws IOException {
    Path file = report(ThousandSimulator.experiment());
    assertThat(Files.size(file)).isLessThan(3_000_000L);
    Page page = chromium.open(file);
    assertThat(page.locator("*").count()).isLessThan(3000);
    page.locator("#results input").first().fill("stage[99].util");
    assertThat(page.locator("#results tbody th").allInnerTexts())
        .containsExactly("stage[99].utilization");
    page.locator(".controls input").press("End");
    assertThat(card(page, "stage")).containsMatch("waiting · [1-9]\\d* busy");
  }

  @Test
  void aDarkPhoneNeedsNoSidewaysScrollingAndNoArrowCrossesACard() {
    Path file = report(LoopsSimulator.experiment());
    Page phone =
        chromium.open(
            file,
            new Browser.NewPageOptions()
                .setViewportSize(375, 700)
                .setColorScheme(ColorScheme.DARK));
    assertThat(phone.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
    assertThat(phone.evaluate("getComputedStyle(document.body).backgroundColor"))
        .isEqualTo("rgb(14, 18, 24)");
    assertDrawn(phone, "#sample-paths");
    for (Page page : List.of(phone, chromium.open(file))) {
      Locator wires = page.locator(".wire");
      assertThat(wires.count()).isEqualTo(8);
      assertThat(
              wires.evaluateAll(
                  """
                  wires => wires.filter(wire => [...document.querySelectorAll(".card")].some(card => {
                    for (let along = 0; along < wire.getTotalLength(); along += 3) {
                      const at = wire.getPointAtLength(along);
                      const [x, y] = [at.x - card.offsetLeft, at.y - card.offsetTop];
                      if (x > 2 && y > 2 && x < card.offsetWidth - 2 && y < card.offsetHeight - 2) return true;
                    }
                  })).length"""))
          .isEqualTo(0);
    }
  }
}
