package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.internal.bind.Carrier;
import dev.sojourn.processor.scheme.CarrierSpec;
import dev.sojourn.processor.scheme.EntityClass;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The variable "entity" as the kernel has it and as the user's code does. They differ for a plain
 * class.
 */
final class EntityCode {
  private final WriteContext out;

  EntityCode(WriteContext out) {
    this.out = out;
  }

  /** The kernel's type for the entities of a class. */
  TypeName type(TypeMirror type) {
    return EntityClass.isPlain(type) ? ClassName.get(Carrier.class) : out.type(type);
  }

  /** The class that the kernel sees in an entity of that type. */
  CodeBlock literal(TypeMirror type) {
    return EntityClass.isPlain(type)
        ? CodeBlock.of("$T.class", carrier(type))
        : out.access.literal(type);
  }

  ClassName carrier(TypeMirror type) {
    Element plain = ((DeclaredType) type).asElement();
    return out.scheme.carriers().stream()
        .filter(spec -> spec.type().asElement().equals(plain))
        .map(spec -> out.names.nested("Carriers").nestedClass(spec.name()))
        .findAny()
        .orElse(ClassName.get(Carrier.class));
  }

  CodeBlock is(TypeMirror type) {
    return out.access.isInstance(isCarried(type) ? unwrapped() : CallCode.ENTITY, type);
  }

  /**
   * The user's object, for code that wants that type; {@code narrows} if "entity" has a wider one.
   */
  CodeBlock as(@Nullable TypeMirror type, boolean narrows) {
    if (type == null || !(narrows || isCarried(type))) {
      return CallCode.ENTITY;
    }
    return CodeBlock.of(
        "(($T) $L)", out.erased(type), isCarried(type) ? unwrapped() : CallCode.ENTITY);
  }

  /** Adds a carrier for each plain class to the simulator. */
  void addCarriers(TypeSpec.Builder simulator) {
    if (out.scheme.carriers().isEmpty()) {
      return;
    }
    TypeSpec.Builder all =
        TypeSpec.classBuilder(out.names.nested("Carriers"))
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addJavadoc("The entities that carry the objects of plain classes.\n");
    for (CarrierSpec spec : out.scheme.carriers()) {
      TypeSpec.Builder one =
          TypeSpec.classBuilder(spec.name())
              .addModifiers(Modifier.STATIC, Modifier.FINAL)
              .superclass(Carrier.class)
              .addMethod(
                  MethodSpec.constructorBuilder()
                      .addParameter(Object.class, "carried")
                      .addStatement("super(carried)")
                      .build());
      if (spec.priority() != null) {
        // Inside Carriers, the carrier's name hides that of the user's class.
        String ask = "priorityOf" + spec.name();
        simulator.addMethod(
            MethodSpec.methodBuilder(ask)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(int.class)
                .addParameter(Carrier.class, "entity")
                .addStatement(
                    "return $L",
                    out.access.call(spec.priority(), as(spec.type(), true), CodeBlock.of("")))
                .build());
        one.addMethod(Code.getter(Modifier.PUBLIC, TypeName.INT, "priority", ask + "(this)"));
      }
      all.addType(one.build());
    }
    simulator.addType(all.build());
  }

  private boolean isCarried(TypeMirror type) {
    return !out.scheme.carriers().isEmpty() && EntityClass.isPlain(type);
  }

  private static CodeBlock unwrapped() {
    return CodeBlock.of("$T.unwrap(entity)", Carrier.class);
  }
}
