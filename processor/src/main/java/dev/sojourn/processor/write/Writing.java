package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.table.Flow;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.internal.table.StateRow;
import dev.sojourn.processor.diagnose.Diagnostics;
import dev.sojourn.processor.model.ModelDecl;
import dev.sojourn.processor.model.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** What every writer needs while one simulator is written, and the tables that they add to. */
final class Writing {
  final ModelDecl model;
  final ProcessingEnvironment environment;
  final Types types;
  final Names names;
  final Diagnostics diagnostics;
  final List<SourceRow> sourceRows = new ArrayList<>();
  final List<StateRow> stateRows = new ArrayList<>();
  final Set<Flow> flows = new LinkedHashSet<>();

  /** The clocks that are not in arrays, each by its field and its path from the kernel. */
  final List<Map.Entry<String, CodeBlock>> singleClocks = new ArrayList<>();

  /** How each process runs is known only once its classes are loaded. */
  final Map<String, CodeBlock> processForms = new HashMap<>();

  boolean hasClockArrays;

  private final Map<Scope, Draft> drafts = new HashMap<>();

  Writing(ModelDecl model, ProcessingEnvironment environment, Diagnostics diagnostics) {
    this.model = model;
    this.diagnostics = diagnostics;
    this.environment = environment;
    types = environment.getTypeUtils();
    names = new Names(model);
  }

  Draft draft(Scope scope) {
    return drafts.computeIfAbsent(scope, key -> new Draft(key, names));
  }

  TypeName erased(TypeMirror type) {
    // The erasure that ecj gives keeps the type arguments of an enclosing class.
    return type.getKind() == TypeKind.DECLARED
        ? ClassName.get((TypeElement) types.asElement(type))
        : TypeName.get(types.erasure(type));
  }

  /** Tells the loop about a clock that fires often, held in a field of the scope's runner. */
  void addClock(Scope scope, String field, boolean isArray) {
    if (isArray || scope.isIndexed()) {
      hasClockArrays = true;
      return;
    }
    String path = field;
    for (Scope at = scope; at != null && at.parent() != null; at = at.parent()) {
      path = names.runnerField(at) + "." + path;
    }
    singleClocks.add(Map.entry(field, CodeBlock.of("$L", path)));
  }

  /** Whether any source declares its writes, so that not every event may change everything. */
  boolean hasLocalEvents() {
    return model.sources().stream().anyMatch(source -> source.attrs().has("writes"));
  }
}
