package dev.sojourn.internal.cli.fit;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import dev.sojourn.internal.fit.FitResult;
import dev.sojourn.internal.fit.FittedLaw;
import dev.sojourn.internal.fit.Score;
import dev.sojourn.internal.fit.Summary;
import java.io.IOException;
import java.io.PrintWriter;

/** The findings as a script reads them. Fields may be added within a format. */
final class FitJson {
  private static final int FORMAT = 1;

  private final JsonGenerator json;

  private FitJson(JsonGenerator json) {
    this.json = json;
  }

  static void write(FitResult findings, PrintWriter out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
    try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
      new FitJson(json).findings(findings);
    }
    out.println();
  }

  private void findings(FitResult findings) throws IOException {
    json.writeStartObject();
    json.writeNumberField("format", FORMAT);
    json.writeStringField("file", findings.file());
    json.writeStringField("column", findings.series().column());
    json.writeBooleanField("gaps", findings.series().gaps());
    json.writeStringField("unit", findings.series().dated() ? "s" : null);
    summary(findings.summary());
    number("resolution", findings.resolution());
    json.writeArrayFieldStart("autocorrelation");
    for (double correlation : findings.autocorrelation().lags()) {
      json.writeNumber(correlation);
    }
    json.writeEndArray();
    score("ljungBox", findings.autocorrelation().ljungBox());
    json.writeArrayFieldStart("fits");
    for (FittedLaw fit : findings.fits()) {
      fit(fit);
    }
    json.writeEndArray();
    json.writeStringField("dist", findings.dist());
    json.writeBooleanField("adequate", findings.adequate());
    json.writeStringField("wholeDist", findings.wholeDist().orElse(null));
    json.writeObjectField("poisson", findings.poisson().map(FitResult.Verdict::holds).orElse(null));
    json.writeArrayFieldStart("warnings");
    for (String warning : findings.warnings()) {
      json.writeString(warning);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private void summary(Summary summary) throws IOException {
    json.writeNumberField("n", summary.n());
    number("mean", summary.mean());
    number("sd", summary.sd());
    number("cv", summary.cv());
    number("min", summary.min());
    number("max", summary.max());
  }

  private void fit(FittedLaw fit) throws IOException {
    json.writeStartObject();
    json.writeStringField("family", fit.family());
    json.writeStringField("dist", fit.dist());
    number("logLikelihood", fit.logLikelihood());
    number("aic", fit.aic());
    score("kolmogorovSmirnov", fit.kolmogorovSmirnov());
    score("chiSquare", fit.chiSquare());
    json.writeBooleanField("rejected", fit.rejected());
    json.writeEndObject();
  }

  private void score(String name, Score score) throws IOException {
    json.writeObjectFieldStart(name);
    number("statistic", score.statistic());
    number("pValue", score.p());
    json.writeEndObject();
  }

  private void number(String name, double value) throws IOException {
    json.writeObjectField(name, Double.isFinite(value) ? value : null);
  }
}
