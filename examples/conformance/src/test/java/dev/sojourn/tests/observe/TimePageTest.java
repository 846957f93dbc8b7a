package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import dev.sojourn.Entity;
import dev.sojourn.Lifecycle;
import dev.sojourn.Model;
import dev.sojourn.Param;
import dev.sojourn.Pending;
import dev.sojourn.Resource;
import dev.sojourn.Service;
import dev.sojourn.Sim;
import dev.sojourn.Source;
import dev.sojourn.State;
import dev.sojourn.Station;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** Units and dates, windows of time, branches, and one entity's story. */
class TimePageTest extends InBrowser {
  /** Nobody waits, and the n-th call takes n minutes. The clocks go forward after three hours. */
  @Model(
      unit = TimeUnit.MINUTES,
      start = "2027-03-27T23:00",
      zone = "Europe/Paris",
      until = 360,
      replications = 2)
  static class SpringNight {
    @Source(dist = "const", mean = 20, to = "desk")
    static class Call extends Entity {}

    @Service(dist = "length")
    Station<Call> desk;

    int calls;

    double length() {
      return ++calls;
    }
  }

  @Test
  void quantilesOverTimeAndTheReplayHaveUnitsAndTheDatesOfTheZone() throws IOException {
    Page page =
        open(
            report(
                SpringNightSimulator.experiment(),
                "--transient=2h",
                "--stats=desk.sojourn=p50,max",
                "--metrics=desk.sojourn"));
    assertThat(page.innerText("#results tr:has(th:text-is('desk.sojourn'))")).contains("\tmin");
    Locator chart = figure(page, "#over-time", "desk.sojourn");
    assertThat(chart.locator("figcaption").innerText()).startsWith("desk.sojourn (min)");
    // The calls from the 6th to the 11th end in the second window, and the 12th to the 17th in the
    // third.
    assertThat(read(page, "#over-time", "desk.sojourn", "Home", "ArrowRight"))
        .matches("mean: 8.5p50: (8|8.5|9)max: 11from Sun 2027-03-28 01:00 to Sun 2027-03-28 04:00");
    List<String> csv = savedCsv(chart);
    assertThat(csv.get(0)).startsWith("from (min),from date,to (min),to date,mean (min),");
    assertThat(csv.get(3)).startsWith("240,2027-03-28 04:00:00,360,2027-03-28 06:00:00,14.5,");

    // A canvas keeps no text, so its labels are caught as they are drawn again.
    Object labels =
        page.evaluate(
            """
            async () => {
              const drawn = [];
              CanvasRenderingContext2D.prototype.fillText = function (text) {
                if (this.canvas.closest("#sample-paths")) drawn.push(text);
              };
              document.querySelector("header button").click();
              await new Promise(requestAnimationFrame);
              return drawn;
            }""");
    assertThat((List<?>) labels)
        .containsAtLeast(
            "time in Europe/Paris", "23:00", "Sat 27 Mar", "00:00", "Sun 28 Mar", "01:00", "03:00");
    assertThat((List<?>) labels).doesNotContain("02:00");

    page.locator(".controls input").fill("17");
    assertThat(page.innerText(".clock")).startsWith("time 180 min (Sun 2027-03-28 03:00)");
    assertThat(page.innerText(".lists")).contains("Call\tCall 9\tSun 03:00");
    assertThat(page.innerText(".lists")).contains("desk\tCall 9\t9 min");
  }

  @Model(until = 20, replications = 2)
  static class Filling {
    @Param int each = 1;
    @State int stock;

    @Source(dist = "const", mean = 1)
    void deliver() {
      stock += each;
    }
  }

  @Test
  void branchesPartFromOneHistory() {
    Page page = open(report(FillingSimulator.experiment(), "--branch-at=10.5", "--sweep=each=1,3"));
    assertThat(page.innerText(".facts")).contains("branches at 10.5");
    assertThat(read(page, "#branches", "stock", "Home", "PageDown"))
        .isEqualTo("shared history: 2from 2 to 2.1");
    assertThat(read(page, "#branches", "stock", "End"))
        .isEqualTo("each=1: 19each=3: 37from 19.9 to 20");
    assertThat(page.locator("#warm-up").count()).isEqualTo(0);
  }

  @Model(replications = 1)
  static class FrontDesk {
    Resource desk;
    Sim sim;

    @Source(dist = "sequence(0, 1)")
    class Clerk extends Entity {
      @Lifecycle
      void work() {
        acquire(desk);
        hold(3);
        release(desk);
        sim.note(MARKUP);
        Errand errand = new Errand();
        Pending<?> done = sim.spawn(errand);
        hold(1);
        sim.suspend(errand);
        hold(2);
        sim.resume(errand);
        sim.awaitAll(done);
      }
    }

    class Errand extends Entity {
      @Lifecycle
      void go() {
        hold(4);
      }
    }
  }

  @Test
  void aStoryHasALaneForEachEntityAndABarForEachWait() throws IOException {
    Page page = open(report(FrontDeskSimulator.experiment(), "--follow=2"));
    Locator timeline = figure(page, "#story", "Clerk 2");
    List<String> bars = savedCsv(timeline);
    assertThat(bars)
        .containsAtLeast(
            "Clerk 2,1,3,\"waits for desk, held by Clerk 1\"",
            "Clerk 2,3,6,holds for 3",
            "Errand 4,6,7,holds for 4",
            "Errand 4,7,9,\"stands still, suspended or preempted\"",
            "Errand 4,9,12,holds for 4")
        .inOrder();
    assertThat(timeline.locator("rect.waiting").count()).isEqualTo(2);
    assertThat(page.innerText("#story table")).contains("6\tClerk 2\tnotes: " + MARKUP);
    assertThat(page.locator("img").count()).isEqualTo(0);

    Locator stalled = timeline.locator("rect.stalled");
    stalled.hover();
    assertThat(timeline.locator(".readout").textContent()).endsWith("preempted: 2 from 7");
    BoundingBox box = stalled.boundingBox();
    page.mouse().down();
    page.mouse().move(box.x + box.width - 2, box.y);
    page.mouse().up();
    assertThat(stalled.boundingBox().width).isGreaterThan(4 * box.width);
    assertThat(timeline.locator("rect.waiting").count()).isEqualTo(0);
    stalled.dblclick();
    assertThat(stalled.boundingBox().width).isWithin(1).of(box.width);
  }
}
