package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.kernel.StateVariable;
import dev.sojourn.processor.scheme.ModelScheme.Feature;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.Variable;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Writes the class that reads, saves and restores one state variable. */
final class StateWriter {
  private final WriteContext out;
  private final Owner owner;
  private final Variable state;
  private final CodeBlock whole;
  private final CodeBlock cell;

  StateWriter(WriteContext out, Owner owner, Variable state) {
    this.out = out;
    this.owner = owner;
    this.state = state;
    whole = out.field(owner, state).get();
    cell = state.isArray() ? CodeBlock.of("$L[index]", whole) : whole;
  }

  void write() {
    ClassName name = out.names.type(owner, state.name(), "State");
    String fullName = owner.nameOf(state.name());
    ClockDraft type =
        new ClockDraft(
            name, ClassName.get(StateVariable.class), "State variable " + fullName + ".");
    CodeBlock constants =
        state.isEnum()
            ? CodeBlock.of(", $L", out.access.constants(state.type()))
            : CodeBlock.of("");
    type.constructor.addStatement("super(path, $L$L)", state.isArray(), constants);
    type.type.addMethod(
        Code.override(Modifier.PUBLIC, TypeName.DOUBLE, "get")
            .addParameter(int.class, "index")
            .addStatement("return $L", read())
            .build());
    type.type.addMethod(
        Code.override(Modifier.PUBLIC, TypeName.VOID, "set")
            .addParameter(int.class, "index")
            .addParameter(double.class, "value")
            .addCode(
                state.isArray()
                    ? Code.statement("$L = $L", cell, restored())
                    : out.field(owner, state).set("$L", restored()))
            .build());
    if (state.isArray()) {
      CodeBlock length = CodeBlock.of("$L == null ? -1 : $L.length", whole, whole);
      type.type.addMethod(Code.getter(Modifier.PUBLIC, TypeName.INT, "length", length));
    }
    RunnerDraft draft = out.draft(owner);
    String field = out.names.field(owner, state.name(), "State");
    draft.members.add(type.build());
    draft.field(name, field);
    draft.build.add(
        Code.statement("$L = new $T($L)", field, name, out.names.path(owner, state.name())));
    draft
        .at(out.scheme.has(Feature.LOCAL_EVENTS) ? Stage.REFRESH_DECLARED : Stage.REFRESH)
        .add(
            state.isArray()
                ? Code.statement("$L.recordAll()", field)
                : Code.statement("$L.record(0, $L)", field, read()));
  }

  private CodeBlock read() {
    if (state.isEnum()) {
      return CodeBlock.of("$L == null ? $T.NaN : $L.ordinal()", cell, Double.class, cell);
    }
    return state.isBoolean() ? CodeBlock.of("$L ? 1 : 0", cell) : cell;
  }

  private CodeBlock restored() {
    if (state.isEnum()) {
      return CodeBlock.of("$L[(int) value]", out.access.constants(state.type()));
    }
    if (state.type().getKind() == TypeKind.DOUBLE) {
      return CodeBlock.of("value");
    }
    return state.isBoolean()
        ? CodeBlock.of("value != 0")
        : CodeBlock.of("($T) value", state.type());
  }
}
