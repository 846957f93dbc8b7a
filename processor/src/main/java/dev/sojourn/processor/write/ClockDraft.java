package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.Rng;
import dev.sojourn.internal.bind.StreamRng;
import dev.sojourn.internal.kernel.ComponentPath;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The class of one source or station, while its members are being added. */
final class ClockDraft {
  final TypeSpec.Builder type;
  final MethodSpec.Builder constructor =
      MethodSpec.constructorBuilder().addParameter(ComponentPath.class, "path");

  private final Set<String> fields = new HashSet<>();

  ClockDraft(ClassName name, TypeName superclass, String purpose) {
    type =
        TypeSpec.classBuilder(name)
            .addModifiers(Modifier.PRIVATE, Modifier.FINAL)
            .superclass(superclass)
            .addJavadoc("$L\n", purpose);
  }

  /** Adds a field the first time that it is asked for. Its initializer may use {@code path}. */
  String field(Class<?> of, String name, CodeBlock initializer) {
    if (fields.add(name)) {
      type.addField(
          FieldSpec.builder(of, name, Modifier.PRIVATE, Modifier.FINAL)
              .initializer(initializer)
              .build());
    }
    return name;
  }

  /** The field with this clock's random stream for one purpose. */
  String rng(String purpose) {
    CodeBlock stream = CodeBlock.of("new $T(path, $S)", StreamRng.class, purpose);
    return field(Rng.class, purpose + "Random", stream);
  }

  void routine(CodeBlock body) {
    type.addMethod(
        Code.override(Modifier.PUBLIC, TypeName.VOID, "fire")
            .addJavadoc("The event routine.\n")
            .addCode(body)
            .build());
  }

  TypeSpec build() {
    return type.addMethod(constructor.build()).build();
  }
}
