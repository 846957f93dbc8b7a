package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;

import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The pages of fit and rng-test. */
class ToolPageTest extends InBrowser {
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
    Page page = open(file);
    assertThat(page.innerText("h1")).isEqualTo("</title>" + MARKUP);
    assertThat(page.title()).startsWith("</title>" + MARKUP);
    assertThat(page.locator("img").count()).isEqualTo(0);
    assertThat(page.locator("figcaption b").allInnerTexts())
        .containsAtLeast("Histogram and density", "Q-Q plot");
    assertDrawn(page, "#charts");
  }

  @Test
  void randusPlanesShowUntilTheCubeIsTurned() throws IOException {
    Path file = folder.resolve("rng.html");
    assertThat(Cli.tool("rng-test", "randu", "--samples=10000", "--report", file).exit())
        .isEqualTo(0);
    Page page = open(file);
    assertDrawn(page, "#pairs-and-triples");
    int edgeOn = Chromium.ink(page, "#pairs-and-triples").get(1);
    page.locator(".turn input").first().fill("120");
    // On a few lines, the points hide each other.
    assertThat((double) edgeOn).isLessThan(0.8 * Chromium.ink(page, "#pairs-and-triples").get(1));
    assertThat(savedCsv(figure(page, "#pairs-and-triples", "Triples")).get(0))
        .isEqualTo("u1,u2,u3");
  }
}
