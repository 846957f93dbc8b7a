package dev.sojourn.internal.transform;

import dev.sojourn.internal.resume.ClassFiles;
import dev.sojourn.internal.resume.ProcessImage;
import dev.sojourn.internal.resume.ProcessTransformer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** The way in: from javac once it has written its classes, or from the kernel at first use. */
public final class Transformer implements ProcessTransformer {
  /** For the service loader. */
  public Transformer() {}

  @Override
  public ProcessImage transform(String processType, ClassFiles files) {
    return new LifecyclePlan(new ClassHierarchy(files), processType, List.of()).image();
  }

  /**
   * The images of several process types, by type. A type that fails is left out: a build may be
   * half done, and a fault that lasts is reported at first use.
   *
   * @param compiled the classes that have just been written
   */
  public static Map<String, ProcessImage> transformAll(
      Collection<String> processTypes, Collection<String> compiled, ClassFiles files) {
    Map<String, LifecyclePlan> plans = plan(processTypes, compiled, files);
    if (revealLookAlikes(plans.values(), files)) {
      plans = plan(processTypes, compiled, files);
    }
    return eachThatWorks(plans, LifecyclePlan::image);
  }

  private static Map<String, LifecyclePlan> plan(
      Collection<String> processTypes, Collection<String> compiled, ClassFiles files) {
    ClassHierarchy hierarchy = new ClassHierarchy(files);
    Map<String, List<String>> users = new TreeMap<>();
    for (String name : compiled) {
      ClassInfo type = hierarchy.find(name);
      for (String used : type == null ? List.<String>of() : type.references()) {
        users.computeIfAbsent(used, any -> new ArrayList<>()).add(name);
      }
    }
    Map<String, ClassInfo> types = new TreeMap<>();
    for (String name : processTypes) {
      types.compute(name, (key, none) -> hierarchy.find(key));
    }
    // Whoever runs the simulator may hand the model objects of classes that it never names.
    return eachThatWorks(
        types,
        type -> {
          String simulator = Objects.requireNonNullElse(type.node().nestHostClass, type.name);
          return new LifecyclePlan(hierarchy, type.name, users.getOrDefault(simulator, List.of()));
        });
  }

  private static <A, B> Map<String, B> eachThatWorks(Map<String, A> all, Function<A, B> step) {
    Map<String, B> done = new TreeMap<>();
    for (Map.Entry<String, A> entry : all.entrySet()) {
      try {
        done.put(entry.getKey(), step.apply(entry.getValue()));
      } catch (RuntimeException e) {
        // The type gets no image, so the launch tries again and reports what goes wrong.
      }
    }
    return done;
  }

  /** The one change that is ever made to a user's class; true if there was any. */
  private static boolean revealLookAlikes(Collection<LifecyclePlan> plans, ClassFiles files) {
    Map<ClassInfo, List<LambdaSite>> byHost = new LinkedHashMap<>();
    for (LifecyclePlan plan : plans) {
      for (LambdaSite site : plan.lookAlikes()) {
        byHost.computeIfAbsent(site.enclosing.owner(), any -> new ArrayList<>()).add(site);
      }
    }
    boolean changed = false;
    for (Map.Entry<ClassInfo, List<LambdaSite>> entry : byHost.entrySet()) {
      ClassInfo host = entry.getKey();
      ClassNode edited = host.editable();
      for (MethodNode method : edited.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof InvokeDynamicInsnNode made
              && entry.getValue().stream().anyMatch(site -> site.isLike(made))) {
            LambdaSite.reveal(made);
          }
        }
      }
      ClassWriter writer = new ClassWriter(0);
      edited.accept(writer);
      changed |= files.replace(host.name, host.withVersion(writer.toByteArray()));
    }
    return changed;
  }
}
