package dev.sojourn.internal.transform;

import dev.sojourn.internal.resume.ProcessImage;
import dev.sojourn.internal.resume.ProcessImage.Form;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** The lifecycle of one process type, as each class of its entities has it, and all it may call. */
final class LifecyclePlan {
  private final String processType;
  private final ModelClasses classes;
  private final Map<ClassInfo, JavaMethod> lifecycles = new LinkedHashMap<>();
  final CallGraph graph;

  /** Plans for one class of entities that has turned up, or for all known ones if that is null. */
  LifecyclePlan(
      ClassHierarchy hierarchy,
      String processType,
      Collection<String> users,
      @Nullable String only) {
    this.processType = processType;
    String entity = entityOf(Objects.requireNonNull(hierarchy.find(processType), processType));
    List<String> seeds = new ArrayList<>(users);
    seeds.addAll(List.of(processType, entity));
    classes = new ModelClasses(hierarchy, seeds);
    JavaMethod declared = lifecycleOf(entity, hierarchy);
    for (ClassInfo type : classes.concreteBelow(entity)) {
      if (only == null || only.equals(type.name)) {
        lifecycles.put(type, hierarchy.select(type, declared));
      }
    }
    graph = new CallGraph(classes, lifecycles.values(), only != null);
  }

  ProcessImage image(int edition) {
    try {
      return image(edition, List.of());
    } catch (MethodTooLargeException e) {
      String method = e.getMethodName();
      return image(
          edition,
          List.of(method + " is too long for the JVM with its waits written out; split it"));
    }
  }

  private ProcessImage image(int edition, List<String> common) {
    FrameClasses frames = new FrameClasses(graph, processType, edition);
    Map<String, Form> forms = new LinkedHashMap<>();
    lifecycles.forEach(
        (entity, lifecycle) -> {
          List<String> obstacles = new ArrayList<>(graph.obstacles(lifecycle));
          obstacles.addAll(common);
          frames.relyOn(entity);
          forms.put(
              entity.name,
              new Form(
                  lifecycle.owner().name + "." + lifecycle.node().name,
                  obstacles.isEmpty() ? frames.factoryOf(lifecycle) : "",
                  obstacles,
                  graph.lockedWaits(lifecycle),
                  false));
        });
    // An edit to any class of the user's may add a wait.
    for (ClassInfo type : classes.all()) {
      if (ModelClasses.isModelCode(type)) {
        frames.checksums.put(type.name, type.checksum);
      }
      for (String name : type.isLibrary ? List.<String>of() : type.references()) {
        if (!ClassInfo.isPlatform(name) && classes.hierarchy.find(name) == null) {
          frames.checksums.put(name, ProcessImage.ABSENT);
        }
      }
    }
    return new ProcessImage(frames.checksums, frames.written, forms);
  }

  private static String entityOf(ClassInfo processType) {
    for (FieldNode field : processType.node().fields) {
      if (field.name.equals("ENTITY") && field.value instanceof String name) {
        return name.replace('.', '/');
      }
    }
    throw new IllegalStateException(processType.name + " names no entity");
  }

  private static JavaMethod lifecycleOf(String entity, ClassHierarchy hierarchy) {
    for (String name : hierarchy.supertypes(entity)) {
      ClassInfo type = hierarchy.find(name);
      for (MethodNode node : type == null ? List.<MethodNode>of() : type.node().methods) {
        JavaMethod method = new JavaMethod(Objects.requireNonNull(type), node);
        if (method.hasAnnotation(RuntimeNames.LIFECYCLE) && !method.is(Opcodes.ACC_BRIDGE)) {
          return method;
        }
      }
    }
    throw new IllegalStateException(entity + " has no @Lifecycle method");
  }
}
