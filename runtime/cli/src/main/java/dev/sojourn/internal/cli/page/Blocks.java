package dev.sojourn.internal.cli.page;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The pieces that a section is made of. */
public final class Blocks {
  private Blocks() {}

  /** The colour of a notice. */
  public enum Tone {
    GOOD,
    WARN,
    BAD
  }

  public static Data text(String text) {
    return Data.block("text").with("text", text);
  }

  public static Data heading(String text) {
    return Data.block("heading").with("text", text);
  }

  /** Text to copy, such as a command. */
  public static Data code(String text) {
    return Data.block("code").with("text", text);
  }

  public static Data notice(Tone tone, String title, List<String> lines) {
    return Data.block("notice")
        .with("tone", tone.name().toLowerCase(Locale.ROOT))
        .with("title", title)
        .with("lines", lines);
  }

  /** Lines that stay out of sight until the reader asks. */
  public static Data folded(String title, List<String> lines) {
    return Data.block("folded").with("title", title).with("lines", lines);
  }

  /** Figures in large type, each given as a label, a value and a remark. */
  public static Data tiles(List<List<String>> tiles) {
    return Data.block("tiles").with("tiles", tiles);
  }

  /**
   * A table, with paging and a search box if it is long.
   *
   * @param columns a letter for each: n for a name, t for text, r for a number, m for a number that
   *     a phone leaves out, v for a verdict
   */
  public static Data table(
      String label, String columns, List<String> heads, List<List<String>> rows) {
    return Data.block("table")
        .with("label", label)
        .with("columns", columns)
        .with("heads", heads)
        .with("rows", rows);
  }

  /** Charts side by side, with paging and a search box if there are many. */
  public static Data gallery(List<Chart> charts) {
    return figures(charts.stream().map(Chart::data).toList());
  }

  /** The same for charts and other drawings, each of which names its type. */
  public static Data figures(List<Data> figures) {
    return Data.block("gallery").with("charts", figures);
  }

  /** Alternatives, by name, of which the reader sees one at a time. */
  public static Data choice(String label, Map<String, List<Data>> options) {
    return Data.block("choice")
        .with("label", label)
        .with("names", List.copyOf(options.keySet()))
        .with("options", List.copyOf(options.values()));
  }

  /** Points in the unit square or cube. */
  public static Data clouds(List<Data> clouds) {
    return Data.block("clouds").with("clouds", clouds);
  }

  /** A diagram, which plays a replay if it is given one. */
  public static Data diagram(List<Data> nodes, List<Data> edges) {
    return Data.block("diagram").with("nodes", nodes).with("edges", edges);
  }
}
