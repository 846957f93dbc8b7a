package dev.sojourn.tests.observe;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ColorScheme;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The machine's own Chromium, headless. It notes every complaint and request that a page makes. One
 * tab serves all tests of a JVM, since a browser or a tab costs more than most tests do.
 */
final class Chromium {
  private static Chromium shared;

  private final Page tab;
  private final List<String> faults = new ArrayList<>();

  private Chromium(Path program) {
    Playwright playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
    // With no graphics card, Chromium would emulate one.
    BrowserType.LaunchOptions options =
        new BrowserType.LaunchOptions()
            .setExecutablePath(program)
            .setArgs(List.of("--disable-gpu"));
    tab = playwright.chromium().launch(options).newPage();
    tab.context().setOffline(true);
    tab.onConsoleMessage(message -> faults.add("console: " + message.text()));
    tab.onPageError(error -> faults.add("error: " + error));
    tab.onRequest(
        request -> {
          if (!request.isNavigationRequest() || !request.url().startsWith("file:")) {
            faults.add("request: " + request.url());
          }
        });
  }

  /** Skips the test if there is none. */
  static Chromium shared() {
    if (shared == null) {
      Optional<Path> found =
          Stream.of(System.getenv("PATH").split(File.pathSeparator))
              .flatMap(
                  folder ->
                      Stream.of("chromium", "chromium-browser", "google-chrome")
                          .map(name -> Path.of(folder, name)))
              .filter(Files::isExecutable)
              .findFirst();
      if (found.isEmpty()) {
        System.err.println("NOTICE: no Chromium is on the PATH, so the browser tests are skipped");
      }
      assumeTrue(found.isPresent(), "no Chromium is on the PATH");
      shared = new Chromium(found.get());
    }
    return shared;
  }

  /** Shows a file in the tab, in place of the last one. */
  Page open(Path file, int width, ColorScheme scheme) {
    tab.setViewportSize(width, 720);
    tab.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
    tab.navigate(file.toUri().toString());
    settle(tab);
    return tab;
  }

  /** Waits until what has been laid out has also been painted. */
  static void settle(Page page) {
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
  }

  /** For each canvas in a section, the pixels of colour: axes, grids and labels are grey. */
  static List<Integer> ink(Page page, String section) {
    settle(page);
    Object counts =
        page.locator(section + " figure canvas")
            .evaluateAll(
                """
                canvases => canvases.map(canvas => {
                  const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
                  copy.drawImage(canvas, 0, 0);
                  const pixels = copy.getImageData(0, 0, canvas.width, canvas.height).data;
                  let count = 0;
                  for (let i = 0; i < pixels.length; i += 4) {
                    if (pixels[i + 3] > 30 && pixels[i + 2] - pixels[i] > 100) count++;
                  }
                  return count;
                })""");
    return ((List<?>) counts).stream().map(Integer.class::cast).toList();
  }

  /** What pages have done wrong since the last call. */
  List<String> takeFaults() {
    // Events reach Java only during a call.
    tab.evaluate("0");
    List<String> seen = List.copyOf(faults);
    faults.clear();
    return seen;
  }
}
