package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.sojourn.internal.bind.Fields;
import dev.sojourn.processor.model.Holder;
import dev.sojourn.processor.model.Scope;
import java.util.function.BiFunction;

/** Fills in the field of a station or a part, and makes a runner for each object in it. */
final class HolderCode {
  private final Writing out;

  HolderCode(Writing out) {
    this.out = out;
  }

  /**
   * Adds the runners' field to the scope's class, and the statements that set it.
   *
   * @param arguments those of a runner's constructor, from its path and the user's object
   */
  void write(
      Scope scope,
      Holder holder,
      ClassName runner,
      String field,
      BiFunction<CodeBlock, CodeBlock, CodeBlock> arguments) {
    Draft draft = out.draft(scope);
    CodeBlock path = out.names.path(scope, holder.name());
    CodeBlock value = CodeBlock.of("$L.$L", out.names.object(scope), holder.name());
    draft.field(runner, field, holder.isArray());
    CodeBlock.Builder code = CodeBlock.builder();
    if (holder.isArray()) {
      CodeBlock copyPath = CodeBlock.of("$L.at(i)", path);
      CodeBlock copy = CodeBlock.of("$L[i]", value);
      CodeBlock make =
          Code.statement("$L[i] = new $T($L)", field, runner, arguments.apply(copyPath, copy));
      code.add(size(holder, path, value))
          .addStatement("$L = new $T[$L.length]", field, runner, value)
          .add(
              Code.forEach(
                  field, fill(scope, holder, copyPath, copy).toBuilder().add(make).build()));
    } else {
      code.add(fill(scope, holder, path, value))
          .addStatement("$L = new $T($L)", field, runner, arguments.apply(path, value));
    }
    draft.build.add(code.build());
    requireKept(draft, holder, path, value);
  }

  /** Checks that the start handlers leave the field as it was wired. */
  void requireKept(Draft draft, Holder holder, CodeBlock path, CodeBlock value) {
    if (holder.isFinal() || draft.scope.root().tree().allMatch(any -> any.onStart.isEmpty())) {
      return;
    }
    String kept = out.names.field(draft.scope, holder.name(), "AsWired");
    draft.field(ClassName.OBJECT, kept);
    draft.build.add(Code.statement("$L = $L", kept, value));
    draft
        .at(Stage.STARTED)
        .add(Code.statement("$T.requireKept($L, $L, $L)", Fields.class, value, kept, path));
  }

  /** Gives an array the length that its copies ask for. */
  CodeBlock size(Holder holder, CodeBlock path, CodeBlock value) {
    if (holder.isFinal()) {
      return CodeBlock.builder()
          .addStatement("$T.requireSet($L, $L)", Fields.class, value, path)
          .addStatement("$L.requireLength($L, $L)", path, value, holder.copies())
          .build();
    }
    return Code.statement(
        "$L = $L.sized($L, $L, new $T[0])",
        value,
        path,
        value,
        holder.copies(),
        out.erased(holder.type()));
  }

  private CodeBlock fill(Scope scope, Holder holder, CodeBlock path, CodeBlock value) {
    if (!holder.isConstructible() || (holder.isFinal() && !holder.isArray())) {
      return Code.statement("$T.requireSet($L, $L)", Fields.class, value, path);
    }
    CodeBlock made = CallCode.construct(holder.type(), out.names.object(scope), CodeBlock.of(""));
    return Code.when(CodeBlock.of("$L == null", value), Code.statement("$L = $L", value, made));
  }
}
