package dev.sojourn.internal.param;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The values an experiment sets, by name. {@code stage.rate} reaches every copy of an array and
 * {@code stage[3].rate} one; the name with more indices wins.
 */
final class Overrides {
  private final Map<String, String> values;
  private final List<String> indexed = new ArrayList<>();
  private final Set<String> used = ConcurrentHashMap.newKeySet();

  Overrides(Map<String, String> values) {
    this.values = new TreeMap<>(values);
    for (String name : this.values.keySet()) {
      if (name.indexOf('[') >= 0) {
        indexed.add(name);
      }
    }
    if (indexed.size() > 1) {
      indexed.sort(Comparator.comparingLong(name -> -name.chars().filter(c -> c == '[').count()));
    }
  }

  boolean hasIndexed() {
    return !indexed.isEmpty();
  }

  /** The name under which a value is set for one instance of a declared parameter. */
  @Nullable String find(String instance, String declared) {
    String found = null;
    for (String name : indexed) {
      if (reaches(name, instance)) {
        used.add(name);
        found = found == null ? name : found;
      }
    }
    if (values.containsKey(declared)) {
      used.add(declared);
      found = found == null ? declared : found;
    }
    return found;
  }

  /**
   * The value that is set for one element of an array, such as {@code staff[2]}, and for no more.
   */
  @Nullable String element(String instance) {
    String found = null;
    for (String name : indexed) {
      if (name.endsWith("]") && reaches(name, instance)) {
        used.add(name);
        found = found == null ? name : found;
      }
    }
    return found == null ? null : value(found);
  }

  String value(String name) {
    return values.getOrDefault(name, "");
  }

  List<String> unused() {
    List<String> names = new ArrayList<>(values.keySet());
    names.removeAll(used);
    return names;
  }

  /** Whether {@code name} is {@code instance} with some of its indices left out. */
  private static boolean reaches(String name, String instance) {
    int at = 0;
    for (int i = 0; i < instance.length(); i++) {
      char c = instance.charAt(i);
      if (at < name.length() && name.charAt(at) == c) {
        at++;
      } else if (c == '[') {
        i = instance.indexOf(']', i);
      } else {
        return false;
      }
    }
    return at == name.length();
  }
}
