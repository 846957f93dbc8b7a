package dev.sojourn.internal.cli.describe;

import dev.sojourn.internal.cli.describe.Diagram.Arrow;
import dev.sojourn.internal.cli.describe.Diagram.Box;
import dev.sojourn.internal.table.SourceKind;
import dev.sojourn.internal.table.StateKind;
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

  private enum Shape {
    EVENT("([%s])", "ellipse"),
    QUEUE("[%s]", "box"),
    EXIT("((%s))", "plaintext"),
    CHOICE("{%s}", "diamond"),
    STOCK("[(%s)]", "cylinder");

    final String mermaid;
    final String dot;

    Shape(String mermaid, String dot) {
      this.mermaid = mermaid;
      this.dot = dot;
    }

    static Shape of(Box box) {
      if (box.role() instanceof StateKind kind) {
        return kind == StateKind.STATION || kind == StateKind.RESOURCE ? QUEUE : STOCK;
      }
      return box.role() instanceof SourceKind
          ? EVENT
          : box.role() == Diagram.Junction.EXIT ? EXIT : CHOICE;
    }
  }

  DiagramText(Diagram diagram) {
    this.diagram = diagram;
    diagram.boxes().forEach(box -> ids.put(box.key(), "n" + ids.size()));
  }

  void mermaid(PrintWriter out) {
    out.println("flowchart LR");
    for (Box box : diagram.boxes()) {
      String shape = Shape.of(box).mermaid;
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
      String shape = Shape.of(box).dot;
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
