package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.sojourn.internal.kernel.ComponentPath;
import dev.sojourn.internal.process.CompiledProcess;
import dev.sojourn.internal.process.ProcessType;
import dev.sojourn.internal.table.SourceRow;
import dev.sojourn.processor.diagnose.Problem;
import dev.sojourn.processor.diagnose.Spot;
import dev.sojourn.processor.lifecycle.Machine;
import dev.sojourn.processor.lifecycle.Obstacle;
import dev.sojourn.processor.model.Call;
import dev.sojourn.processor.model.LifecycleDecl;
import dev.sojourn.processor.model.Scope;
import dev.sojourn.processor.model.SourceDecl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Writes the class that starts an entity's process in either form. */
final class ScriptWriter {
  private final Writing out;
  private final LifecycleDecl lifecycle;
  private final Scope scope;
  private final TypeName entity;

  ScriptWriter(Writing out, LifecycleDecl lifecycle) {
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
    ClockDraft script =
        new ClockDraft(
            name,
            ParameterizedTypeName.get(ClassName.get(ProcessType.class), entity),
            "Process " + fullName + ".");
    Machine machine = compile(name);
    script.constructor.addStatement(
        "super($L, path, $T.class, $L,$W$S)",
        ProcessWriter.scheduler(out),
        entity,
        lifecycle.call().arguments().contains(Call.Argument.INDEX),
        machine == null ? "" : machine.lines());
    CallCode.Given given =
        new CallCode.Given(
            CodeBlock.of("entity"), CodeBlock.of("entity"), "source", () -> script.rng("handler"));
    script.type.addMethod(
        form(TypeName.VOID, "perform")
            .addStatement("$L", new CallCode(out).of(lifecycle.call(), given))
            .build());
    if (machine != null) {
      script.type.addMethod(compiled(machine, script, given));
    }
    Draft draft = out.draft(scope);
    draft.members.add(script.build());
    draft.field(name, field(out, lifecycle));
    draft.build.add(
        Code.statement(
            "$L = new $T($L)",
            field(out, lifecycle),
            name,
            out.names.path(scope, lifecycle.name())));
    if (!lifecycle.isAbstract()) {
      String form = machine == null ? "thread" : "compiled";
      out.sourceRows.add(
          new SourceRow(fullName, "process", "its holds", "it holds", "0 while suspended", form));
    }
  }

  private @Nullable Machine compile(ClassName script) {
    if (lifecycle.isAbstract()) {
      return null;
    }
    ClassName simulator = out.names.simulator();
    try {
      Machine machine =
          out.lifecycles.compile(
              lifecycle, simulator.peerClass(simulator.simpleName() + "_" + script.simpleName()));
      out.machines.add(machine);
      return machine;
    } catch (Obstacle e) {
      Spot spot = Spot.of(lifecycle.call().method());
      out.diagnostics.report(
          spot,
          Problem.THREADED_PROCESS,
          lifecycle.name(),
          String.valueOf(e.getMessage()),
          e.fix());
      return null;
    }
  }

  private MethodSpec compiled(Machine machine, ClockDraft script, CallCode.Given given) {
    List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("this, entity")));
    if (!lifecycle.call().arguments().isEmpty()) {
      arguments.add(new CallCode(out).arguments(lifecycle.call(), given));
    }
    machine.outers().forEach(way -> arguments.add(new OuterCode(out, scope, script).reach(way)));
    return form(ClassName.get(CompiledProcess.class), "compiled")
        .addStatement("return new $T($L)", machine.name(), CodeBlock.join(arguments, ", "))
        .build();
  }

  private MethodSpec.Builder form(TypeName returns, String name) {
    return Code.override(Modifier.PROTECTED, returns, name)
        .addParameter(entity, "entity")
        .addParameter(ComponentPath.class, "source");
  }
}
