package dev.sojourn.processor.lifecycle;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.internal.process.CompiledProcess;
import dev.sojourn.internal.process.ProcessType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The fields of a state machine: the entity, what is around it, and what must outlast a wait. */
final class Layout {
  final TypeSpec.Builder type;
  final TypeElement entity;
  final MethodSpec.Builder constructor = MethodSpec.constructorBuilder();
  private final Map<List<TypeElement>, CodeBlock> outers = new LinkedHashMap<>();
  private final Set<String> names = new HashSet<>(Set.of("script", "END", "java", "dev"));
  private final String selfName;
  private @Nullable CodeBlock self;
  private int copies;

  Layout(ClassName name, TypeElement entity) {
    this.entity = entity;
    type =
        TypeSpec.classBuilder(name).addModifiers(Modifier.FINAL).superclass(CompiledProcess.class);
    selfName = unique(lowerCase(entity));
    constructor
        .addParameter(
            ParameterizedTypeName.get(ClassName.get(ProcessType.class), ClassName.get(entity)),
            "script")
        .addParameter(ClassName.get(entity), selfName)
        .addStatement("super(script, $L)", selfName);
  }

  /** The entity, which has a field only if the code names it. */
  CodeBlock self() {
    if (self == null) {
      self = kept(ClassName.get(entity), selfName);
    }
    return self;
  }

  CodeBlock field(TypeName of, String name) {
    String field = unique(name);
    type.addField(of, field, Modifier.PRIVATE);
    return CodeBlock.of("this.$L", field);
  }

  /** A field that the constructor is given. */
  CodeBlock argument(TypeName of, String name) {
    String field = unique(name);
    constructor.addParameter(of, field);
    return kept(of, field);
  }

  /** The object that is reached by leaving each of these inner classes in turn. */
  CodeBlock outer(List<TypeElement> path) {
    TypeElement outer = Lookup.owner(path.get(path.size() - 1));
    return outers.computeIfAbsent(path, key -> argument(ClassName.get(outer), lowerCase(outer)));
  }

  List<List<TypeElement>> outers() {
    return List.copyOf(outers.keySet());
  }

  /** A name for a lambda's own copy of a variable. */
  String copyOf(String name) {
    return name + "$" + ++copies;
  }

  private CodeBlock kept(TypeName of, String field) {
    type.addField(of, field, Modifier.PRIVATE);
    constructor.addStatement("this.$1L = $1L", field);
    return CodeBlock.of("this.$L", field);
  }

  private String unique(String wanted) {
    String name = wanted;
    for (int n = 2; !SourceVersion.isName(name) || !names.add(name); n++) {
      name = wanted + n;
    }
    return name;
  }

  private static String lowerCase(TypeElement type) {
    String name = type.getSimpleName().toString();
    return Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
