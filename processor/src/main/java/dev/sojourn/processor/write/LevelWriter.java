package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.sojourn.Integrator;
import dev.sojourn.internal.fault.Words;
import dev.sojourn.internal.level.LevelVariable;
import dev.sojourn.internal.level.Threshold;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.LevelDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.ThresholdDecl;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Writes the classes of a scope's levels and thresholds. */
final class LevelWriter {
  private final Writing out;
  private final Scope scope;
  private final CallCode calls;

  LevelWriter(Writing out, Scope scope) {
    this.out = out;
    this.scope = scope;
    calls = new CallCode(out);
  }

  void write() {
    scope.levels.forEach(this::level);
    scope.thresholds.forEach(this::threshold);
  }

  private void level(LevelDecl level) {
    String name = level.variable.name();
    Attrs attrs = level.attrs;
    boolean isArray = level.variable.isArray();
    ClockDraft type = draft(name, "Level", LevelVariable.class);
    type.constructor.addStatement(
        "super($L, path, $L, $L, $L,$Wpath.settings().choice($S, $T.$L, $T.values()) == $T.EULER)",
        FluidCode.FIELD,
        isArray,
        Code.number(attrs.number("min")),
        Code.number(attrs.number("max")),
        "integrator",
        Integrator.class,
        attrs.choice("integrator", Integrator.class),
        Integrator.class,
        Integrator.class);
    type.type.addMethod(
        indexed(TypeName.DOUBLE, "get").addStatement("return $L", cell(level)).build());
    type.type.addMethod(
        indexed(TypeName.VOID, "set")
            .addParameter(double.class, "value")
            .addStatement("$L = value", cell(level))
            .build());
    Call rate = Objects.requireNonNull(level.rate);
    type.type.addMethod(
        Code.override(Modifier.PROTECTED, TypeName.VOID, "rates")
            .addParameter(double[].class, "rates")
            .addParameter(int.class, "from")
            .addCode(rates(level, rate, type))
            .build());
    addLength(type, level, Modifier.PUBLIC);
    add(name, "Level", type);
    String range = bound(attrs, "min") + " .. " + bound(attrs, "max");
    String values = (range.equals(" .. ") ? "double" : range.strip()) + (isArray ? " []" : "");
    out.stateRows.add(
        new StateRow(scope.nameOf(name), "level", values + ", at rate " + rate.name() + "()"));
  }

  private CodeBlock rates(LevelDecl level, Call rate, ClockDraft type) {
    if (rate.returnType().getKind() == TypeKind.ARRAY) {
      return Code.statement("copy($L, rates, from)", calls.fromClock(rate, type, "rate"));
    }
    if (!level.variable.isArray()) {
      return Code.statement("rates[from] = $L", calls.fromClock(rate, type, "rate"));
    }
    return Code.block(
        CodeBlock.of("for (int index = 0; index < length(); index++)"),
        Code.statement("rates[from + index] = $L", forElement(rate, type, "elements[index]")));
  }

  private void threshold(ThresholdDecl threshold) {
    String name = threshold.routine().name();
    Attrs attrs = threshold.attrs();
    LevelDecl level = threshold.level();
    ClockDraft clock = draft(name, "Threshold", Threshold.class);
    clock.constructor.addStatement(
        "super($L, path, $L, $L, $L)",
        FluidCode.FIELD,
        Code.number(attrs.number("above")),
        Code.number(attrs.number("below")),
        attrs.integer("order"));
    CodeBlock watched =
        level != null
            ? cell(level)
            : calls.fromClock(Objects.requireNonNull(threshold.method()), clock, "when");
    String side = attrs.has("above") ? " >= " + bound(attrs, "above") : "";
    side += attrs.has("below") ? " <= " + bound(attrs, "below") : "";
    clock.type.addMethod(
        indexed(TypeName.BOOLEAN, "holds")
            .addStatement(side.isEmpty() ? "return $L" : "return reached($L)", watched)
            .build());
    CodeBlock routine =
        level != null && level.variable.isArray()
            ? forElement(threshold.routine(), clock, "path.at(index)")
            : calls.fromClock(threshold.routine(), clock, "routine");
    clock.type.addMethod(indexed(TypeName.VOID, "crossed").addStatement("$L", routine).build());
    if (level != null) {
      addLength(clock, level, Modifier.PROTECTED);
    }
    add(name, "Threshold", clock);
    String condition = attrs.string("value") + (level == null ? "()" : "") + side;
    out.sourceRows.add(
        new SourceRow(
            scope.nameOf(name), "threshold", "at the crossing", condition, "1", name + "()"));
  }

  /** A call whose index is that of one element of an array. */
  private CodeBlock forElement(Call call, ClockDraft type, String path) {
    CodeBlock none = CodeBlock.of("");
    return calls.of(call, new CallCode.Given(none, none, path, () -> type.rng("routine")));
  }

  private ClockDraft draft(String name, String kind, Class<?> superclass) {
    String purpose = kind + " " + scope.nameOf(name) + ".";
    return new ClockDraft(out.names.type(scope, name, kind), ClassName.get(superclass), purpose);
  }

  private void add(String name, String kind, ClockDraft type) {
    Draft draft = out.draft(scope);
    draft.members.add(type.build());
    draft.build.add(
        Code.statement(
            "new $T($L)", out.names.type(scope, name, kind), out.names.path(scope, name)));
  }

  private void addLength(ClockDraft type, LevelDecl level, Modifier access) {
    if (level.variable.isArray()) {
      CodeBlock length = CodeBlock.of("$L == null ? -1 : $L.length", whole(level), whole(level));
      type.type.addMethod(Code.getter(access, TypeName.INT, "length", length));
    }
  }

  private CodeBlock whole(LevelDecl level) {
    return CodeBlock.of("$L.$L", out.names.object(scope), level.variable.name());
  }

  private CodeBlock cell(LevelDecl level) {
    return level.variable.isArray() ? CodeBlock.of("$L[index]", whole(level)) : whole(level);
  }

  private static MethodSpec.Builder indexed(TypeName returns, String name) {
    return Code.override(Modifier.PROTECTED, returns, name).addParameter(int.class, "index");
  }

  private static String bound(Attrs attrs, String name) {
    return Double.isFinite(attrs.number(name)) ? Words.number(attrs.number(name)) : "";
  }
}
