package dev.sojourn.internal.cli.rngtest;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.sojourn.internal.rngtest.Period;
import dev.sojourn.internal.rngtest.RngReport;
import dev.sojourn.internal.rngtest.TestResult;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** A generator's test results, for scripts. */
final class RngJson {
  private static final int FORMAT = 1;

  private RngJson() {}

  static void write(RngReport report, PrintWriter out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).useDefaultPrettyPrinter();
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("generator", report.generator());
      json.writeNumberField("seed", report.seed());
      json.writeNumberField("samples", report.samples());
      json.writeArrayFieldStart("states");
      for (BigInteger state : report.states()) {
        json.writeNumber(state);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("values");
      for (double value : report.values().subList(0, RngTable.SHOWN)) {
        json.writeNumber(value);
      }
      json.writeEndArray();
      json.writeArrayFieldStart("tests");
      for (TestResult outcome : report.outcomes()) {
        write(outcome, json);
      }
      json.writeEndArray();
      json.writeFieldName("period");
      write(report.period(), json);
      json.writeStringField("verdict", report.verdict().word());
      json.writeEndObject();
    }
    out.println();
  }

  private static void write(TestResult outcome, JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", outcome.test());
    json.writeStringField("detail", outcome.detail());
    json.writeNumberField("statistic", outcome.statistic());
    json.writeNumberField("pValue", outcome.pValue());
    json.writeStringField("verdict", outcome.verdict().word());
    json.writeEndObject();
  }

  private static void write(@Nullable Period period, JsonGenerator json) throws IOException {
    if (period == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeNumberField("length", period.length());
    json.writeNumberField("best", period.best());
    json.writeBooleanField("full", period.full());
    json.writeArrayFieldStart("unmet");
    for (String condition : period.unmet()) {
      json.writeString(condition);
    }
    json.writeEndArray();
    json.writeStringField("verdict", period.verdict().word());
    json.writeEndObject();
  }
}
