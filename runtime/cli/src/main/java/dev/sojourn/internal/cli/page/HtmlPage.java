package dev.sojourn.internal.cli.page;

import dev.sojourn.internal.experiment.result.Version;
import dev.sojourn.internal.fault.BadInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** A page with its styles, scripts and data inside. Its own policy forbids it the network. */
public final class HtmlPage {
  private static final String OWN = "dev/sojourn/internal/cli/page/";
  private static final String UPLOT = "META-INF/resources/webjars/uplot/1.6.30/";
  private static final List<String> STYLES = List.of("page", "blocks", "diagram");
  private static final List<String> SCRIPTS =
      List.of(
          "dom",
          "time",
          "save",
          "print",
          "overview",
          "table",
          "readout",
          "chart",
          "drawing",
          "intervals",
          "heat",
          "timeline",
          "topology",
          "gallery",
          "cloud",
          "layout",
          "replay",
          "cards",
          "diagram",
          "player",
          "page");

  private final String kind;
  private final String title;
  private final List<String> facts;
  private final List<Data> sections = new ArrayList<>();
  private Data clock = new Data();

  /** {@code kind} stands above the title, and {@code facts} below it. */
  public HtmlPage(String kind, String title, List<String> facts) {
    this.kind = kind;
    this.title = title;
    this.facts = facts;
  }

  /** Gives the page's times a unit and a calendar. */
  public void clock(Data given) {
    clock = given;
  }

  /** Adds a section, unless it has no blocks. {@code lead} says how to read it. */
  public void section(String name, String lead, List<Data> blocks) {
    if (!blocks.isEmpty()) {
      sections.add(new Data().with("name", name).with("lead", lead).with("blocks", blocks));
    }
  }

  /** The page; {@code plain} is what a reader without scripts sees. */
  public String html(String plain) {
    StringBuilder style = new StringBuilder(resource(UPLOT + "dist/uPlot.min.css"));
    STYLES.forEach(name -> style.append('\n').append(resource(OWN + name + ".css")));
    StringBuilder script = new StringBuilder("/* uPlot\n" + resource(UPLOT + "LICENSE") + "*/\n");
    script
        .append(resource(UPLOT + "dist/uPlot.iife.min.js"))
        .append("\n(() => {\n\"use strict\";\n");
    SCRIPTS.forEach(name -> script.append(resource(OWN + name + ".js")));
    script.append("})();\n");
    Data data =
        new Data()
            .with("kind", kind)
            .with("title", title)
            .with("facts", facts)
            .with("clock", clock)
            .with("version", Version.text())
            .with("sections", sections);
    return resource(OWN + "page.html")
        .formatted(
            digest(script.toString()),
            escaped(title + " · " + kind),
            style,
            escaped(plain),
            data.json(),
            script);
  }

  private static String escaped(String text) {
    return Data.clipped(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }

  private static String digest(String script) {
    try {
      return Base64.getEncoder()
          .encodeToString(
              MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String resource(String name) {
    try (InputStream in = HtmlPage.class.getClassLoader().getResourceAsStream(name)) {
      if (in == null) {
        throw new BadInput("a report needs " + name + ", which is not on the class path");
      }
      // A browser drops carriage returns before it checks a script against its digest.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
