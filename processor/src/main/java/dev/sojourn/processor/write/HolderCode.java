package dev.sojourn.processor.write;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.bind.Fields;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.kernel.CopyLabels;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Holder;
import dev.sojourn.processor.scheme.ModelScheme.Feature;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.write.AccessCode.FieldCode;
import java.util.List;
import java.util.function.UnaryOperator;

/** Fills in the field of a station, a part or a place, and makes a runner for each object in it. */
final class HolderCode {
  private final WriteContext out;
  private final Owner owner;
  private final Holder holder;
  private final RunnerDraft draft;
  private final CodeBlock path;
  private final FieldCode held;

  HolderCode(WriteContext out, Owner owner, Holder holder) {
    this.out = out;
    this.owner = owner;
    this.holder = holder;
    draft = out.draft(owner);
    path = out.names.path(owner, holder.name());
    held = out.field(owner, holder);
    if (holder.variable() == null) {
      TypeName one = out.type(holder.type());
      draft.field(holder.isArray() ? ArrayTypeName.of(one) : one, held.get().toString());
    }
  }

  /** Adds the field of the runners, each made from its path and the user's object. */
  void write(ClassName runner, String field) {
    draft.field(runner, field, holder.isArray());
    CodeBlock value = held.get();
    if (holder.isArray()) {
      CodeBlock copy = CodeBlock.of("$L[i]", value);
      CodeBlock make = Code.statement("$L[i] = new $T($L, $L)", field, runner, copyPath(), copy);
      CodeBlock fill = fill(copyPath(), copy, made -> Code.statement("$L = $L", copy, made));
      draft.build.add(
          Code.all(
              List.of(
                  size(),
                  Code.statement("$L = new $T[$L.length]", field, runner, value),
                  forEachCopy(Code.all(List.of(fill, make))))));
    } else {
      draft.build.add(
          Code.all(
              List.of(
                  fill(path, value, held.setter()),
                  Code.statement("$L = new $T($L, $L)", field, runner, path, value))));
    }
    requireKept();
  }

  /** Gives the field, or each of its elements, what {@code make} makes from a path. */
  void assign(UnaryOperator<CodeBlock> make) {
    if (holder.isArray()) {
      CodeBlock one = Code.statement("$L[i] = $L", held.get(), make.apply(copyPath()));
      draft.build.add(Code.all(List.of(size(), forEachCopy(one))));
    } else {
      draft.build.add(held.set("$L", make.apply(path)));
    }
    requireKept();
  }

  private CodeBlock copyPath() {
    return holder.label() == null ? CodeBlock.of("$L.at(i)", path) : CodeBlock.of("copy");
  }

  /** A loop over the copies, in which {@link #copyPath} is the path of each. */
  private CodeBlock forEachCopy(CodeBlock body) {
    Call label = holder.label();
    if (label == null) {
      return Code.forEach(held.get(), body);
    }
    String labels = out.names.field(owner, holder.name(), "Labels");
    CodeBlock text =
        new CallCode(out)
            .of(label, new CallCode.Offer(false, CallCode.ENTITY, Code.LOOP, () -> ""));
    CodeBlock named = Code.statement("$T copy = $L.at(i, $L)", ComponentPath.class, labels, text);
    return Code.all(
        List.of(
            Code.statement("$T $L = new $T($L)", CopyLabels.class, labels, CopyLabels.class, path),
            Code.forEach(held.get(), Code.all(List.of(named, body)))));
  }

  /** Checks that the start handlers leave the field as it was wired. */
  private void requireKept() {
    if (holder.isFinal() || holder.variable() == null || !out.scheme.has(Feature.START_HANDLERS)) {
      return;
    }
    String kept = out.names.field(owner, holder.name(), "AsWired");
    draft.field(ClassName.OBJECT, kept);
    draft.build.add(Code.statement("$L = $L", kept, held.get()));
    draft
        .at(Stage.STARTED)
        .add(Code.statement("$T.requireKept($L, $L, $L)", Fields.class, held.get(), kept, path));
  }

  /** Gives an array the length that its copies ask for. */
  private CodeBlock size() {
    Call count = holder.copiesFrom();
    if (count != null) {
      return held.set(
          "$L.sizedBy($S, $L, $L, $L)",
          path,
          count.name(),
          new CallCode(out).fromOwner(count),
          held.get(),
          out.access.emptyArray(holder.type()));
    }
    if (holder.isFinal()) {
      return CodeBlock.builder()
          .addStatement("$T.requireSet($L, $L)", Fields.class, held.get(), path)
          .addStatement("$L.requireLength($L, $L)", path, held.get(), holder.copies())
          .build();
    }
    return held.set(
        "$L.sized($L, $L, $L)",
        path,
        held.get(),
        holder.copies(),
        out.access.emptyArray(holder.type()));
  }

  private CodeBlock fill(CodeBlock at, CodeBlock value, UnaryOperator<CodeBlock> set) {
    if (!holder.isConstructible() || (holder.isFinal() && !holder.isArray())) {
      return Code.statement("$T.requireSet($L, $L)", Fields.class, value, at);
    }
    CodeBlock made =
        out.access.construct(holder.type(), out.names.object(owner), null, CodeBlock.of(""));
    return Code.when(CodeBlock.of("$L == null", value), set.apply(made));
  }
}
