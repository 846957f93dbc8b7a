package dev.sojourn.internal.transform;

import dev.sojourn.internal.resume.ClassFiles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * The two changes that are ever made to a user's class. A lambda that waits and looks like another
 * is made to tell its body, and a record whose constructor waits has its fields made settable.
 */
final class ClassEdits {
  /** Why a change could not be made, and the remedy. */
  static final String TOO_LATE =
      "the class cannot be changed, as it is loaded already or is the model's only one in its"
          + " package; build it with the model, by javac with Sojourn's processor";

  /** The lambdas to reveal, by each class that is to be changed. */
  private final Map<ClassInfo, List<LambdaSite>> hosts = new LinkedHashMap<>();

  private final List<ClassInfo> records = new ArrayList<>();

  void reveal(LambdaSite site) {
    sitesIn(site.enclosing.owner()).add(site);
  }

  void thaw(ClassInfo record) {
    sitesIn(record);
    records.add(record);
  }

  boolean isEmpty() {
    return hosts.isEmpty();
  }

  void apply(ClassHierarchy hierarchy, ClassFiles files) {
    List<ClassInfo> downwards = new ArrayList<>(hosts.keySet());
    // Defining a class loads those above it, after which they could not be changed.
    downwards.sort(Comparator.comparingInt(host -> hierarchy.supertypes(host.name).size()));
    Map<String, byte[]> edited = new LinkedHashMap<>();
    downwards.forEach(host -> edited.put(host.name, edit(host)));
    files.replace(edited);
  }

  private List<LambdaSite> sitesIn(ClassInfo host) {
    return hosts.computeIfAbsent(host, any -> new ArrayList<>());
  }

  private byte[] edit(ClassInfo host) {
    ClassNode edited = host.editable();
    if (records.contains(host)) {
      Constructors.thaw(edited);
    }
    for (MethodNode method : edited.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof InvokeDynamicInsnNode made
            && sitesIn(host).stream().anyMatch(site -> site.isLike(made))) {
          LambdaSite.reveal(made);
        }
      }
    }
    ClassWriter writer = new ClassWriter(0);
    edited.accept(writer);
    return host.withVersion(writer.toByteArray());
  }
}
