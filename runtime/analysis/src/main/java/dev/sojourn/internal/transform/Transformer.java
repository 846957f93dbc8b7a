package dev.sojourn.internal.transform;

import dev.sojourn.internal.resume.ClassFiles;
import dev.sojourn.internal.resume.ProcessImage;
import dev.sojourn.internal.resume.ProcessImage.Form;
import dev.sojourn.internal.resume.ProcessTransformer;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.objectweb.asm.Type;

/** The way in: from javac once it has written its classes, or from the kernel at first use. */
public final class Transformer implements ProcessTransformer {
  /** Keeps apart the names of frame classes, as one class loader may get them from many images. */
  private static final AtomicInteger EDITIONS = new AtomicInteger();

  /** For the service loader. */
  public Transformer() {}

  /**
   * The images of several process types, by type. One that fails is left to the launch: a build may
   * be half done, and a class in a jar can be changed only as it is loaded.
   *
   * @param compiled the classes that have just been written
   */
  public static Map<String, ProcessImage> afterCompiling(
      Collection<String> processTypes, Collection<String> compiled, ClassFiles files) {
    Map<String, LifecyclePlan> plans =
        settled(files, hierarchy -> plan(processTypes, compiled, hierarchy), Transformer::graphs);
    plans.values().removeIf(plan -> !editsFor(List.of(plan.graph)).isEmpty());
    return eachThatWorks(plans, plan -> plan.image(0));
  }

  @Override
  public Map<String, ProcessImage> transformAll(
      Collection<String> processTypes, Collection<String> callers, ClassFiles files) {
    return eachThatWorks(
        settled(files, hierarchy -> plan(processTypes, callers, hierarchy), Transformer::graphs),
        plan -> plan.image(EDITIONS.incrementAndGet()));
  }

  @Override
  public ProcessImage transformEntity(
      String processType, String entity, Collection<String> seeds, ClassFiles files) {
    return settled(
            files,
            hierarchy -> new LifecyclePlan(hierarchy, processType, seeds, entity),
            plan -> List.of(plan.graph))
        .image(EDITIONS.incrementAndGet());
  }

  @Override
  public ProcessImage transformCall(
      String processType, Executable called, Collection<String> seeds, ClassFiles files) {
    String owner = Type.getInternalName(called.getDeclaringClass());
    String host = ClassInfo.isPlatform(owner) ? processType : owner;
    CallGraph graph =
        settled(
            files,
            hierarchy -> {
              JavaMethod relay =
                  LateCalls.relay(Objects.requireNonNull(hierarchy.find(host), host), called);
              return new CallGraph(new ModelClasses(hierarchy, seeds), List.of(relay), true);
            },
            List::of);
    JavaMethod relay = graph.roots.get(0);
    FrameClasses frames = new FrameClasses(graph, processType, EDITIONS.incrementAndGet());
    Map<String, Form> forms =
        graph.isResumable(relay)
            ? Map.of(host, new Form(host, frames.nameOf(relay), List.of(), List.of(), true))
            : Map.of();
    return new ProcessImage(frames.checksums, frames.written, forms);
  }

  /** Makes a plan, and makes it again if it wants some of the user's classes changed. */
  private static <P> P settled(
      ClassFiles files, Function<ClassHierarchy, P> planner, Function<P, List<CallGraph>> graphs) {
    ClassHierarchy hierarchy = new ClassHierarchy(files);
    P plan = planner.apply(hierarchy);
    ClassEdits edits = editsFor(graphs.apply(plan));
    if (edits.isEmpty()) {
      return plan;
    }
    edits.apply(hierarchy, files);
    return planner.apply(new ClassHierarchy(files));
  }

  private static ClassEdits editsFor(List<CallGraph> graphs) {
    ClassEdits edits = new ClassEdits();
    graphs.forEach(graph -> graph.askFor(edits));
    return edits;
  }

  private static List<CallGraph> graphs(Map<String, LifecyclePlan> plans) {
    return plans.values().stream().map(plan -> plan.graph).toList();
  }

  private static Map<String, LifecyclePlan> plan(
      Collection<String> processTypes, Collection<String> candidates, ClassHierarchy hierarchy) {
    Map<String, List<String>> users = new TreeMap<>();
    for (String name : candidates) {
      ClassInfo type = ClassInfo.isPlatform(name) ? null : hierarchy.find(name);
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
          return new LifecyclePlan(
              hierarchy, type.name, users.getOrDefault(simulator, List.of()), null);
        });
  }

  private static <A, B> Map<String, B> eachThatWorks(Map<String, A> all, Function<A, B> step) {
    Map<String, B> done = new TreeMap<>();
    for (Map.Entry<String, A> entry : all.entrySet()) {
      try {
        done.put(entry.getKey(), step.apply(entry.getValue()));
      } catch (RuntimeException e) {
        // The type gets no image, so its first use tries again and reports what goes wrong.
      }
    }
    return done;
  }
}
