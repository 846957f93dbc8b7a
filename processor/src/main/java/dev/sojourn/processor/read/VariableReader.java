package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Variable;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads parameters and state variables. */
final class VariableReader {
  private final ReadContext in;

  VariableReader(ReadContext in) {
    this.in = in;
  }

  Variable of(VariableElement field, DeclaredType owner) {
    TypeMirror type = in.types.asMemberOf(owner, field);
    boolean isArray = type.getKind() == TypeKind.ARRAY;
    return new Variable(field, isArray ? ((ArrayType) type).getComponentType() : type, isArray);
  }

  /** Whether the field could change, or hold something that does. */
  static boolean mayVary(Variable variable) {
    return !variable.field().getModifiers().contains(Modifier.STATIC)
        && !(variable.field().getModifiers().contains(Modifier.FINAL) && variable.isSimple());
  }

  void param(Variable param, Scope scope) {
    requireType(
        param,
        new Variable(param.field(), param.type(), false).isSimple(),
        "a number, boolean, String or enum, or an array of them with one dimension");
    requireAssignable(param.field(), "remove final, so that --set can change it");
    scope.params.add(param);
  }

  void state(Variable state, Scope scope) {
    requireType(
        state,
        state.isNumeric() || state.isBoolean() || state.isEnum(),
        "a primitive number, a boolean or an enum, or an array of them with one dimension");
    if (!state.isArray()) {
      requireAssignable(state.field(), "remove final, or it could never change");
    }
    scope.states.add(state);
  }

  void requireAssignable(VariableElement field, String fix) {
    if (field.getModifiers().contains(Modifier.FINAL)) {
      in.report(
          SourcePosition.of(field), Problem.BAD_MODIFIER, field.getSimpleName(), "final", fix);
    }
  }

  private void requireType(Variable variable, boolean fits, String allowed) {
    SourcePosition spot = SourcePosition.of(variable.field());
    in.requireNameable(ReadContext.resolved(variable.type()), spot);
    if (!fits) {
      in.report(spot, Problem.BAD_TYPE, variable.name(), variable.field().asType(), allowed);
    }
  }
}
