package dev.sojourn.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.Rng;
import dev.sojourn.internal.bind.StreamRng;
import dev.sojourn.processor.scheme.Owner;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The class that runs one owner, while its members are being added. */
final class RunnerDraft {
  final Owner owner;
  final TypeSpec.Builder type;

  /** The statements of its constructor. */
  final List<CodeBlock> build = new ArrayList<>();

  /** The classes nested in it, which follow its own methods. */
  final List<TypeSpec> members = new ArrayList<>();

  private final Identifiers names;
  private final Map<Stage, List<CodeBlock>> stages = new EnumMap<>(Stage.class);
  private final Set<String> rngs = new HashSet<>();

  RunnerDraft(Owner owner, Identifiers names) {
    this.owner = owner;
    this.names = names;
    type = TypeSpec.classBuilder(names.runner(owner));
  }

  List<CodeBlock> at(Stage stage) {
    return stages.computeIfAbsent(stage, key -> new ArrayList<>());
  }

  void field(TypeName of, String name) {
    type.addField(of, name, Modifier.PRIVATE);
  }

  void field(ClassName of, String name, boolean isArray) {
    field(isArray ? ArrayTypeName.of(of) : of, name);
  }

  /** The field with the random stream of one of the owner's handlers. */
  String rng(String handler) {
    String field = names.field(owner, handler.replace(".", ""), "Rng");
    if (rngs.add(field)) {
      field(ClassName.get(Rng.class), field);
      build.add(
          Code.statement(
              "$L = new $T($L, $S)",
              field,
              StreamRng.class,
              names.path(owner, handler),
              "handler"));
    }
    return field;
  }
}
