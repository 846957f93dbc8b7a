package dev.sojourn.processor.write;

import com.palantir.javapoet.TypeName;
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

  TypeName type(TypeMirror type) {
    return access.name(type);
  }

  TypeName erased(TypeMirror type) {
    return access.erased(type);
  }
}
