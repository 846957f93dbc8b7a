package dev.sojourn.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.Variable;
import dev.sojourn.processor.scheme.Visibility;
import java.lang.reflect.Array;
import java.util.Objects;
import java.util.function.UnaryOperator;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The expressions that reach the user's classes, fields, methods and constructors: by name where
 * Java allows it, and else through a handle.
 */
final class AccessCode {
  final HandleWriter handles;
  private final Visibility visibility;

  /** A field: the expression that reads it, and the statement that gives it a value. */
  record FieldCode(CodeBlock get, UnaryOperator<CodeBlock> setter) {
    static FieldCode named(CodeBlock name) {
      return new FieldCode(name, value -> Code.statement("$L = $L", name, value));
    }

    CodeBlock set(String format, Object... arguments) {
      return setter.apply(CodeBlock.of(format, arguments));
    }
  }

  AccessCode(Identifiers names) {
    handles = new HandleWriter(names.nested("Private"));
    visibility = new Visibility(names.simulator().packageName());
  }

  /** The type, or the nearest one above it that can be named. */
  TypeName name(TypeMirror type) {
    return visibility.allows(type) ? TypeName.get(type) : erased(type);
  }

  TypeName erased(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return type.getKind() == TypeKind.NONE ? ClassName.OBJECT : TypeName.get(type);
    }
    return isHidden(type) ? erased(element(type).getSuperclass()) : ClassName.get(element(type));
  }

  CodeBlock literal(TypeMirror type) {
    return isHidden(type) ? handles.type(element(type)) : CodeBlock.of("$T.class", erased(type));
  }

  CodeBlock isInstance(CodeBlock value, TypeMirror type) {
    return isHidden(type)
        ? CodeBlock.of("$L.isInstance($L)", literal(type), value)
        : CodeBlock.of("$L instanceof $T", value, erased(type));
  }

  CodeBlock constants(TypeMirror type) {
    return isHidden(type)
        ? CodeBlock.of("(($T[]) $L.getEnumConstants())", Enum.class, literal(type))
        : CodeBlock.of("$T.values()", type);
  }

  CodeBlock arrayLiteral(TypeMirror element) {
    return isHidden(element)
        ? CodeBlock.of("($T<$T[]>) $L.arrayType()", Class.class, erased(element), literal(element))
        : CodeBlock.of("$T[].class", erased(element));
  }

  CodeBlock emptyArray(TypeMirror element) {
    return isHidden(element)
        ? CodeBlock.of(
            "($T[]) $T.newInstance($L, 0)", erased(element), Array.class, literal(element))
        : CodeBlock.of("new $T[0]", erased(element));
  }

  /** A field of {@code object}, whose type is {@code of}. */
  FieldCode field(Object object, TypeMirror of, Variable variable) {
    if (visibility.allows(variable.field())
        && visibility.allows(of)
        && visibility.allows(variable.type())) {
      return FieldCode.named(CodeBlock.of("$L.$L", object, variable.name()));
    }
    TypeName one = name(variable.type());
    CodeBlock accessor =
        handles.field(variable.field(), variable.isArray() ? ArrayTypeName.of(one) : one);
    return new FieldCode(
        CodeBlock.of("$L($L)", accessor, object),
        value -> Code.statement("$L($L, $L)", accessor, object, value));
  }

  CodeBlock call(Call call, Object receiver, CodeBlock arguments) {
    boolean isStatic = call.method().getModifiers().contains(Modifier.STATIC);
    // A class does not inherit the static methods of an interface.
    boolean byDeclarer = isStatic && call.declarer().getKind().isInterface();
    TypeMirror on =
        byDeclarer
            ? call.declarer().asType()
            : call.isOnEntity() ? Objects.requireNonNull(call.entityType()) : call.owner().type();
    boolean isOpen =
        isOpen(call.method())
            && visibility.allows(on)
            && visibility.allows(call.returnType())
            && (call.entityType() == null || visibility.allows(call.entityType()));
    if (!isOpen) {
      return viaHandle(call.method(), isStatic ? null : receiver, arguments);
    }
    return CodeBlock.of(
        "$L.$L($L)", isStatic ? CodeBlock.of("$T", erased(on)) : receiver, call.name(), arguments);
  }

  /**
   * Makes an object.
   *
   * @param outer used if its class is an inner one
   * @param given null for the constructor without parameters
   */
  CodeBlock construct(DeclaredType type, Object outer, @Nullable Call given, CodeBlock arguments) {
    TypeElement element = element(type);
    ExecutableElement constructor =
        given != null
            ? given.method()
            : ElementFilter.constructorsIn(element.getEnclosedElements()).stream()
                .filter(any -> any.getParameters().isEmpty())
                .findAny()
                .orElseThrow();
    boolean isInner =
        element.getNestingKind() == NestingKind.MEMBER
            && !element.getModifiers().contains(Modifier.STATIC);
    if (isHidden(type) || !isOpen(constructor) || (isInner && !visibility.allows(type))) {
      return viaHandle(constructor, isInner ? outer : null, arguments);
    }
    if (isInner) {
      String diamond = type.getTypeArguments().isEmpty() ? "" : "<>";
      return CodeBlock.of("$L.new $L$L($L)", outer, element.getSimpleName(), diamond, arguments);
    }
    return CodeBlock.of("new $T($L)", name(type), arguments);
  }

  private CodeBlock viaHandle(
      ExecutableElement target, @Nullable Object receiver, CodeBlock arguments) {
    Object first =
        receiver == null ? "" : CodeBlock.of(arguments.isEmpty() ? "$L" : "$L, ", receiver);
    return CodeBlock.of("$L($L$L)", handles.call(target, receiver != null), first, arguments);
  }

  private boolean isOpen(ExecutableElement target) {
    // Only the method around a handle deals with a checked exception.
    return visibility.allows(target)
        && target.getThrownTypes().stream()
            .allMatch(
                t ->
                    EntityClass.descends(t, RuntimeException.class)
                        || EntityClass.descends(t, Error.class))
        && target.getParameters().stream().allMatch(p -> visibility.allows(p.asType()));
  }

  private boolean isHidden(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED && !visibility.hiddenAround(element(type)).isEmpty();
  }

  private static TypeElement element(TypeMirror type) {
    return (TypeElement) ((DeclaredType) type).asElement();
  }
}
