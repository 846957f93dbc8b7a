package dev.sojourn.tests.observe;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import dev.sojourn.Experiment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of pages share. After each, no page may have logged or requested anything. */
abstract class InBrowser {
  static final String MARKUP = "</script><img src=x onerror=alert(1)><!--<b>&amp;";
  static final int PHONE = 375;

  @TempDir Path folder;
  private Chromium chromium;
  private int reports;

  @BeforeEach
  void findBrowser() {
    chromium = Chromium.shared();
  }

  @AfterEach
  void nothingWentWrong() {
    if (chromium != null) {
      assertThat(chromium.takeFaults()).isEmpty();
    }
  }

  Path report(Experiment experiment, String... options) {
    Path file = folder.resolve("run" + ++reports + ".html");
    List<Object> args = new ArrayList<>(List.of(options));
    args.add(options.length > 0 && !options[0].startsWith("-") ? 1 : 0, "--report=" + file);
    Cli run = Cli.run(experiment, args.toArray());
    assertWithMessage(run.err()).that(run.exit()).isEqualTo(0);
    return file;
  }

  Page open(Path file) {
    return chromium.open(file, 1280, ColorScheme.LIGHT);
  }

  Page openDark(Path file, int width) {
    return chromium.open(file, width, ColorScheme.DARK);
  }

  static void assertDrawn(Page page, String section) {
    List<Integer> ink = Chromium.ink(page, section);
    assertThat(ink).isNotEmpty();
    assertThat(Collections.min(ink)).isGreaterThan(50);
  }

  static String card(Page page, String name) {
    return page.locator(".card:has(b:text-is('" + name + "'))").innerText();
  }

  static Locator figure(Page page, String section, String title) {
    return page.locator(section + " figure:has(b:text-is('" + title + "'))").first();
  }

  /** What a figure says after some keys are pressed on it. */
  static String read(Page page, String section, String title, String... keys) {
    Locator figure = figure(page, section, title);
    List.of(keys).forEach(figure.locator("[role=img]")::press);
    return figure.locator(".readout").textContent();
  }

  static double leading(String readout) {
    return Double.parseDouble(readout.split("[ a]", -1)[0]);
  }

  /** The file that the first button with this text in a part of the page saves. */
  static Path saved(Locator part, String button) {
    Locator tool = part.locator("button:text-is('" + button + "')").first();
    return part.page().waitForDownload(() -> tool.dispatchEvent("click")).path();
  }

  static List<String> savedCsv(Locator part) throws IOException {
    return Files.readString(saved(part, "CSV")).replace("\ufeff", "").lines().toList();
  }

  /** How many tables and figures are wider than their room. */
  static Object cropped(Page page) {
    return page.evaluate(
        "[...document.querySelectorAll('.scroller, .plot, .stage, .drawing')].filter(e => e.scrollWidth > e.clientWidth + 1).length");
  }
}
