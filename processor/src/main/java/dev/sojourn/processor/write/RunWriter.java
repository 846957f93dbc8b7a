package dev.sojourn.processor.write;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.sojourn.Sim;
import dev.sojourn.internal.bind.KernelSim;
import dev.sojourn.internal.kernel.Kernel;
import dev.sojourn.internal.kernel.Setup;
import dev.sojourn.processor.scheme.Call;
import dev.sojourn.processor.scheme.EntityClass;
import dev.sojourn.processor.scheme.Owner;
import java.util.EnumSet;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the model's own kernel. */
final class RunWriter {
  private static final Set<Stage> KERNEL_HOOKS =
      EnumSet.of(Stage.START, Stage.END, Stage.ELAPSE, Stage.REFRESH);

  private final WriteContext out;
  private final Owner root;
  private final RunnerDraft run;

  RunWriter(WriteContext out) {
    this.out = out;
    root = out.scheme.root().owner();
    run = out.draft(root);
  }

  TypeSpec write() {
    run.type
        .addJavadoc("One replication: a fresh model, and a clock for each of its sources.\n")
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .superclass(Kernel.class);
    if (root.hasObject()) {
      CodeBlock made = out.access.construct(root.type(), "", null, CodeBlock.of(""));
      run.type.addField(constant(out.type(root.type()), "model", made));
    }
    run.type.addField(
        constant(TypeName.get(Sim.class), "sim", CodeBlock.of("new $T(this)", KernelSim.class)));
    for (EntityClass entity : out.scheme.lifetimes()) {
      run.build.add(
          Code.statement(
              "population().declare($S, $L)", entity.name(), out.entities.literal(entity.type())));
    }
    RunnerWriter scopes = new RunnerWriter(out);
    scopes.addMembers(out.scheme.root());
    scopes.closeParts(out.scheme.root());
    chainStages();
    new FluidCode(out).addHooks();
    MethodSpec loop = new LoopWriter(out).write();
    run.type.addMethod(
        MethodSpec.constructorBuilder()
            .addParameter(Setup.class, "setup")
            .addStatement("super(setup)")
            .addCode(Code.body(run.type, "build", run.build))
            .build());
    run.type.addMethod(
        Code.getter(
            Modifier.PUBLIC, ClassName.OBJECT, "model", root.hasObject() ? "model" : "sim"));
    run.type.addMethod(loop);
    for (Stage stage : Stage.values()) {
      if (!run.at(stage).isEmpty()) {
        MethodSpec.Builder method = RunnerWriter.method(run, stage);
        if (KERNEL_HOOKS.contains(stage)) {
          method.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
        }
        run.type.addMethod(method.build());
      }
    }
    addRegeneration();
    return run.type.addTypes(run.members).build();
  }

  /** Hangs the stages that the kernel does not call on those that it does. */
  private void chainStages() {
    if (!run.at(Stage.STARTED).isEmpty()) {
      run.at(Stage.START).add(call(Stage.STARTED));
    }
    if (!run.at(Stage.REFRESH_DECLARED).isEmpty()) {
      CodeBlock anything = CodeBlock.of("dependencies().anythingMayHaveChanged()");
      run.at(Stage.REFRESH).add(0, Code.when(anything, call(Stage.REFRESH_DECLARED)));
    }
    if (!run.at(Stage.REFRESHED).isEmpty()) {
      run.at(Stage.REFRESH).add(call(Stage.REFRESHED));
    }
  }

  private void addRegeneration() {
    Call test = out.scheme.regeneration();
    if (test != null) {
      CodeBlock holds = new CallCode(out).fromOwner(test);
      run.type.addMethod(Code.getter(Modifier.PUBLIC, TypeName.BOOLEAN, "namesRegeneration", true));
      run.type.addMethod(Code.getter(Modifier.PUBLIC, TypeName.BOOLEAN, "regenerates", holds));
    }
  }

  private static CodeBlock call(Stage stage) {
    return Code.statement("$L()", stage.method);
  }

  private static FieldSpec constant(TypeName type, String name, CodeBlock value) {
    return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.FINAL)
        .initializer(value)
        .build();
  }
}
