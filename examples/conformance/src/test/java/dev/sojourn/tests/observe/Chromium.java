package dev.sojourn.tests.observe;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The machine's own Chromium, headless. It notes every complaint and request that a page makes. */
final class Chromium implements AutoCloseable {
  private final Playwright playwright;
  private final Browser browser;
  private final List<String> faults = new ArrayList<>();

  Chromium() {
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
    playwright =
        Playwright.create(
            new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
    browser =
        playwright
            .chromium()
            .launch(new BrowserType.LaunchOptions().setExecutablePath(found.get()));
  }

  Page open(Path file) {
    return open(file, new Browser.NewPageOptions());
  }

  Page open(Path file, Browser.NewPageOptions options) {
    Page page = browser.newPage(options);
    page.context().setOffline(true);
    page.onConsoleMessage(message -> faults.add("console: " + message.text()));
    page.onPageError(error -> faults.add("error: " + error));
    page.onRequest(
        request -> {
          if (!request.isNavigationRequest() || !request.url().startsWith("file:")) {
            faults.add("request: " + request.url());
          }
        });
    page.navigate(file.toUri().toString());
    settle(page);
    return page;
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

  /** Closes the open pages, and returns what they did wrong. */
  List<String> closePages() {
    browser.contexts().forEach(context -> context.close());
    List<String> seen = List.copyOf(faults);
    faults.clear();
    return seen;
  }

  @Override
  public void close() {
    playwright.close();
  }
}
