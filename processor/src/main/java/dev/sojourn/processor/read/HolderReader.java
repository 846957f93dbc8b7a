package dev.sojourn.processor.read;

import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.SourcePosition;
import dev.sojourn.processor.model.Attrs;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.Variable;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import org.jspecify.annotations.Nullable;

/** Reads how many copies a station, a part or a place has, and what they are called. */
final class HolderReader {
  private final ReadContext in;

  HolderReader(ReadContext in) {
    this.in = in;
  }

  /** A field, whose {@code annotation} is over that of its class. */
  Holder field(Variable variable, Scope scope, String annotation) {
    VariableElement field = variable.field();
    TypeElement type = ReadContext.element(variable.type());
    in.requireNameable(variable.type(), SourcePosition.of(field));
    Attrs ofClass = variable.isArray() ? in.attrs(type, annotation, scope) : null;
    Attrs attrs = in.attrs(field, annotation, scope, ofClass);
    if (attrs != null && !variable.isArray()) {
      requireSingle(attrs, variable.name(), type);
    } else if (attrs != null && attrs.has("copiesFrom")) {
      new VariableReader(in).requireAssignable(field, "remove final, so that it can be sized");
    }
    return read(
        field, variable.name(), (DeclaredType) variable.type(), variable.isArray(), attrs, scope);
  }

  /** A station that has no field. One copy is the default, and spelling that out makes no array. */
  Holder declaredBy(TypeElement declarer, String name, DeclaredType type, Scope scope) {
    Attrs queue = in.attrs(declarer, "Queue", scope);
    boolean isArray =
        queue != null
            && (queue.integer("copies") > 1 || queue.has("copiesFrom") || queue.has("label"));
    return read(declarer, name, type, isArray, queue, scope);
  }

  /** An object of an inner class needs the scope's own around it. */
  boolean isConstructible(TypeElement type, Scope scope) {
    return FieldReader.plainConstructor(in, type) != null
        && (!FieldReader.isInner(type)
            || in.members(scope).lineage.contains(type.getEnclosingElement()));
  }

  private void requireSingle(Attrs attrs, String name, TypeElement type) {
    int copies = attrs.integer("copies");
    if (copies > 1) {
      in.report(
          attrs.spot("copies"),
          Problem.BAD_TYPE,
          name,
          type.getSimpleName(),
          "an array to have " + copies + " copies");
    }
    for (String attribute : List.of("copiesFrom", "label")) {
      if (attrs.has(attribute)) {
        in.report(
            attrs.spot(attribute),
            Problem.BAD_TYPE,
            name,
            type.getSimpleName(),
            "an array to have " + attribute);
      }
    }
  }

  private Holder read(
      Element holder,
      String name,
      DeclaredType type,
      boolean isArray,
      @Nullable Attrs attrs,
      Scope scope) {
    boolean isConstructible = isConstructible(ReadContext.element(type), scope);
    if (attrs == null) {
      return new Holder(holder, name, type, isArray, 0, null, null, isConstructible);
    }
    // The nearest annotation that gives a length decides how.
    Attrs length = attrs.giverOf("copies", "copiesFrom").alone();
    in.exclude(
        length, "copiesFrom", "the method gives the number, so remove one of them", "copies");
    int copies = length.has("copies") ? (int) in.atLeast(length, "copies", 1) : 0;
    Role count = Role.pure("a number of copies", Role.Returns.INT, scope.isIndexed()).throwing();
    Role label = Role.pure("a label", Role.Returns.TEXT, true).throwing();
    CallReader calls = new CallReader(in);
    return new Holder(
        holder,
        name,
        type,
        isArray,
        copies,
        isArray ? calls.named(length, "copiesFrom", count) : null,
        isArray ? calls.named(attrs, "label", label) : null,
        isConstructible);
  }
}
