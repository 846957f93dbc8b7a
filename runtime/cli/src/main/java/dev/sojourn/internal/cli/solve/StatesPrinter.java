package dev.sojourn.internal.cli.solve;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.sojourn.StateTable;
import dev.sojourn.internal.cli.option.OptionValues;
import dev.sojourn.internal.cli.print.LawPrinter;
import dev.sojourn.internal.cli.print.StatePages;
import dev.sojourn.internal.cli.print.TextTable;
import dev.sojourn.internal.experiment.Experiments;
import dev.sojourn.internal.fault.Digits;
import dev.sojourn.internal.solve.explore.Labels;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A state table as text, as Graphviz or as JSON. Rows are written as they are worked out. */
public final class StatesPrinter {
  private static final int FORMAT = 1;
  private static final int DIGITS = 10;

  private final String model;
  private final StateTable table;
  private final Writer out;

  private StatesPrinter(String model, StateTable table, Writer out) {
    this.model = model;
    this.table = table;
    this.out = out;
  }

  /** Checks the format before the states are searched for. */
  public static void print(Experiments experiment, String format, Writer out) throws IOException {
    String choice = OptionValues.choice("--format, with --states,", format, "table", "dot", "json");
    StatesPrinter printer =
        new StatesPrinter(experiment.plan().blueprint.name(), experiment.states(), out);
    switch (choice) {
      case "dot" -> printer.dot();
      case "json" -> printer.json();
      default -> printer.text();
    }
    out.flush();
  }

  private void text() throws IOException {
    List<String> starts = new ArrayList<>();
    for (int x = 0; x < table.size(); x++) {
      if (table.probability(x) > 0) {
        starts.add(target(x, table.probability(x)));
      }
    }
    out.write(model + ": " + StatePages.count(table.size()));
    out.write(", starting in " + String.join(", ", starts) + "\n");
    StatePages.print(
        table.size(), List.of("x", "state", "active", "law", "C", "y (p)"), this::addRows, out);
  }

  private void addRows(TextTable rows, int x) {
    String number = Integer.toString(x);
    String state = Labels.text(table.state(x));
    for (StateTable.Active source : table.active(x)) {
      StringJoiner jumps = new StringJoiner(", ").setEmptyValue("-");
      source.jumps().forEach((y, p) -> jumps.add(target(y, p)));
      String speed = Digits.of(source.speed(), DIGITS);
      rows.add(List.of(number, state, name(source), source.law(), speed, jumps.toString()));
      number = "";
      state = "";
    }
    if (!number.isEmpty()) {
      rows.add(List.of(number, state, "-"));
    }
  }

  private static String target(int state, double probability) {
    return state + (isOne(probability) ? "" : " (" + Digits.of(probability, DIGITS) + ")");
  }

  private static boolean isOne(double value) {
    return Digits.of(value, DIGITS).equals("1");
  }

  private static String name(StateTable.Active source) {
    return source.source() + (source.count() > 1 ? " *" + source.count() : "");
  }

  private void dot() throws IOException {
    out.write("digraph " + quoted(model) + " {\n  rankdir=LR;\n");
    out.write("  node [shape=box, style=rounded];\n");
    for (int x = 0; x < table.size(); x++) {
      out.write("  " + x + " [label=" + quoted(Labels.text(table.state(x))));
      out.write(table.probability(x) > 0 ? ", peripheries=2];\n" : "];\n");
      for (StateTable.Active source : table.active(x)) {
        String label = name(source) + note("C", source.speed());
        for (Map.Entry<Integer, Double> jump : source.jumps().entrySet()) {
          out.write("  " + x + " -> " + jump.getKey());
          out.write(" [label=" + quoted(label + note("p", jump.getValue())) + "];\n");
        }
      }
    }
    out.write("}\n");
  }

  private static String note(String symbol, double value) {
    return isOne(value) ? "" : " " + symbol + "=" + Digits.of(value, 4);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private void json() throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("model", model);
      json.writeArrayFieldStart("states");
      for (int x = 0; x < table.size(); x++) {
        json.writeStartObject();
        LawPrinter.state(table.state(x), json);
        json.writeNumberField("initial", table.probability(x));
        json.writeArrayFieldStart("active");
        for (StateTable.Active source : table.active(x)) {
          json(source, json);
        }
        json.writeEndArray();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void json(StateTable.Active source, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("source", source.source());
    json.writeStringField("law", source.law());
    json.writeNumberField("count", source.count());
    json.writeNumberField("speed", source.speed());
    json.writeObjectFieldStart("jumps");
    for (Map.Entry<Integer, Double> jump : source.jumps().entrySet()) {
      json.writeNumberField(jump.getKey().toString(), jump.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }
}
