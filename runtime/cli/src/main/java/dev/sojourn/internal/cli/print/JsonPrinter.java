package dev.sojourn.internal.cli.print;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.sojourn.Estimate;
import dev.sojourn.internal.experiment.result.Curves;
import dev.sojourn.internal.experiment.result.Findings;
import dev.sojourn.internal.experiment.result.Optimum;
import dev.sojourn.internal.experiment.result.PointResult;
import dev.sojourn.internal.experiment.result.Version;
import dev.sojourn.internal.time.TimeScale;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Results for a program to read. */
public final class JsonPrinter {
  private static final int FORMAT = 1;
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private final JsonGenerator json;

  private interface Fields<T> {
    void write(T item) throws IOException;
  }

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
    json.writeStringField("version", Version.text());
    json.writeStringField("method", findings.method());
    number("confidence", findings.confidence());
    TimeScale scale = findings.timeScale();
    if (scale.hasUnit()) {
      json.writeStringField("timeUnit", scale.unitName());
    }
    if (scale.hasStart()) {
      json.writeStringField("start", scale.timestamp(0));
      json.writeStringField("zone", scale.zoneName());
    }
    json.writeBooleanField("partial", findings.partial());
    strings("warnings", findings.warnings());
    if (findings.base() >= 0) {
      json.writeNumberField("base", findings.base());
    }
    json.writeArrayFieldStart("points");
    for (PointResult point : findings.details()) {
      write(findings, point);
    }
    json.writeEndArray();
    if (findings.optimum != null) {
      write(findings, findings.optimum);
    }
    json.writeEndObject();
  }

  private void write(Findings findings, Optimum optimum) throws IOException {
    json.writeFieldName("best");
    if (optimum.best() == null) {
      json.writeNull();
    } else {
      write(findings, optimum.best());
    }
    json.writeStringField("guarantee", optimum.guarantee());
    json.writeObjectFieldStart("search");
    json.writeStringField("question", optimum.question());
    json.writeStringField("strategy", optimum.strategy().word());
    json.writeStringField("ending", optimum.ending().name().toLowerCase(Locale.ROOT));
    json.writeNumberField("designs", optimum.designs());
    json.writeNumberField("replications", optimum.replications());
    json.writeNumberField("events", optimum.events());
    number("seconds", optimum.seconds());
    objects(
        "finalists",
        optimum.finalists(),
        finalist -> {
          if (!finalist.name().isEmpty()) {
            json.writeStringField("name", finalist.name());
          }
          params(finalist.params());
          json.writeStringField("verdict", finalist.verdict());
          estimates("metrics", finalist.metrics());
          estimate("difference", finalist.difference());
        });
    objects(
        "progress",
        optimum.progress(),
        milestone -> {
          json.writeNumberField("replications", milestone.runs());
          params(milestone.params());
          number("objective", milestone.objective());
          json.writeBooleanField("feasible", milestone.feasible());
        });
    json.writeObjectFieldStart("failures");
    for (Map.Entry<String, String> failure : optimum.failures().entrySet()) {
      json.writeStringField(failure.getKey(), failure.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private void params(Map<String, String> params) throws IOException {
    json.writeObjectFieldStart("params");
    for (Map.Entry<String, String> param : params.entrySet()) {
      json.writeFieldName(param.getKey());
      value(param.getValue(), json);
    }
    json.writeEndObject();
  }

  private void write(Findings findings, PointResult point) throws IOException {
    json.writeStartObject();
    if (!point.name.isEmpty()) {
      json.writeStringField("name", point.name);
    }
    params(point.params);
    json.writeNumberField("events", point.events);
    number("seconds", point.seconds);
    json.writeNumberField("replications", point.replications);
    number("warmup", point.warmup);
    number("until", point.until);
    if (findings.choseLength(point)) {
      json.writeBooleanField("untilChosen", true);
    }
    json.writeBooleanField("partial", point.partial);
    json.writeBooleanField("precisionMet", point.precisionMet);
    estimates("metrics", point.metrics);
    extras(point);
    LawPrinter.json(findings, point, json);
    strings("warnings", point.warnings);
    json.writeEndObject();
  }

  /** What is there only when asked for. */
  private void extras(PointResult point) throws IOException {
    if (!point.differences.isEmpty()) {
      estimates("differences", point.differences);
    }
    if (!point.effects.isEmpty()) {
      objects(
          "sensitivity",
          point.effects,
          effect -> {
            json.writeStringField("metric", effect.metric());
            json.writeStringField("parameter", effect.parameter());
            number("from", effect.from());
            number("to", effect.to());
            estimate("slope", effect.slope());
            estimate("elasticity", effect.elasticity());
          });
    }
    lists("histograms", point.histograms, bin -> span(bin.from(), bin.to(), bin.share()));
    lists(
        "transient",
        point.transients,
        window -> span(window.from(), window.to(), window.estimate()));
    List<Curves.Step> deletion = point.curves.deletion.get(point.curves.deciding);
    if (deletion != null) {
      json.writeStringField("warmupMetric", point.curves.deciding);
      objects(
          "deletion",
          deletion,
          step -> {
            number("time", step.at());
            number("change", step.estimate().mean());
          });
    }
  }

  private <T> void lists(String field, Map<String, List<T>> byMetric, Fields<T> fields)
      throws IOException {
    if (!byMetric.isEmpty()) {
      json.writeObjectFieldStart(field);
      for (Map.Entry<String, List<T>> metric : byMetric.entrySet()) {
        objects(metric.getKey(), metric.getValue(), fields);
      }
      json.writeEndObject();
    }
  }

  private <T> void objects(String field, List<T> items, Fields<T> fields) throws IOException {
    json.writeArrayFieldStart(field);
    for (T item : items) {
      json.writeStartObject();
      fields.write(item);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void span(double from, double to, Estimate estimate) throws IOException {
    number("from", from);
    number("to", to);
    fields(estimate);
  }

  private void estimate(String field, Estimate estimate) throws IOException {
    json.writeObjectFieldStart(field);
    fields(estimate);
    json.writeEndObject();
  }

  private void estimates(String field, Map<String, Estimate> estimates) throws IOException {
    json.writeObjectFieldStart(field);
    for (Map.Entry<String, Estimate> entry : estimates.entrySet()) {
      estimate(entry.getKey(), entry.getValue());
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
