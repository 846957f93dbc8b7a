package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import dev.sojourn.Entity;
import dev.sojourn.Model;
import dev.sojourn.Param;
import dev.sojourn.Queue;
import dev.sojourn.Route;
import dev.sojourn.Service;
import dev.sojourn.Source;
import dev.sojourn.Station;
import dev.sojourn.Tallies;
import java.io.IOException;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** Results by key, and labelled links as a network. */
class KeyPageTest extends InBrowser {
  private static final List<String> KEYS =
      List.of(MARKUP, "=1+1", "bell\u0007", "long ".repeat(200) + "end", "__proto__");

  @Model(until = 100.5, replications = 2)
  static class Keys {
    Tallies<String> byName;
    Tallies<Integer> byHour;
    Tallies<String> byBand;
    int turn;

    @Source(dist = "const", mean = 1)
    void observe() {
      byName.add(KEYS.get(turn % 5), 1 + turn % 5);
      byHour.add(11 - turn % 12, 2 * (11 - turn % 12));
      byBand.add(turn++ % 2 == 0 ? "0-10" : "10-20", turn);
    }
  }

  @Test
  void keysAreComparedAndStayTextOnThePageAndInItsFiles() throws Exception {
    Page page = openDark(report(KeysSimulator.experiment()), PHONE);
    assertThat(read(page, "#by-key", "byName", "Home")).isEqualTo(MARKUP + ": 1");
    // Numbers rise along an axis, whichever came first.
    assertThat(read(page, "#by-key", "byHour", "End")).matches("22 .*at 11");
    assertThat(page.locator("#topology, img").count()).isEqualTo(0);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(PHONE);

    page.setViewportSize(1280, 720);
    Chromium.settle(page);
    Locator names = figure(page, "#by-key", "byName");
    assertThat(savedCsv(names)).containsAtLeast(MARKUP + ",1", "'=1+1,2", "__proto__,5");
    Document picture =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(saved(names, "SVG").toFile());
    String text = picture.getDocumentElement().getTextContent();
    assertThat(text).contains(MARKUP);
    assertThat(text).contains("long end");
    assertThat(picture.getElementsByTagName("img").getLength()).isEqualTo(0);
  }

  /** The i-th link is busy for i + 1 tenths of the time. */
  @Model(until = 1010, warmup = 10, replications = 2)
  static class Triangle {
    @Param String labels = "a-b b-c c-a a-c";
    int turn;

    @Source(dist = "const", mean = 2.5)
    @Route(by = "next")
    static class Frame extends Entity {}

    @Queue(copies = 4, label = "name")
    @Service(dist = "length")
    Station<Frame>[] link;

    String name(int i) {
      return labels.split(" ", -1)[i];
    }

    double length(int i) {
      return i + 1;
    }

    Station<Frame> next(Frame frame) {
      return link[turn++ % 4];
    }
  }

  @Test
  void labelsThatNameTwoEndsAreDrawnAsLinksAndPrintedWhole() throws IOException {
    String sweep = "--sweep=labels=a-b b-c c-a a-c,rack-1 rack-2 rack-3 rack-4";
    Page page = open(report(TriangleSimulator.experiment(), sweep, "--metrics=link"));
    Locator map = figure(page, "#topology", "link.utilization");
    assertThat(map.locator(".node").allTextContents()).containsExactly("a", "b", "c");
    assertThat(savedCsv(map))
        .containsExactly("from,to,link.utilization", "a,b,0.1", "b,c,0.2", "c,a,0.3", "a,c,0.4");
    assertThat(read(page, "#topology", "link.utilization", "End")).isEqualTo("a-c: 0.4");
    assertThat(page.innerText("#by-key tr:has(th:text-is('c-a'))")).contains("\t0.3\t");
    assertThat(card(page, "link[c-a]")).contains("0 waiting");

    page.evaluate("dispatchEvent(new Event('beforeprint'))");
    assertThat(page.locator("#topology .chosen").allInnerTexts())
        .containsExactly("labels=a-b b-c c-a a-c");
    assertThat(page.locator("#topology figure svg").count()).isEqualTo(6);
    assertThat(page.innerText("#by-key")).contains("rack-4");
    assertThat(cropped(page)).isEqualTo(0);
  }
}
