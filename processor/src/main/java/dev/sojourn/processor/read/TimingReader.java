package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Laws;
import dev.sojourn.internal.schedule.ScheduleReader;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.SourceDecl;
import dev.sojourn.processor.scheme.LawSpec;
import dev.sojourn.processor.scheme.Variable;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads when a source fires: by a law, a trace, a population, a schedule or on-off periods. */
final class TimingReader {
  private final ReadContext in;
  private final LawAttributeReader laws;

  TimingReader(ReadContext in) {
    this.in = in;
    laws = new LawAttributeReader(in);
  }

  void read(SourceDecl source, boolean hasIndex) {
    Attrs attrs = source.attrs();
    for (String column : new String[] {"time", "gap"}) {
      in.needs(attrs, column, "trace");
    }
    double until = attrs.number("until");
    if (!(until >= 0)) {
      in.report(attrs.spot("until"), Problem.BAD_VALUE, "until", Words.number(until), "0 or more");
    }
    if (source.isTrace()) {
      readTrace(source);
    } else if (source.isPopulation()) {
      in.atLeast(attrs, "population", 0);
      String fix = "a population arrives at time zero, so remove one of them";
      in.exclude(
          attrs,
          "population",
          fix,
          "dist",
          "rate",
          "mean",
          "rates",
          "on",
          "off",
          "when",
          "speed",
          "batch");
    } else if (attrs.has("rates") && !attrs.has("dist")) {
      in.exclude(attrs, "rates", "the schedule gives the rate, so remove it", "rate", "mean");
      source.law =
          new LawSpec(
              new LawText("exp", LawText.Given.RATE, 1),
              null,
              Laws.family("exp", 1, Double.NaN),
              source.scope().asOwner());
    } else {
      source.law = laws.dist(attrs, Role.of("a delay", Role.Returns.NUMBER, hasIndex));
    }
    source.batch =
        laws.call(attrs, "batch", Role.of("a batch size", Role.Returns.NUMBER, hasIndex));
    in.needs(attrs, "on", "off");
    in.needs(attrs, "off", "on");
    source.on = laws.call(attrs, "on", null);
    source.off = laws.call(attrs, "off", null);
    if (attrs.has("rates")) {
      source.meanRate = ScheduleAttribute.mean(in, attrs, "rates", ScheduleReader.Kind.RATES);
    }
  }

  private void readTrace(SourceDecl source) {
    Attrs attrs = source.attrs();
    TypeMirror entity = source.entityType();
    if (!source.isClass() || entity == null) {
      in.report(attrs.spot("trace"), Problem.MISPLACED, "trace", "a method", "an entity class");
      return;
    }
    String fix = "the file alone says when its rows arrive, so remove one of them";
    in.exclude(
        attrs,
        "trace",
        fix,
        "dist",
        "rate",
        "mean",
        "rates",
        "on",
        "off",
        "when",
        "speed",
        "batch",
        "population",
        "copies");
    in.exclude(attrs, "time", "name the column of instants or that of intervals", "gap");
    if (!attrs.has("time") && !attrs.has("gap")) {
      String what = "time (the column of instants) or gap (the column of intervals)";
      in.report(attrs.spot("trace"), Problem.MISSING_ATTRIBUTE, "a trace", what);
    }
    for (VariableElement field : in.members(ReadContext.element(entity)).fields) {
      Variable column = new VariableReader(in).of(field, (DeclaredType) entity);
      if (field.getModifiers().contains(Modifier.STATIC)) {
        continue;
      }
      if (column.isSimple()
          && in.isAccessible(field)
          && (!column.isEnum() || in.isAccessible(ReadContext.element(column.type())))
          && !field.getModifiers().contains(Modifier.FINAL)) {
        source.columns.add(column);
      } else {
        source.sealedFields.add(column.name());
      }
    }
  }
}
