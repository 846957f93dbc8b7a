package dev.sojourn.internal.cli.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.PointResult;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Results for a program to read. */
public final class JsonPrinter {
  private static final int FORMAT = 1;
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private final JsonGenerator json;

  private JsonPrinter(JsonGenerator json) {
    this.json = json;
  }

  public static void print(Findings findings, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      new JsonPrinter(json).write(findings);
    }
    out.write('\n');
  }

  private void write(Findings findings) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("model", findings.model());
    json.writeNumberField("seed", findings.seed());
    json.writeStringField("method", findings.method());
    number("confidence", findings.confidence());
    json.writeBooleanField("partial", findings.partial());
    strings("warnings", findings.warnings());
    json.writeArrayFieldStart("points");
    for (PointResult point : findings.details()) {
      write(findings, point);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void write(Findings findings, PointResult point) throws IOException {
    json.writeStartObject();
    json.writeObjectFieldStart("params");
    for (Map.Entry<String, String> param : point.params.entrySet()) {
      json.writeFieldName(param.getKey());
      value(param.getValue(), json);
    }
    json.writeEndObject();
    json.writeNumberField("events", point.events);
    number("seconds", point.seconds);
    json.writeNumberField("replications", point.replications);
    number("warmup", point.warmup);
    number("until", point.until);
    json.writeBooleanField("partial", point.partial);
    estimates("metrics", point.metrics);
    LawPrinter.json(findings, point, json);
    strings("warnings", point.warnings);
    json.writeEndObject();
  }

  private void estimates(String field, Map<String, Estimate> estimates) throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, Estimate> entry : estimates.entrySet()) {
      json.writeObjectFieldStart(entry.getKey());
      fields(entry.getValue());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void fields(Estimate estimate) throws IOException {
    number("mean", estimate.mean());
    number("halfWidth", estimate.halfWidth());
    json.writeNumberField("n", estimate.n());
    number("relativeError", estimate.relativeError());
    for (Map.Entry<String, Double> detail : estimate.details().entrySet()) {
      number(detail.getKey(), detail.getValue());
    }
  }

  static void value(String text, JsonGenerator json) throws IOException {
    if (NUMBER.matcher(text).matches()) {
      json.writeNumber(text);
    } else if (text.equals("true") || text.equals("false")) {
      json.writeBoolean(text.equals("true"));
    } else {
      json.writeString(text);
    }
  }

  private void number(String field, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(field, value);
    } else {
      json.writeNullField(field);
    }
  }

  private void strings(String field, List<String> texts) throws IOException {
    json.writeArrayFieldStart(field);
    for (String text : texts) {
      json.writeString(text);
    }
    json.writeEndArray();
  }
}
