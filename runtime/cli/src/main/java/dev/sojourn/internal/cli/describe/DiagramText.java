package dev.sojourn.internal.cli.describe;

import dev.sojourn.internal.cli.describe.Diagram.Arrow;
import dev.sojourn.internal.cli.describe.Diagram.Box;
import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A diagram in the languages of Mermaid and Graphviz. Names appear only as quoted labels. */
final class DiagramText {
  private static final Pattern MERMAID_MARKUP = Pattern.compile("[\"#&<>`%\\\\\\p{Cntrl}]");

  private final Diagram diagram;
  private final Map<String, String> ids = new HashMap<>();

  DiagramText(Diagram diagram) {
    this.diagram = diagram;
    diagram.boxes().forEach(box -> ids.put(box.key(), "n" + ids.size()));
  }

  void mermaid(PrintWriter out) {
    out.println("flowchart LR");
    for (Box box : diagram.boxes()) {
      String shape =
          switch (box.kind()) {
            case "source", "tick", "threshold", "process" -> "([%s])";
            case "station", "resource" -> "[%s]";
            case Diagram.EXIT -> "((%s))";
            case Diagram.CHOICE -> "{%s}";
            default -> "[(%s)]";
          };
      out.println("  " + ids.get(box.key()) + shape.formatted(forMermaid(lines(box))));
    }
    for (Arrow arrow : diagram.arrows()) {
      String label = arrow.label().isEmpty() ? "" : "|" + forMermaid(List.of(arrow.label())) + "|";
      out.println(
          "  "
              + ids.get(arrow.from())
              + (arrow.seen() ? " -.->" : " -->")
              + label
              + " "
              + ids.get(arrow.to()));
    }
  }

  void dot(String model, PrintWriter out) {
    out.println("digraph " + forDot(List.of(model)) + " {");
    out.println("  rankdir=LR;");
    for (Box box : diagram.boxes()) {
      String shape =
          switch (box.kind()) {
            case "source", "tick", "threshold", "process" -> "ellipse";
            case "station", "resource" -> "box";
            case Diagram.EXIT -> "plaintext";
            case Diagram.CHOICE -> "diamond";
            default -> "cylinder";
          };
      out.println(
          "  " + ids.get(box.key()) + " [shape=" + shape + ", label=" + forDot(lines(box)) + "];");
    }
    for (Arrow arrow : diagram.arrows()) {
      out.println(
          "  "
              + ids.get(arrow.from())
              + " -> "
              + ids.get(arrow.to())
              + " [label="
              + forDot(List.of(arrow.label()))
              + (arrow.seen() ? ", style=dashed" : "")
              + "];");
    }
    out.println("}");
  }

  private static List<String> lines(Box box) {
    String name = box.copies() == 0 ? box.name() : box.name() + " x" + box.copies();
    return box.detail().isEmpty() ? List.of(name) : List.of(name, box.detail());
  }

  private static String forMermaid(List<String> lines) {
    return lines.stream()
        .map(
            line ->
                MERMAID_MARKUP.matcher(line).replaceAll(m -> "#" + (int) m.group().charAt(0) + ";"))
        .collect(Collectors.joining("<br>", "\"", "\""));
  }

  private static String forDot(List<String> lines) {
    return lines.stream()
        .map(line -> line.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;"))
        .collect(Collectors.joining("\\n", "\"", "\""));
  }
}
