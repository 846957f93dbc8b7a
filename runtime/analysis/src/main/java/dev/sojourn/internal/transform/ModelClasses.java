package dev.sojourn.internal.transform;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The classes that a model refers to, directly or not: all whose objects a process may meet. */
final class ModelClasses {
  /** How many references are followed into a library that knows nothing of Sojourn. */
  private static final int LIBRARY_DEPTH = 3;

  final ClassHierarchy hierarchy;

  private final Map<String, ClassInfo> known = new TreeMap<>();
  private final Map<String, List<ClassInfo>> concrete = new HashMap<>();
  private final Map<String, List<LambdaSite>> lambdas = new HashMap<>();
  private final Map<ClassInfo, List<LambdaSite>> sites = new HashMap<>();

  ModelClasses(ClassHierarchy hierarchy, Collection<String> seeds) {
    this.hierarchy = hierarchy;
    Map<String, Integer> depths = new HashMap<>();
    ArrayDeque<String> open = new ArrayDeque<>(seeds);
    while (!open.isEmpty()) {
      ClassInfo type = hierarchy.find(open.remove());
      if (type == null || ClassInfo.isPlatform(type.name)) {
        continue;
      }
      known.put(type.name, type);
      int depth = isModelCode(type) ? 0 : depths.getOrDefault(type.name, 0);
      for (String name : depth < LIBRARY_DEPTH ? type.references() : List.<String>of()) {
        if (!ClassInfo.isPlatform(name)
            && depths.getOrDefault(name, Integer.MAX_VALUE) > depth + 1) {
          depths.put(name, depth + 1);
          open.add(name);
        }
      }
    }
  }

  /** Whether it is the user's own, or from a library that is written for Sojourn. */
  static boolean isModelCode(ClassInfo type) {
    if (!type.isLibrary) {
      return true;
    }
    for (String name : type.references()) {
      if (ClassInfo.isSojourn(name)) {
        return true;
      }
    }
    return false;
  }

  Collection<ClassInfo> all() {
    return known.values();
  }

  /** The classes that can have objects of a type. */
  List<ClassInfo> concreteBelow(String type) {
    List<ClassInfo> found = concrete.get(type);
    if (found == null) {
      found = new ArrayList<>();
      for (ClassInfo candidate : known.values()) {
        if (candidate.isConcrete() && hierarchy.isSubtype(candidate.name, type)) {
          found.add(candidate);
        }
      }
      concrete.put(type, found);
    }
    return found;
  }

  /** The lambda expressions whose objects are of a type. */
  List<LambdaSite> lambdasBelow(String type) {
    List<LambdaSite> found = lambdas.get(type);
    if (found == null) {
      found = new ArrayList<>();
      for (ClassInfo host : known.values()) {
        for (LambdaSite site : lambdasIn(host)) {
          if (hierarchy.isSubtype(site.implemented(), type)) {
            found.add(site);
          }
        }
      }
      lambdas.put(type, found);
    }
    return found;
  }

  List<LambdaSite> lambdasIn(ClassInfo host) {
    List<LambdaSite> found = sites.get(host);
    if (found == null) {
      found = host.mayMakeLambdas() ? LambdaSite.allIn(host, hierarchy) : List.of();
      sites.put(host, found);
    }
    return found;
  }
}
