package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.kernel.StateVariable;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.Variable;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Writes the class that reads, saves and restores one state variable. */
final class StateWriter {
  private final Writing out;
  private final Scope scope;
  private final Variable state;
  private final CodeBlock whole;
  private final CodeBlock cell;

  StateWriter(Writing out, Scope scope, Variable state) {
    this.out = out;
    this.scope = scope;
    this.state = state;
    whole = CodeBlock.of("$L.$L", out.names.object(scope), state.name());
    cell = state.isArray() ? CodeBlock.of("$L[index]", whole) : whole;
  }

  static String field(Writing out, Scope scope, Variable state) {
    return out.names.field(scope, state.name(), "State");
  }

  void write() {
    ClassName name = out.names.type(scope, state.name(), "State");
    String fullName = scope.nameOf(state.name());
    ClockDraft type =
        new ClockDraft(
            name, ClassName.get(StateVariable.class), "State variable " + fullName + ".");
    CodeBlock constants =
        state.isEnum() ? CodeBlock.of(", $T.values()", state.type()) : CodeBlock.of("");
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
            .addStatement("$L = $L", cell, restored())
            .build());
    if (state.isArray()) {
      CodeBlock length = CodeBlock.of("$L == null ? -1 : $L.length", whole, whole);
      type.type.addMethod(Code.getter(Modifier.PUBLIC, TypeName.INT, "length", length));
    }
    Draft draft = out.draft(scope);
    String field = field(out, scope, state);
    draft.members.add(type.build());
    draft.field(name, field);
    draft.build.add(
        Code.statement("$L = new $T($L)", field, name, out.names.path(scope, state.name())));
    draft
        .at(out.hasLocalEvents() ? Stage.REFRESH_DECLARED : Stage.REFRESH)
        .add(
            state.isArray()
                ? Code.statement("$L.recordAll()", field)
                : Code.statement("$L.record(0, $L)", field, read()));
    out.stateRows.add(new StateRow(fullName, "state", values() + (state.isArray() ? "[]" : "")));
  }

  private CodeBlock read() {
    if (state.isEnum()) {
      return CodeBlock.of("$L == null ? $T.NaN : $L.ordinal()", cell, Double.class, cell);
    }
    return state.isBoolean() ? CodeBlock.of("$L ? 1 : 0", cell) : cell;
  }

  private CodeBlock restored() {
    if (state.isEnum()) {
      return CodeBlock.of("$T.values()[(int) value]", state.type());
    }
    if (state.type().getKind() == TypeKind.DOUBLE) {
      return CodeBlock.of("value");
    }
    return state.isBoolean()
        ? CodeBlock.of("value != 0")
        : CodeBlock.of("($T) value", state.type());
  }

  private String values() {
    if (!state.isEnum()) {
      return TypeName.get(state.type()).toString();
    }
    return ((DeclaredType) state.type())
        .asElement().getEnclosedElements().stream()
            .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
            .map(member -> member.getSimpleName().toString())
            .sorted()
            .collect(Collectors.joining(", ", "{", "}"));
  }
}
