package dev.sojourn.internal.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The classes met so far. It never changes, so threads read it without a lock. */
final class KnownClasses {
  static final KnownClasses NONE = new KnownClasses(List.of(), Set.of());

  final Set<Object> constants;
  private final KnownClass[] byNumber;

  /** Open addressing, and sparse, since it is asked for every reference in a run. */
  private final @Nullable KnownClass[] table;

  private KnownClasses(List<KnownClass> classes, Set<Object> constants) {
    this.constants = constants;
    byNumber = classes.toArray(new KnownClass[0]);
    table = new KnownClass[16 * Integer.highestOneBit(byNumber.length + 1)];
    for (KnownClass known : byNumber) {
      int place = System.identityHashCode(known.type) & (table.length - 1);
      while (table[place] != null) {
        place = (place + 1) & (table.length - 1);
      }
      table[place] = known;
    }
  }

  /** With one more class, and the constants that are known by then. The numbers stay. */
  KnownClasses with(Class<?> type, Set<Object> allConstants) {
    List<KnownClass> classes = new ArrayList<>(List.of(byNumber));
    if (allConstants.size() > constants.size()) {
      classes.replaceAll(known -> new KnownClass(known.type, known.number, allConstants));
    }
    classes.add(new KnownClass(type, classes.size(), allConstants));
    return new KnownClasses(classes, allConstants);
  }

  int size() {
    return byNumber.length;
  }

  KnownClass get(int number) {
    return byNumber[number];
  }

  @Nullable KnownClass find(Class<?> type) {
    int place = System.identityHashCode(type);
    while (true) {
      KnownClass known = table[place & (table.length - 1)];
      if (known == null || known.type == type) {
        return known;
      }
      place++;
    }
  }
}
