package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Variable;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The expressions that reach the user's classes, fields, methods and constructors. */
final class AccessCode {
  /** A field: the expression that reads it, and the statement that gives it a value. */
  record FieldCode(CodeBlock get, UnaryOperator<CodeBlock> setter) {
    CodeBlock set(String format, Object... arguments) {
      return setter.apply(CodeBlock.of(format, arguments));
    }
  }

  AccessCode(Identifiers names) {}

  TypeName name(TypeMirror type) {
    return TypeName.get(type);
  }

  TypeName erased(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED ? ClassName.get(element(type)) : name(type);
  }

  CodeBlock literal(TypeMirror type) {
    return CodeBlock.of("$T.class", erased(type));
  }

  /** The test of whether "entity" has a type. */
  CodeBlock isInstance(TypeMirror type) {
    return CodeBlock.of("entity instanceof $T", erased(type));
  }

  CodeBlock constants(TypeMirror enumeration) {
    return CodeBlock.of("$T.values()", enumeration);
  }

  CodeBlock emptyArray(TypeMirror element) {
    return CodeBlock.of("new $T[0]", erased(element));
  }

  FieldCode field(Object object, TypeMirror of, Variable variable) {
    CodeBlock get = CodeBlock.of("$L.$L", object, variable.name());
    return new FieldCode(get, value -> Code.statement("$L = $L", get, value));
  }

  CodeBlock call(Call call, Object receiver, CodeBlock arguments) {
    if (!call.method().getModifiers().contains(Modifier.STATIC)) {
      return CodeBlock.of("$L.$L($L)", receiver, call.name(), arguments);
    }
    // A class does not inherit the static methods of an interface.
    Element declarer = call.declarer();
    TypeMirror named = declarer.getKind().isInterface() ? declarer.asType() : call.owner().type();
    return CodeBlock.of("$T.$L($L)", erased(named), call.name(), arguments);
  }

  /** Makes an object; {@code outer} is used if its class is an inner one. */
  CodeBlock construct(
      DeclaredType type, Object outer, @Nullable Call constructor, CodeBlock arguments) {
    TypeElement element = element(type);
    if (element.getNestingKind() == NestingKind.MEMBER
        && !element.getModifiers().contains(Modifier.STATIC)) {
      String diamond = type.getTypeArguments().isEmpty() ? "" : "<>";
      return CodeBlock.of("$L.new $L$L($L)", outer, element.getSimpleName(), diamond, arguments);
    }
    return CodeBlock.of("new $T($L)", type, arguments);
  }

  private static TypeElement element(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }
}
