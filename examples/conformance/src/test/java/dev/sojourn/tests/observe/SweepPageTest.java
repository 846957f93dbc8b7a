package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.sojourn.examples.basics.MultiplexerSimulator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

/** Many points on one page. */
class SweepPageTest extends InBrowser {
  @Test
  void aSweepIsSortedComparedSavedAndPrintedWhole() throws IOException {
    String[] options = {
      "--sweep=Packet.rate=0.5:0.79:0.01", "--until=500", "--stats=link.wait=p99"
    };
    Page page = openDark(report(MultiplexerSimulator.experiment().replications(4), options), 1280);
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
    assertThat(cropped(page)).isEqualTo(0);
    page.evaluate("dispatchEvent(new Event('afterprint'))");
    assertThat(page.locator("#results tbody tr").count()).isEqualTo(12);
  }

  @Test
  void aDifferenceIsPairedOnlyWithTheBaseOfTheComparison() {
    String options =
        "--sweep=Packet.rate=0.5,0.7,0.9 --until=300 --warmup=0 --compare=Packet.rate=0.7 --metrics=link.wait";
    Page page = open(report(MultiplexerSimulator.experiment(), options.split(" ")));
    page.click("#results button:text-is('Packet.rate=0.5')");
    String paired = page.innerText("[aria-label^=Difference] td");
    page.click("#results button:text-is('All points')");
    page.selectOption("#results [aria-label=Show]", "Difference from Packet.rate=0.7");
    assertThat(page.innerText("#results")).contains("The intervals are paired");
    assertThat(halfWidth(page.innerText("#results td"))).isEqualTo(halfWidth(paired));
    page.selectOption("#results [aria-label=Show]", "Difference from Packet.rate=0.9");
    assertThat(page.innerText("#results")).contains("Each half-width is an upper bound");
  }

  private static double halfWidth(String cell) {
    return Double.parseDouble(cell.split(" ± ", -1)[1]);
  }

  @Test
  void twoParametersMakeAHeatMapStayInViewOnAPhoneAndArePrinted() throws IOException {
    String options =
        "solve --sweep=Packet.rate=1,0.5 --sweep=link.capacity=9,1,3 --metrics=link.loss,link.wait,link.size,link.utilization";
    Page page = openDark(report(MultiplexerSimulator.experiment(), options.split(" ")), PHONE);
    // The loss of M/M/1/K is (1 - r) r^K / (1 - r^(K + 1)), and 1 / (K + 1) at r = 1.
    assertThat(read(page, "#heat-map", "link.loss", "Home"))
        .isEqualTo("0.333333 at Packet.rate=0.5, link.capacity=1");
    assertThat(read(page, "#heat-map", "link.loss", "End"))
        .isEqualTo("0.1 at Packet.rate=1, link.capacity=9");
    Locator loss = figure(page, "#heat-map", "link.loss");
    assertThat(loss.textContent()).contains("log scale");
    assertThat(
            loss.locator("g > rect")
                .evaluateAll("cells => [2, 3].map(i => cells[i].getAttribute('fill'))"))
        .isEqualTo(List.of("rgb(29,43,82)", "rgb(247,236,156)"));
    assertThat(savedCsv(loss)).containsAtLeast("Packet.rate,link.capacity,link.loss", "1,3,0.25");

    Object edges =
        page.locator("#results .scroller")
            .evaluate(
                """
                scroller => {
                  const edges = () => [...scroller.querySelector("tbody tr").children].slice(0, 3).map(cell => cell.getBoundingClientRect().left);
                  const before = edges();
                  scroller.scrollLeft = 100;
                  return edges().map((edge, i) => Math.round(before[i] - edge));
                }""");
    assertThat(edges).isEqualTo(List.of(0, 0, 100));
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(PHONE);

    page.check("#results label:has-text('Print all 7') input");
    page.evaluate("dispatchEvent(new Event('beforeprint'))");
    assertThat(page.locator("#results .chosen").allInnerTexts()).hasSize(7);
  }

  @Test
  void scenariosKeepThePartThatDiffersAndMarkupStaysText() {
    String title = "--scenario=title=" + MARKUP;
    Page page =
        open(
            report(
                ShopSimulator.experiment().until(200),
                title + "1",
                title + "2",
                "--scenario=default"));
    assertThat(page.innerText("#results")).contains(MARKUP);
    assertThat(page.innerText("#reproduce code")).contains(MARKUP);
    assertThat(page.locator("img").count()).isEqualTo(0);
    assertDrawn(page, "#sweep");
    assertThat(page.locator("#sweep .key").first().locator("li").allInnerTexts())
        .containsExactly(MARKUP + "1", MARKUP + "2", "default");
  }
}
