package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.BadInput;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.random.Law;
import dev.sojourn.internal.random.Laws;
import dev.sojourn.internal.table.LawText;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.LawSpec;
import dev.sojourn.processor.scheme.Variable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Set;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Reads the attributes that hold a law. Each method returns null after an error. */
final class LawAttributeReader {
  /** A law that goes below zero more rarely than this will not do so in any real run. */
  private static final double NEGLIGIBLE = 1e-15;

  private final ReadContext in;
  private final CallReader calls;

  LawAttributeReader(ReadContext in) {
    this.in = in;
    calls = new CallReader(in);
  }

  /** Reads {@code dist} with its {@code rate} or {@code mean}. */
  @Nullable LawSpec dist(Attrs attrs, Role role) {
    if (!attrs.has("dist")) {
      in.report(
          attrs.spot(),
          Problem.MISSING_ATTRIBUTE,
          attrs.label(),
          "a law, such as dist = \"exp\", rate = 1");
      return null;
    }
    // A rate belongs to the law beside it, and not to one that overrides that law.
    Attrs sizes = attrs.giverOf("dist", "rate", "mean").alone();
    String text = attrs.string("dist");
    Scope scope = attrs.scope("dist");
    boolean isFamily = Laws.families().contains(text) && !calls.names(scope).contains(text);
    String size = sizes.has("rate") ? "rate" : "mean";
    if (!isFamily) {
      LawSpec law = call(attrs, "dist", role);
      if (law != null && sizes.has(size)) {
        String fix = "remove it, or name a bare family, such as dist = \"exp\"";
        in.report(sizes.spot(size), Problem.CONFLICT, size, "the law " + law.text().shown(), fix);
      }
      return law;
    }
    double rate = sizes.number("rate");
    double mean = sizes.number("mean");
    SourcePosition spot = sizes.has(size) ? sizes.spot(size) : attrs.spot("dist");
    try {
      Law law = Laws.family(text, rate, mean);
      checkSign(law, spot);
      boolean byRate = !Double.isNaN(rate);
      LawText given =
          byRate
              ? new LawText(text, LawText.Given.RATE, rate)
              : Double.isNaN(mean)
                  ? new LawText(text)
                  : new LawText(text, LawText.Given.MEAN, mean);
      return new LawSpec(given, null, law, scope.asOwner());
    } catch (BadInput e) {
      in.report(spot, Problem.BAD_LAW, String.valueOf(e.getMessage()));
      return null;
    }
  }

  /**
   * Reads an attribute that holds a call, or the name of a method.
   *
   * @param role null where no method is allowed
   */
  @Nullable LawSpec call(Attrs attrs, String attribute, @Nullable Role role) {
    if (!attrs.has(attribute)) {
      return null;
    }
    String text = attrs.string(attribute);
    Scope scope = attrs.scope(attribute);
    SourcePosition spot = attrs.spot(attribute);
    Set<String> methods = new TreeSet<>();
    if (role != null) {
      methods.addAll(calls.names(scope));
      calls.ownMethods(scope, role).forEach(own -> methods.add(own.getSimpleName().toString()));
    }
    if (role != null && methods.contains(text)) {
      Call method = calls.named(attrs, attribute, role);
      return method == null
          ? null
          : new LawSpec(new LawText(text, LawText.Given.METHOD), method, null, scope.asOwner());
    }
    Set<String> params = new TreeSet<>();
    scope.lookup().forEach(around -> addParams(around, "", params));
    if ((SourceVersion.isIdentifier(text) || methods.contains(text.replaceFirst("\\(\\)$", "")))
        && !Laws.families().contains(text)
        && !params.contains(text)) {
      Set<String> known = new TreeSet<>(Laws.families());
      known.addAll(methods);
      in.report(spot, Problem.UNKNOWN_LAW, text, Hints.law(text, known));
      return null;
    }
    try {
      Law law = Laws.check(text, params, in.time).orElse(null);
      if (law != null) {
        checkSign(law, spot);
      }
      return new LawSpec(new LawText(text), null, law, scope.asOwner());
    } catch (BadInput e) {
      in.report(spot, Problem.BAD_LAW, String.valueOf(e.getMessage()));
      return null;
    }
  }

  private void checkSign(Law law, SourcePosition spot) {
    double share = law.negativeShare();
    if (share >= 1) {
      in.report(spot, Problem.BAD_VALUE, law.text(), "always negative", "0 or more");
    } else if (share > NEGLIGIBLE) {
      double percent = BigDecimal.valueOf(100 * share).round(new MathContext(2)).doubleValue();
      in.report(spot, Problem.NEGATIVE_DELAY, law.text(), Words.number(percent) + "%", law.text());
    }
  }

  private static void addParams(Scope scope, String prefix, Set<String> names) {
    for (Variable param : scope.params) {
      if (param.isNumeric() && !param.isArray()) {
        names.add(prefix + param.name());
      }
    }
    for (Scope part : scope.parts) {
      if (!part.asOwner().isArray()) {
        addParams(part, prefix + part.name() + ".", names);
      }
    }
  }
}
