package dev.sojourn.processor.write;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.ModelScheme;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.Variable;
import dev.sojourn.processor.write.AccessCode.FieldCode;
import java.util.HashMap;
import java.util.Map;
import javax.lang.model.type.TypeMirror;

/** What every writer needs while one simulator is written. */
final class WriteContext {
  final ModelScheme scheme;
  final Identifiers names;
  final AccessCode access;
  final EntityCode entities = new EntityCode(this);
  private final Map<Owner, RunnerDraft> drafts = new HashMap<>();

  WriteContext(ModelScheme scheme) {
    this.scheme = scheme;
    names = new Identifiers(scheme);
    access = new AccessCode(names);
  }

  RunnerDraft draft(Owner owner) {
    return drafts.computeIfAbsent(owner, key -> new RunnerDraft(key, names));
  }

  /** The class of the kernel itself. */
  RunnerDraft run() {
    return draft(scheme.root().owner());
  }

  /** A field of the user's object. */
  FieldCode field(Owner owner, Variable variable) {
    return access.field(names.object(owner), owner.type(), variable);
  }

  /** The field that holds a station or a part: the user's, or one of the runner's own. */
  FieldCode field(Owner owner, Holder holder) {
    Variable own = holder.variable();
    return own != null
        ? field(owner, own)
        : FieldCode.named(CodeBlock.of("$L", names.field(owner, holder.name(), "Object")));
  }

  TypeName type(TypeMirror type) {
    return access.name(type);
  }

  TypeName erased(TypeMirror type) {
    return access.erased(type);
  }
}
