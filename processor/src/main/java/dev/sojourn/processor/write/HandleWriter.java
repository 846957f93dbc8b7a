package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.NameAllocator;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.sojourn.internal.bind.PrivateMembers;
import dev.sojourn.processor.scheme.Visibility;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * Writes the class through which a simulator reaches private members: a constant handle for each.
 */
final class HandleWriter {
  private final ClassName name;
  private final TypeSpec.Builder type;
  private final NameAllocator names = new NameAllocator();
  private final Map<List<Object>, String> made = new HashMap<>();

  HandleWriter(ClassName name) {
    this.name = name;
    type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc(
                "The way to private members. The JIT compiles each use to the plain access.\n");
    constant(
        PrivateMembers.class,
        "members",
        CodeBlock.of("new $T($T.lookup())", PrivateMembers.class, MethodHandles.class));
  }

  /** Nothing if no member needed a handle. */
  List<TypeSpec> build() {
    return made.isEmpty() ? List.of() : List.of(type.build());
  }

  /** The raw class object of a type. */
  CodeBlock type(Element hidden) {
    return member(
        List.of(hidden),
        () ->
            constant(
                Class.class,
                hidden.getSimpleName() + "_class",
                CodeBlock.of("MEMBERS.type($S)", Visibility.binaryName(hidden))));
  }

  /** The name of two methods: one reads the field of an object, and one sets it. */
  CodeBlock field(VariableElement field, TypeName as) {
    return member(
        List.of(field, as),
        () -> {
          String own = field.getSimpleName().toString();
          String handle =
              constant(
                  VarHandle.class,
                  own,
                  CodeBlock.of("MEMBERS.field($S, $S)", declarer(field), own));
          String method = names.newName(own + "Field", new Object());
          type.addMethod(
              accessor(method)
                  .returns(as)
                  .addParameter(Object.class, "of")
                  .addStatement("return ($T) $L.get(of)", as, handle)
                  .build());
          type.addMethod(
              accessor(method)
                  .addParameter(Object.class, "of")
                  .addParameter(as, "value")
                  .addStatement("$L.set(of, value)", handle)
                  .build());
          return method;
        });
  }

  /**
   * The name of a method that takes the receiver or the outer object, if any, and then the
   * arguments.
   */
  CodeBlock call(ExecutableElement target, boolean hasReceiver) {
    return member(List.of(target), () -> addCall(target, hasReceiver));
  }

  private String addCall(ExecutableElement target, boolean hasReceiver) {
    boolean isConstructor = target.getKind() == ElementKind.CONSTRUCTOR;
    Element declarer = Objects.requireNonNull(target.getEnclosingElement());
    String own =
        isConstructor ? "new" + declarer.getSimpleName() : target.getSimpleName().toString();
    List<String> key = new ArrayList<>(List.of(declarer(target), isConstructor ? "new" : own));
    String methodName = names.newName(isConstructor ? own : own + "Method", new Object());
    MethodSpec.Builder method = accessor(methodName);
    List<String> arguments = new ArrayList<>();
    if (hasReceiver) {
      method.addParameter(Object.class, "of");
      arguments.add("of");
      if (isConstructor) {
        key.add(declarer(declarer));
      }
    }
    for (VariableElement parameter : target.getParameters()) {
      TypeMirror of = parameter.asType();
      String argument = "argument" + arguments.size();
      method.addParameter(
          of.getKind().isPrimitive() ? TypeName.get(of) : ClassName.OBJECT, argument);
      arguments.add(argument);
      key.add(runTimeName(of));
    }
    String handle =
        constant(MethodHandle.class, own, CodeBlock.of("MEMBERS.method($L)", RowCode.all(key)));
    CodeBlock invoke = CodeBlock.of("$L.invokeExact($L)", handle, String.join(", ", arguments));
    TypeMirror returned = target.getReturnType();
    method.beginControlFlow("try");
    if (returned.getKind().isPrimitive()) {
      method.returns(TypeName.get(returned)).addStatement("return ($T) $L", returned, invoke);
    } else if (returned.getKind() == TypeKind.VOID && !isConstructor) {
      method.addStatement("$L", invoke);
    } else {
      TypeVariableName any = TypeVariableName.get("T");
      method
          .addTypeVariable(any)
          .returns(any)
          .addStatement("return ($T) ($T) $L", any, Object.class, invoke);
    }
    method
        .nextControlFlow("catch ($T thrown)", Throwable.class)
        .addStatement("throw $T.unchecked(thrown)", PrivateMembers.class)
        .endControlFlow();
    type.addMethod(method.build());
    return methodName;
  }

  private CodeBlock member(List<Object> key, Supplier<String> make) {
    return CodeBlock.of("$T.$L", name, made.computeIfAbsent(key, unused -> make.get()));
  }

  private String constant(Class<?> of, String words, CodeBlock value) {
    String constant =
        names.newName(
            words.replaceAll("(?<=[a-z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT), new Object());
    type.addField(
        FieldSpec.builder(of, constant, Modifier.STATIC, Modifier.FINAL)
            .initializer(value)
            .build());
    return constant;
  }

  private static MethodSpec.Builder accessor(String name) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.STATIC);
  }

  private static String declarer(Element member) {
    return Visibility.binaryName(Objects.requireNonNull(member.getEnclosingElement()));
  }

  private static String runTimeName(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> Visibility.binaryName(((DeclaredType) type).asElement());
      case TYPEVAR ->
          runTimeName(
              ((TypeParameterElement) ((TypeVariable) type).asElement())
                  .getBounds().stream()
                      .<TypeMirror>map(bound -> bound)
                      .findFirst()
                      .orElse(((TypeVariable) type).getUpperBound()));
      default -> TypeName.get(type).toString();
    };
  }
}
