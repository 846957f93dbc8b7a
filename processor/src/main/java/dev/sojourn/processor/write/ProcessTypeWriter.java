package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.process.CompiledProcess;
import dev.sojourn.internal.process.ProcessCode;
import dev.sojourn.internal.process.ProcessType;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.LifecycleDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.SourceDecl;
import java.lang.invoke.MethodHandles;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Writes the class that starts an entity's process in either form. */
final class ProcessTypeWriter {
  private final Writing out;
  private final LifecycleDecl lifecycle;
  private final Scope scope;
  private final TypeName entity;

  ProcessTypeWriter(Writing out, LifecycleDecl lifecycle) {
    this.out = out;
    this.lifecycle = lifecycle;
    scope = lifecycle.scope();
    entity = out.erased(lifecycle.entity().type());
  }

  /** The statements with which a source starts "entity", or else sends it on its route. */
  static CodeBlock begin(
      Writing out, SourceDecl source, TypeMirror made, Supplier<CodeBlock> route) {
    if (source.isClass()) {
      return source.scope().lifecycles.stream()
          .filter(lifecycle -> lifecycle.entity().name().equals(source.name()))
          .map(lifecycle -> Code.statement("$L.begin(entity, path)", field(out, lifecycle)))
          .findAny()
          .orElseGet(route);
    }
    if (!out.model.mayBeProcess(made, out.types)) {
      return route.get();
    }
    return Code.when(
        CodeBlock.of("!$L.begin(entity, path)", ProcessWriter.scheduler(out)), route.get());
  }

  private static String field(Writing out, LifecycleDecl lifecycle) {
    return out.names.field(lifecycle.scope(), lifecycle.entity().name(), "Process");
  }

  void write() {
    ClassName name = out.names.type(scope, lifecycle.entity().name(), "Process");
    String fullName = scope.nameOf(lifecycle.name());
    ClockDraft process =
        new ClockDraft(
            name,
            ParameterizedTypeName.get(ClassName.get(ProcessType.class), entity),
            "Process " + fullName + ".");
    process.constructor.addStatement(
        "super($L, path, $T.class, $L)",
        ProcessWriter.scheduler(out),
        entity,
        takes(Call.Argument.INDEX));
    CallCode.Given given =
        new CallCode.Given(
            CodeBlock.of("entity"), CodeBlock.of("entity"), "source", () -> process.rng("handler"));
    addCode(process.type);
    process.type.addMethod(
        form(TypeName.VOID, "perform")
            .addStatement("$L", new CallCode(out).of(lifecycle.call(), given))
            .build());
    process.type.addMethod(
        form(ClassName.get(CompiledProcess.class), "compiled")
            .addStatement(
                "return factoryFor(entity).create(this, entity, entity, $L, $L, $L)",
                takes(Call.Argument.SIM) ? "sim" : "null",
                takes(Call.Argument.RNG) ? given.rng().get() : "null",
                takes(Call.Argument.INDEX) ? Code.index("source") : "0")
            .build());
    Draft draft = out.draft(scope);
    draft.members.add(process.build());
    draft.field(name, field(out, lifecycle));
    draft.build.add(
        Code.statement(
            "$L = new $T($L)",
            field(out, lifecycle),
            name,
            out.names.path(scope, lifecycle.name())));
    if (!lifecycle.isAbstract()) {
      out.sourceRows.add(
          new SourceRow(fullName, "process", "its holds", "it holds", "0 while suspended", ""));
      out.processForms.put(fullName, CodeBlock.of("$T.CODE.form()", name));
    }
  }

  /** The transformer finds the lifecycle through the constant ENTITY. */
  private void addCode(TypeSpec.Builder type) {
    Object className =
        out.environment.getElementUtils().getBinaryName(lifecycle.entity().element());
    type.addField(
            FieldSpec.builder(String.class, "ENTITY", Modifier.STATIC, Modifier.FINAL)
                .initializer("$S", className)
                .build())
        .addField(
            FieldSpec.builder(ProcessCode.class, "CODE", Modifier.STATIC, Modifier.FINAL)
                .initializer("new $T($T.lookup(), ENTITY)", ProcessCode.class, MethodHandles.class)
                .build())
        .addMethod(
            Code.getter(
                Modifier.PROTECTED, TypeName.get(ProcessCode.class), "code", CodeBlock.of("CODE")));
  }

  private boolean takes(Call.Argument argument) {
    return lifecycle.call().arguments().contains(argument);
  }

  private MethodSpec.Builder form(TypeName returns, String name) {
    return Code.override(Modifier.PROTECTED, returns, name)
        .addParameter(entity, "entity")
        .addParameter(ComponentPath.class, "source");
  }
}
