package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.Rng;
import dev.sojourn.internal.bind.EntityRng;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.process.CompiledProcess;
import dev.sojourn.internal.process.ProcessCode;
import dev.sojourn.internal.process.ProcessType;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.Owner;
import dev.sojourn.processor.scheme.ProcessSpec;
import dev.sojourn.processor.scheme.Visibility;
import java.lang.invoke.MethodHandles;
import javax.lang.model.element.Modifier;

/** Writes the class that starts an entity's process in either form. */
final class ProcessTypeWriter {
  private final WriteContext out;
  private final ProcessSpec spec;
  private final Owner owner;
  private final TypeName entity;

  ProcessTypeWriter(WriteContext out, ProcessSpec spec) {
    this.out = out;
    this.spec = spec;
    owner = spec.owner();
    entity = out.erased(spec.entity().type());
  }

  void write() {
    String field = out.names.field(owner, spec.entity().name(), "Process");
    ClassName name = out.names.type(owner, spec.entity().name(), "Process");
    String fullName = owner.nameOf(spec.name());
    ClockDraft process =
        new ClockDraft(
            name,
            ParameterizedTypeName.get(ClassName.get(ProcessType.class), entity),
            "Process " + fullName + ".");
    process.constructor.addStatement(
        "super($L, path, $L, $L)",
        ProcessWriter.scheduler(out),
        out.access.literal(spec.entity().type()),
        takes(Call.Argument.INDEX));
    CallCode.Offer given =
        new CallCode.Offer(false, CallCode.ENTITY, "source", () -> "rng(entity)");
    addCode(process.type);
    if (takes(Call.Argument.RNG)) {
      process.type.addMethod(
          MethodSpec.methodBuilder("rng")
              .addModifiers(Modifier.PRIVATE)
              .returns(Rng.class)
              .addParameter(entity, "entity")
              .addStatement("return $T.of(streamOf(entity), variates)", EntityRng.class)
              .build());
    }
    if (spec.daemon()) {
      process.type.addMethod(
          Code.getter(Modifier.PROTECTED, TypeName.BOOLEAN, "isDaemon", CodeBlock.of("true")));
    }
    process.type.addMethod(
        form(TypeName.VOID, "perform")
            .addStatement("$L", new CallCode(out).of(spec.lifecycle(), given))
            .build());
    process.type.addMethod(
        form(ClassName.get(CompiledProcess.class), "compiled")
            .addStatement(
                "return factoryFor(entity).create(this, entity, entity, $L, $L, $L)",
                takes(Call.Argument.SIM) ? "sim" : "null",
                takes(Call.Argument.RNG) ? given.rng().get() : "null",
                takes(Call.Argument.INDEX) ? Code.index("source") : "0")
            .build());
    RunnerDraft draft = out.draft(owner);
    draft.members.add(process.build());
    draft.field(name, field);
    draft.build.add(
        Code.statement("$L = new $T($L)", field, name, out.names.path(owner, spec.name())));
  }

  /** The transformer finds the lifecycle through the constant ENTITY. */
  private void addCode(TypeSpec.Builder type) {

    type.addField(
            FieldSpec.builder(String.class, "ENTITY", Modifier.STATIC, Modifier.FINAL)
                .initializer("$S", Visibility.binaryName(spec.entity().type().asElement()))
                .build())
        .addField(
            FieldSpec.builder(ProcessCode.class, "CODE", Modifier.STATIC, Modifier.FINAL)
                .initializer(
                    "new $T($T.lookup(), $T.IMAGES, ENTITY)",
                    ProcessCode.class,
                    MethodHandles.class,
                    out.names.tables())
                .build())
        .addMethod(
            Code.getter(
                Modifier.PROTECTED, TypeName.get(ProcessCode.class), "code", CodeBlock.of("CODE")));
  }

  private boolean takes(Call.Argument argument) {
    return spec.lifecycle().arguments().contains(argument);
  }

  private MethodSpec.Builder form(TypeName returns, String name) {
    return Code.override(Modifier.PROTECTED, returns, name)
        .addParameter(entity, "entity")
        .addParameter(ComponentPath.class, "source");
  }
}
