package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.sojourn.Discipline;
import dev.sojourn.Entity;
import dev.sojourn.Event;
import dev.sojourn.Model;
import dev.sojourn.Queue;
import dev.sojourn.Route;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The diagram, and the replay on it. */
class ReplayPageTest extends InBrowser {
  @Test
  void aHoldRunsDownOnItsSourcesCard() {
    Page page = open(report(GarageSimulator.experiment(), "--set=Car.dist=const(value=100)"));
    // The second event begins the wash, which takes 1.
    page.locator(".controls input").fill("2.25");
    assertThat(card(page, "Car")).contains("Car 1 in 0.75");
    assertThat(card(page, "wash")).contains("0 waiting · 1 of 1 busy");
  }

  @Test
  void theReplayStepsAndScrubsThroughKnownStates() {
    Page page = open(report(ByHandSimulator.experiment()));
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
    Page page = open(report(EveryDisciplineSimulator.experiment().listen(log::add)));
    // Out of sight, the cards are not laid out at each step.
    page.evaluate("document.querySelector('.theatre').hidden = true");
    Object seen =
        page.evaluate(
            """
            () => Array.from({ length: 300 }, () => {
              [...document.querySelectorAll(".controls button")].find(button => button.textContent === "Step").click();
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
  void theReplayPlaysAndPausesByKeyboard() {
    Page page = open(report(GarageSimulator.experiment()));
    page.selectOption("[aria-label=Speed]", "16");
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
  void aDarkPhoneNeedsNoSidewaysScrollingAndNoArrowCrossesACard() {
    Path file = report(LoopsSimulator.experiment().until(200).replications(2));
    Page phone = openDark(file, PHONE);
    assertThat(phone.evaluate("document.documentElement.scrollWidth")).isEqualTo(375);
    assertThat(phone.evaluate("getComputedStyle(document.body).backgroundColor"))
        .isEqualTo("rgb(14, 18, 24)");
    assertDrawn(phone, "#sample-paths");
    assertNoArrowCrossesACard(phone);
    assertNoArrowCrossesACard(open(file));
  }

  private static void assertNoArrowCrossesACard(Page page) {
    Locator wires = page.locator(".wire");
    assertThat(wires.count()).isEqualTo(8);
    assertThat(
            wires.evaluateAll(
                """
                  wires => wires.filter(wire => {
                    const points = Array.from({ length: Math.ceil(wire.getTotalLength() / 3) }, (_, i) => wire.getPointAtLength(3 * i));
                    return [...document.querySelectorAll(".card")].some(({ offsetLeft, offsetTop, offsetWidth, offsetHeight }) => points.some(at => {
                      const [x, y] = [at.x - offsetLeft, at.y - offsetTop];
                      return x > 2 && y > 2 && x < offsetWidth - 2 && y < offsetHeight - 2;
                    }));
                  }).length"""))
        .isEqualTo(0);
  }

  @Model(replications = 1)
  static class ThreeAtOnce {
    @Source(dist = "sequence(0, 0, 0)", to = "cpu")
    static class Job extends Entity {}

    @Queue(discipline = Discipline.PS)
    @Service(dist = "sequence(6, 1, 3)")
    Station<Job> cpu;
  }

  @Test
  void eachOfThoseWhoShareIsDueWhenItLeaves() throws IOException {
    Page page = open(report(ThreeAtOnceSimulator.experiment()));
    page.locator(".controls input").fill("3.5");
    assertThat(page.innerText(".clock")).startsWith("time 1.5 ");
    assertThat(card(page, "cpu")).contains("3 served by 1 of 1");
    assertThat(page.locator(".lists table").last().innerText())
        .contains("cpu\tJob 2\t1.5\ncpu\tJob 3\t5.5\ncpu\tJob 1\t8.5");
    assertThat(savedCsv(page.locator(".controls")))
        .containsAtLeast("3,cpu,Job 2", "7,cpu,Job 3", "10,cpu,Job 1");
  }

  @Model(until = 30, replications = 1)
  static class FiveInLine {
    @Source(dist = "const", mean = 10, to = "cut")
    static class Piece extends Entity {}

    @Service(dist = "const", mean = 1)
    @Route("drill")
    Station<Piece> cut;

    @Service(dist = "const", mean = 1)
    @Route("weld")
    Station<Piece> drill;

    @Service(dist = "const", mean = 1)
    @Route("paint")
    Station<Piece> weld;

    @Service(dist = "const", mean = 1)
    @Route("pack")
    Station<Piece> paint;

    @Service(dist = "const", mean = 1)
    Station<Piece> pack;
  }

  /** The cards that lie wholly in the diagram's window. */
  private static List<?> inView(Page page) {
    return (List<?>)
        page.locator(".card.station")
            .evaluateAll(
                """
                cards => cards.filter(card => {
                  const [inner, outer] = [card, card.closest(".stage")].map(each => each.getBoundingClientRect());
                  return inner.left >= outer.left && inner.right <= outer.right && inner.top >= outer.top && inner.bottom <= outer.bottom;
                }).map(card => card.querySelector("b").textContent)""");
  }

  @Test
  void aLineFitsZoomsFollowsTheEventAndIsSaved() throws IOException {
    Page page = open(report(FiveInLineSimulator.experiment()));
    assertThat(inView(page)).hasSize(5);
    assertThat(
            page.locator(".card.station")
                .evaluateAll("cards => new Set(cards.map(card => card.offsetTop)).size"))
        .isEqualTo(1);
    page.dblclick("[title='Zoom in']");
    assertThat(inView(page)).doesNotContain("pack");
    page.locator(".controls input").fill("6");
    assertThat(page.innerText(".card.lit b")).isEqualTo("pack");
    assertThat(inView(page)).contains("pack");
    page.click("button:text-is('Fit')");
    assertThat(inView(page)).hasSize(5);
    assertThat(Files.readString(saved(page.locator("#model"), "SVG"))).contains(">weld</text>");
  }
}
