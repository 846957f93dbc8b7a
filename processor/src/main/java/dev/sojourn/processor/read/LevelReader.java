package dev.sojourn.processor.read;

import dev.sojourn.internal.fault.Words;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.LevelDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Variable;
import java.util.Objects;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads levels: the fields in the first pass, and their rates in the second. */
final class LevelReader {
  private final ReadContext in;

  LevelReader(ReadContext in) {
    this.in = in;
  }

  void readField(Variable variable, Scope scope) {
    Attrs attrs = Objects.requireNonNull(in.attrs(variable.field(), "Level", scope));
    if (variable.type().getKind() != TypeKind.DOUBLE) {
      String rule = "double or double[] to be a level";
      TypeMirror type = variable.field().asType();
      in.report(SourcePosition.of(variable.field()), Problem.BAD_TYPE, variable.name(), type, rule);
    } else if (!variable.isArray()) {
      new VariableReader(in)
          .requireAssignable(variable.field(), "remove final, or it could never change");
    }
    if (ReadContext.annotations(variable.field()).contains("State")) {
      String fix = "a level is already in the state table and time-averaged, so remove @State";
      in.report(attrs.spot(), Problem.CONFLICT, "@Level", "@State", fix);
    }
    double min = attrs.number("min");
    double max = attrs.number("max");
    if (!(min < Double.POSITIVE_INFINITY)) {
      in.report(attrs.spot("min"), Problem.BAD_VALUE, "min", Words.number(min), "finite");
    } else if (!(max >= min && max > Double.NEGATIVE_INFINITY)) {
      String rule = "at least min, which is " + Words.number(min);
      in.report(attrs.spot("max"), Problem.BAD_VALUE, "max", Words.number(max), rule);
    }
    scope.levels.add(new LevelDecl(variable, attrs));
  }

  void readMethods(Scope scope) {
    scope.levels.forEach(level -> readRate(level, scope));
    new ThresholdReader(in).read(scope);
  }

  private void readRate(LevelDecl level, Scope scope) {
    Attrs attrs = level.attrs;
    if (!attrs.has("rate")) {
      String what = "rate, the name of the method that gives its derivative";
      in.report(attrs.spot(), Problem.MISSING_ATTRIBUTE, "level " + level.variable.name(), what);
      return;
    }
    boolean isArray = level.variable.isArray();
    Role role = Role.pure("a level's rate", Role.Returns.ANYTHING, isArray || scope.isIndexed());
    Call rate = new CallReader(in).named(attrs, "rate", role);
    if (rate == null) {
      return;
    }
    TypeMirror returned = rate.returnType();
    boolean mayGiveAll =
        isArray && (scope.isIndexed() || !rate.arguments().contains(Call.Argument.INDEX));
    TypeMirror all = in.types.getArrayType(in.types.getPrimitiveType(TypeKind.DOUBLE));
    boolean isNumber = new Variable(level.variable.field(), returned, false).isNumeric();
    if (isNumber || (mayGiveAll && in.types.isSameType(returned, all))) {
      level.rate = rate;
    } else {
      in.report(
          attrs.spot("rate"),
          Problem.BAD_RETURN,
          rate.name() + "()",
          ReadContext.simpleName(returned),
          role.label(),
          isArray ? "double, or double[] if it takes no index" : "double");
    }
  }
}
