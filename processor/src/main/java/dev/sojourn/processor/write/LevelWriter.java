package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.sojourn.Integrator;
import dev.sojourn.internal.level.LevelVariable;
import dev.sojourn.internal.level.Threshold;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.LevelSpec;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.ThresholdSpec;
import dev.sojourn.processor.scheme.Variable;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Writes the classes of a owner's levels and thresholds. */
final class LevelWriter {
  private final WriteContext out;
  private final Owner owner;
  private final CallCode calls;

  LevelWriter(WriteContext out, Owner owner) {
    this.out = out;
    this.owner = owner;
    calls = new CallCode(out);
  }

  void level(LevelSpec spec) {
    Variable level = spec.variable();
    String name = level.name();
    ClockDraft type = draft(name, "Level", LevelVariable.class);
    type.constructor.addStatement(
        "super($L, path, $L,$Wpath.settings().choice($S, $L, $T.values()) == $T.EULER)",
        FluidCode.FIELD,
        out.names.row(spec.row()),
        "integrator",
        RowCode.of(spec.integrator()),
        Integrator.class,
        Integrator.class);
    type.type.addMethod(
        indexed(TypeName.DOUBLE, "get").addStatement("return $L", cell(level)).build());
    type.type.addMethod(
        indexed(TypeName.VOID, "set")
            .addParameter(double.class, "value")
            .addCode(
                level.isArray()
                    ? Code.statement("$L = value", cell(level))
                    : out.field(owner, level).set("value"))
            .build());

    type.type.addMethod(
        Code.override(Modifier.PROTECTED, TypeName.VOID, "rates")
            .addParameter(double[].class, "rates")
            .addParameter(int.class, "from")
            .addCode(rates(level, spec.rate(), type))
            .build());
    addLength(type, level, Modifier.PUBLIC);
    add(name, "Level", type);
  }

  private CodeBlock rates(Variable level, Call rate, ClockDraft type) {
    if (rate.returnType().getKind() == TypeKind.ARRAY) {
      return Code.statement("copy($L, rates, from)", calls.fromClock(rate, type, "rate"));
    }
    if (!level.isArray()) {
      return Code.statement("rates[from] = $L", calls.fromClock(rate, type, "rate"));
    }
    return Code.block(
        CodeBlock.of("for (int index = 0; index < length(); index++)"),
        Code.statement("rates[from + index] = $L", forElement(rate, type, "elements[index]")));
  }

  void threshold(ThresholdSpec threshold) {
    String name = threshold.routine().name();

    Variable level = threshold.level();
    ClockDraft clock = draft(name, "Threshold", Threshold.class);
    clock.constructor.addStatement(
        "super($L, path, $L)", FluidCode.FIELD, out.names.row(threshold.row()));
    CodeBlock watched =
        level != null
            ? cell(level)
            : calls.fromClock(Objects.requireNonNull(threshold.method()), clock, "when");
    clock.type.addMethod(
        indexed(TypeName.BOOLEAN, "holds")
            .addStatement(threshold.hasBound() ? "return reached($L)" : "return $L", watched)
            .build());
    CodeBlock routine =
        level != null && level.isArray()
            ? forElement(threshold.routine(), clock, "path.at(index)")
            : calls.fromClock(threshold.routine(), clock, "routine");
    clock.type.addMethod(indexed(TypeName.VOID, "crossed").addStatement("$L", routine).build());
    if (level != null) {
      addLength(clock, level, Modifier.PROTECTED);
    }
    add(name, "Threshold", clock);
  }

  /** A call whose index is that of one element of an array. */
  private CodeBlock forElement(Call call, ClockDraft type, String path) {
    CodeBlock none = CodeBlock.of("");
    return calls.of(call, new CallCode.Offer(false, none, path, () -> type.rng("routine")));
  }

  private ClockDraft draft(String name, String kind, Class<?> superclass) {
    String purpose = kind + " " + owner.nameOf(name) + ".";
    return new ClockDraft(out.names.type(owner, name, kind), ClassName.get(superclass), purpose);
  }

  private void add(String name, String kind, ClockDraft type) {
    RunnerDraft draft = out.draft(owner);
    draft.members.add(type.build());
    draft.build.add(
        Code.statement(
            "new $T($L)", out.names.type(owner, name, kind), out.names.path(owner, name)));
  }

  private void addLength(ClockDraft type, Variable level, Modifier access) {
    if (level.isArray()) {
      CodeBlock length = CodeBlock.of("$L == null ? -1 : $L.length", whole(level), whole(level));
      type.type.addMethod(Code.getter(access, TypeName.INT, "length", length));
    }
  }

  private CodeBlock whole(Variable level) {
    return out.field(owner, level).get();
  }

  private CodeBlock cell(Variable level) {
    return level.isArray() ? CodeBlock.of("$L[index]", whole(level)) : whole(level);
  }

  private static MethodSpec.Builder indexed(TypeName returns, String name) {
    return Code.override(Modifier.PROTECTED, returns, name).addParameter(int.class, "index");
  }
}
